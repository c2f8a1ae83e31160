" Public functions: Neovim's API on either editor.

" {name} may leave out its nvim_ prefix.
function! coc#compat#call(name, args) abort
  return cocoon#extension#portable#call(a:name, a:args)
endfunction

" Runs a command, or a list of them, in a window.
function! coc#compat#execute(winid, command, ...) abort
  return win_execute(a:winid, a:command, a:0 ? a:1 : '')
endfunction
