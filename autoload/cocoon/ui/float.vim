" Floats by name. The module "surface" draws them: as floating windows on Neovim, and as popups on Vim.

let s:Draw = cocoon#rpc#task#function('surface.draw')
" The window of each name that is open.
let s:windows = {}

" Names of languages in markdown that are not Vim's names for them.
let s:syntaxes = {'js': 'javascript', 'ts': 'typescript', 'jsx': 'javascriptreact', 'tsx': 'typescriptreact',
      \ 'py': 'python', 'rs': 'rust', 'rb': 'ruby', 'c++': 'cpp', 'csharp': 'cs', 'bash': 'sh', 'shell': 'sh',
      \ 'yml': 'yaml', 'viml': 'vim', 'golang': 'go'}

" Top, right, bottom, left, the corners clockwise from the top left, and where a rule meets each of the four sides.
function! cocoon#ui#float#border(rounded) abort
  if &ambiwidth ==# 'double' || &encoding !=# 'utf-8'
    return split('-|-|++++++++', '\zs')
  endif
  let own = get(g:, 'coc_borderchars', ['─', '│', '─', '│', '┌', '┐', '┘', '└'])
  return own[:3] + (a:rounded ? ['╭', '╮', '╯', '╰'] : own[4:7]) + get(g:, 'coc_border_joinchars', ['┬', '┤', '┴', '├'])
endfunction

" A float's buffer outlives its window, so each language's syntax is loaded into it once.
function! cocoon#ui#float#highlight_code(winid, blocks) abort
  let loaded = getbufvar(winbufnr(a:winid), 'cocoon_syntaxes', {})
  let commands = ['syntax clear CocoonCode']
  for block in a:blocks
    let syntax = get(s:syntaxes, tolower(block.filetype), tolower(block.filetype))
    if syntax !~# '^\w\+$' || index(get(g:, 'coc_markdown_disabled_languages', []), syntax) >= 0
      continue
    elseif !has_key(loaded, syntax)
      let loaded[syntax] = 1
      let commands += ['unlet! b:current_syntax', printf('syntax include @Cocoon_%s syntax/%s.vim', syntax, syntax)]
    endif
    call add(commands, printf('syntax region CocoonCode start=/\%%%dl^/ end=/\%%%dl$/ keepend contains=@Cocoon_%s',
          \ block.first + 1, block.end, syntax))
  endfor
  if !empty(loaded)
    call setbufvar(winbufnr(a:winid), 'cocoon_syntaxes', loaded)
    noautocmd call win_execute(a:winid, map(commands + ['syntax sync fromstart'], '"silent! " . v:val'))
  endif
endfunction

" A float that is "attached" is part of another, and is not announced.
function! cocoon#ui#float#show(name, float) abort
  let winid = s:Draw(a:name, a:float)
  if has_key(a:float, 'code') && exists('g:syntax_on')
    call cocoon#ui#float#highlight_code(winid, a:float.code)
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
