" Public functions. See :help coc-functions

function! coc#config(section, value) abort
  call cocoon#rpc#core#override(a:section, a:value)
endfunction

function! coc#start(...) abort
  return cocoon#completion#menu#start(a:0 ? a:1 : {})
endfunction

function! coc#refresh() abort
  return cocoon#completion#menu#refresh()
endfunction

function! coc#on_enter() abort
  return cocoon#feature#enter#pressed()
endfunction

function! coc#_select_confirm() abort
  return coc#pum#select_confirm()
endfunction

function! coc#_cancel(...) abort
  return cocoon#completion#menu#dismiss()
endfunction

function! coc#_hide() abort
  return coc#pum#cancel()
endfunction

function! coc#_selected() abort
  return coc#pum#has_item_selected()
endfunction

function! coc#jumpable() abort
  return cocoon#completion#snippet#jumpable()
endfunction

function! coc#expandable() abort
  return cocoon#completion#snippet#expandable()
endfunction

function! coc#expandableOrJumpable() abort
  return coc#jumpable() || coc#expandable()
endfunction

function! coc#add_command(id, command, ...) abort
  call cocoon#feature#commands#add(a:id, a:command, a:0 ? a:1 : '')
endfunction

function! coc#add_extension(...) abort
  let g:coc_global_extensions = get(g:, 'coc_global_extensions', [])
  for name in flatten(copy(a:000))
    if index(g:coc_global_extensions, name) < 0
      call add(g:coc_global_extensions, name)
    endif
  endfor
endfunction

function! coc#clearGroups(prefix) abort
  for group in filter(split(execute('augroup')), {_, name -> stridx(name, a:prefix) == 0})
    execute 'autocmd!' group
  endfor
endfunction

function! coc#status(...) abort
  let counts = get(b:, 'coc_diagnostic_info', get(b:, 'cocoon_diagnostic_info', {}))
  let parts = []
  for [severity, sign] in [['error', get(g:, 'coc_status_error_sign', 'E ')], ['warning', get(g:, 'coc_status_warning_sign', 'W ')]]
    if get(counts, severity)
      call add(parts, sign . counts[severity])
    endif
  endfor
  let status = trim(join(parts + [get(g:, 'coc_status', '')]))
  return a:0 && a:1 ? substitute(status, '%', '%%', 'g') : status
endfunction
