" JavaScript for the editor, run by the bundled extension cocoon-script. See :help cocoon-script

" plugin/coc.vim comes first, and defines no command in an editor that is too old.
if exists('g:loaded_cocoon_script') || exists(':CocCommand') != 2
  finish
endif
let g:loaded_cocoon_script = 1

function! CocJsEval(code) abort
  return cocoon#extension#script#eval(a:code)
endfunction

command! -nargs=1 CocJs execute cocoon#extension#script#command('run', <q-args>)
command! -nargs=1 -range=% CocJsDo execute cocoon#extension#script#command('each_line', <q-args>, <line1>, <line2>)
command! -nargs=1 -bar -complete=file CocJsFile execute cocoon#extension#script#command('source', <f-args>)
