" The folders that hold settings and data.

function! s:folder(name) abort
  return substitute(fnamemodify(isdirectory(a:name) ? a:name : expand(a:name), ':p'), '.\zs[\/]$', '', '')
endfunction

function! cocoon#base#paths#config_home(...) abort
  if !empty(get(g:, 'coc_config_home'))
    return s:folder(g:coc_config_home)
  elseif !empty($VIMCONFIG)
    return s:folder($VIMCONFIG)
  elseif has('nvim')
    return stdpath('config')
  endif
  let xdg = s:folder((empty($XDG_CONFIG_HOME) ? '~/.config' : $XDG_CONFIG_HOME) . '/vim')
  return has('win32') ? s:folder('~/vimfiles') : !isdirectory(s:folder('~/.vim')) && isdirectory(xdg) ? xdg : s:folder('~/.vim')
endfunction

function! cocoon#base#paths#data_home() abort
  if !empty(get(g:, 'coc_data_home'))
    return s:folder(g:coc_data_home)
  endif
  return s:folder((!empty($XDG_CONFIG_HOME) ? $XDG_CONFIG_HOME : has('win32') ? '~/AppData/Local' : '~/.config') . '/coc')
endfunction
