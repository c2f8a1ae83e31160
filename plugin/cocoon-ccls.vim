" The commands of the bundled extension for ccls. See :help cocoon-ccls

if exists('g:did_cocoon_ccls_loaded') || exists(':CocCommand') != 2
  finish
endif
let g:did_cocoon_ccls_loaded = 1
let s:cpoptions = &cpoptions
set cpoptions&vim

function! s:forms(...) abort
  return 'float'
endfunction

function! s:kinds(...) abort
  return "field\nlocal\nparameter"
endfunction

function! s:directions(...) abort
  return "up\ndown\nprevious\nnext"
endfunction

for s:name in ['Member', 'MemberFunction', 'MemberType', 'Base', 'Derived', 'IncomingCalls', 'OutgoingCalls']
  let s:id = 'ccls.' . substitute(s:name, '.', '\l&', '')
  execute printf('command! -bar Ccls%s call CocActionAsync("runCommand", "%s")', s:name, s:id)
  execute printf('command! -bar -nargs=? -complete=custom,s:forms Ccls%sHierarchy call CocActionAsync("runCommand", "%sHierarchy", <q-args>)', s:name, s:id)
endfor
command! -bar -nargs=? -complete=custom,s:kinds CclsVars call CocActionAsync('runCommand', 'ccls.vars', <q-args>)
command! -bar -nargs=1 -complete=custom,s:directions CclsNavigate call CocActionAsync('runCommand', 'ccls.navigate', <q-args>)

highlight default link CocCclsSkipped Comment

let &cpoptions = s:cpoptions
