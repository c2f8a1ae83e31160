" The editor's half of diagnostics. src/editor/tasks/diagnostics.ts declares its tasks.

let s:sign_group = 'CocDiagnostic'
" The linters that ALE has results of, by buffer.
let s:ale_linters = {}

function! cocoon#feature#diagnostics#jump(count, severity) abort
  call cocoon#sync#action#attempt(a:count > 0 ? 'diagnosticNext' : 'diagnosticPrevious', [a:severity, abs(a:count)])
endfunction

function! cocoon#feature#diagnostics#land(position, wraps) abort
  if a:wraps && !&wrapscan
    return v:false
  endif
  normal! m'
  call cursor(cocoon#base#text#place(a:position))
  if &foldopen =~# 'quickfix\|all'
    normal! zv
  endif
  return v:true
endfunction

function! s:list_of(winid, bufnr) abort
  let list = getloclist(a:winid, {'id': 0, 'context': 0, 'idx': 0})
  return type(list.context) == v:t_dict && get(list.context, 'cocoon_diagnostics') == a:bufnr ? list : {}
endfunction

function! cocoon#feature#diagnostics#open_list(...) abort
  if a:0 && a:1 !~# '^[1-9]\d*$'
    return cocoon#rpc#message#echo('The height must be a number, not ' . a:1, 'error')
  endif
  let entries = cocoon#sync#action#attempt('fillDiagnostics', [bufnr()])
  if entries is v:null
    return
  endif
  call setloclist(0, [], empty(s:list_of(0, bufnr())) ? ' ' : 'r',
        \ {'title': 'Diagnostics of coc', 'context': {'cocoon_diagnostics': bufnr()}, 'items': entries})
  execute 'lopen' get(a:, 1, '')
endfunction

function! cocoon#feature#diagnostics#fill_lists(bufnr, entries) abort
  let found = v:false
  for window in filter(getwininfo(), '!v:val.quickfix')
    let list = s:list_of(window.winid, a:bufnr)
    if !empty(list)
      call setloclist(window.winid, [], 'r', {'id': list.id, 'items': a:entries})
      call setloclist(window.winid, [], 'a', {'id': list.id, 'idx': min([list.idx, len(a:entries)])})
      let found = v:true
    endif
  endfor
  return found
endfunction

function! cocoon#feature#diagnostics#draw(bufnr, signs, decorations) abort
  if !cocoon#rpc#task#run('decor.set', a:bufnr, 'diagnostics', a:decorations)
    return v:false
  endif
  call sign_unplace(s:sign_group, {'buffer': a:bufnr})
  call sign_placelist(map(a:signs, 'extend(v:val, {"buffer": a:bufnr, "group": s:sign_group})'))
  return v:true
endfunction

function! cocoon#feature#diagnostics#describe(bufnr, variables, in_neovim) abort
  if !bufloaded(a:bufnr)
    return
  endif
  let variables = getbufvar(a:bufnr, '')
  " Status lines add b:coc_diagnostic_info to what vim.diagnostic counts, so the counts for coc#status() go elsewhere.
  let names = ['coc_diagnostic_info', 'cocoon_diagnostic_info']
  let [used, unused] = a:in_neovim && get(g:, 'cocoon_setup') ? reverse(names) : names
  if has_key(variables, unused)
    call remove(variables, unused)
  endif
  let variables[used] = a:variables.info
  let variables.coc_diagnostic_map = a:variables.map
endfunction

function! cocoon#feature#diagnostics#to_ale(bufnr, linter, entries) abort
  if !bufloaded(a:bufnr)
    return
  endif
  try
    call ale#other_source#ShowResults(a:bufnr, a:linter, a:entries)
    let s:ale_linters[a:bufnr . ' ' . a:linter] = [a:bufnr, a:linter]
  catch /:E117:/
    if !empty(a:entries)
      call cocoon#rpc#message#echo('diagnostic.displayByAle is on, but ALE is not installed', 'error')
    endif
  endtry
endfunction

function! cocoon#feature#diagnostics#to_neovim(buffer, diagnostics) abort
  let is_name = type(a:buffer) == v:t_string
  if bufexists(a:buffer) || (is_name && !empty(a:diagnostics))
    let s:namespace = nvim_create_namespace('coc-diagnostic')
    call luaeval('vim.diagnostic.set(unpack(_A))', [s:namespace, is_name ? bufadd(a:buffer) : a:buffer, a:diagnostics])
  endif
endfunction

function! cocoon#feature#diagnostics#echo(text, group, ...) abort
  if mode() =~# '^[cr]'
    return
  endif
  if !(a:0 && a:1)
    let text = strtrans(substitute(strcharpart(a:text, 0, &columns * &lines), '\s*\n\s*', ' ', 'g'))
    return cocoon#ui#echo#line({'text': text, 'spans': [[0, cocoon#base#text#units(text), a:group]]})
  endif
  redraw
  execute 'echohl' a:group
  echo a:text
  echohl None
endfunction

function! cocoon#feature#diagnostics#preview(lines) abort
  let origin = win_getid()
  silent! pclose
  call cocoon#base#scratch#show('cocoon://diagnostics', a:lines, min([len(a:lines), &previewheight]) . 'split')
  setlocal previewwindow winfixheight
  call win_gotoid(origin)
endfunction

function! s:reset() abort
  call sign_unplace(s:sign_group)
  for [bufnr, linter] in values(s:ale_linters)
    call cocoon#feature#diagnostics#to_ale(bufnr, linter, [])
  endfor
  let s:ale_linters = {}
  if exists('s:namespace')
    call luaeval('vim.diagnostic.reset(_A)', s:namespace)
  endif
  for buffer in getbufinfo()
    call filter(buffer.variables, 'v:key !~# "^coc\\%(oon\\)\\=_diagnostic_\\%(info\\|map\\)$"')
  endfor
endfunction

augroup cocoon_diagnostics
  autocmd!
  autocmd User CocoonReset call s:reset()
augroup END
