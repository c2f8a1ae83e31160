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

" Other plugins for ccls have commands of the same names, and those win.
function! s:define(name, attributes, arguments) abort
  if exists(':Ccls' . a:name) != 2
    let id = 'ccls.' . substitute(a:name, '.', '\l&', '')
    execute printf('command -bar %s Ccls%s call CocActionAsync("runCommand", "%s"%s)', a:attributes, a:name, id, a:arguments)
  endif
endfunction

function! s:define_commands() abort
  for name in ['Member', 'MemberFunction', 'MemberType', 'Base', 'Derived', 'IncomingCalls', 'OutgoingCalls']
    call s:define(name, '', '')
    call s:define(name . 'Hierarchy', '-nargs=? -complete=custom,s:forms', ', <q-args>')
  endfor
  call s:define('Vars', '-nargs=? -complete=custom,s:kinds', ', <q-args>')
  call s:define('Navigate', '-nargs=1 -complete=custom,s:directions', ', <q-args>')
endfunction

" The commands wait until every plugin has loaded, as a later :command without a bang would fail on one of ours.
if v:vim_did_enter
  call s:define_commands()
else
  augroup cocoon_ccls
    autocmd!
    autocmd VimEnter * ++once call s:define_commands()
    autocmd CmdUndefined Ccls* ++once call s:define_commands()
  augroup END
endif

highlight default link CocCclsSkipped Comment

let &cpoptions = s:cpoptions
