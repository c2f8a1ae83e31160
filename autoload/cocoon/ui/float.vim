" Floats by name. The module "surface" draws them: as floating windows on Neovim, and as popups on Vim.

let s:Draw = cocoon#rpc#task#function('surface.draw')
" The window of each name that is open.
let s:windows = {}

" A float that is "attached" is part of another, and is not announced.
function! cocoon#ui#float#show(name, float) abort
  let winid = s:Draw(a:name, a:float)
  if has_key(a:float, 'code')
    call cocoon#ui#syntax#highlight(winid, a:float.code)
  endif
  call cocoon#ui#float#note(a:name, winid, !has_key(a:float, 'attached'))
  return winid
endfunction

" Takes charge of a window that "surface" has drawn.
function! cocoon#ui#float#note(name, winid, announce) abort
  if a:winid != get(s:windows, a:name)
    let s:windows[a:name] = a:winid
    call setwinvar(a:winid, 'float', 1)
    if a:announce
      let g:coc_last_float_win = a:winid
      call cocoon#rpc#core#fire('CocOpenFloat')
    endif
  endif
endfunction

function! cocoon#ui#float#hide(name) abort
  if has_key(s:windows, a:name)
    let winid = remove(s:windows, a:name)
    " By the time that a window can close, it may be shown again.
    call cocoon#base#lock#retry({-> index(values(s:windows), winid) < 0 ? cocoon#rpc#task#run('surface.close', winid) : 0})
  endif
endfunction

" The window of each open float, by name.
function! cocoon#ui#float#windows() abort
  return copy(filter(s:windows, 'winbufnr(v:val) > 0'))
endfunction

" Scrolls by {amount} lines, or with 0 by a page.
function! cocoon#ui#float#scroll(winid, forward, amount) abort
  let [top, height, total] = cocoon#rpc#task#run('frame.view', a:winid)
  let amount = a:amount > 0 ? a:amount : max([height - 1, 1])
  let top += a:forward ? amount : -amount
  call cocoon#rpc#task#run('frame.scrollTo', a:winid, max([min([top, total - height + 1]), 1]))
endfunction

augroup cocoon_float
  autocmd!
  autocmd User CocoonReset call map(keys(s:windows), 'cocoon#ui#float#hide(v:val)')
augroup END
