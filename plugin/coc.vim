" Cocoon: completion, language servers, snippets and extensions. See :help cocoon

if exists('g:did_coc_loaded')
  finish
endif
let g:did_coc_loaded = 1
let s:cpoptions = &cpoptions
set cpoptions&vim

let s:lacking = ''
if has('nvim') ? !has('nvim-0.7.2') : !(has('patch-9.0.1378') && has('job') && has('popupwin') && has('textprop'))
  let s:lacking = (has('nvim') ? 'Neovim 0.7.2' : 'Vim 9.0.1378 with +job and +popupwin') . ', or later'
elseif s:cpoptions =~# '[C<]'
  let s:lacking = "'nocompatible', and neither C nor < in 'cpoptions'"
endif
if !empty(s:lacking)
  call cocoon#unsupported#stand_in(s:lacking)
  let &cpoptions = s:cpoptions
  finish
endif

let g:coc_service_initialized = 0
let g:coc_enabled = 1

" Functions

function! CocAction(action, ...) abort
  return cocoon#sync#action#ask(a:action, a:000)
endfunction

function! CocActionAsync(action, ...) abort
  return cocoon#sync#action#start(a:action, a:000)
endfunction

function! CocHasProvider(feature, ...) abort
  return cocoon#sync#action#ask('hasProvider', [a:feature] + a:000)
endfunction

function! CocRequest(id, method, ...) abort
  return cocoon#sync#action#ask('sendRequest', [a:id, a:method] + a:000)
endfunction

function! CocRequestAsync(id, method, ...) abort
  return cocoon#sync#action#start('sendRequest', [a:id, a:method] + a:000)
endfunction

function! CocNotify(id, method, ...) abort
  return cocoon#sync#action#start('sendNotification', [a:id, a:method] + a:000)
endfunction

function! CocRegisterNotification(id, method, callback) abort
  call cocoon#sync#action#subscribe(a:id, a:method, a:callback)
endfunction

function! CocRegistNotification(id, method, callback) abort
  call CocRegisterNotification(a:id, a:method, a:callback)
endfunction

function! CocLocations(id, method, ...) abort
  return cocoon#sync#action#ask('findLocations', [a:id, a:method] + a:000)
endfunction

function! CocLocationsAsync(id, method, ...) abort
  return cocoon#sync#action#start('findLocations', [a:id, a:method] + a:000)
endfunction

function! CocTagFunc(pattern, flags, info) abort
  return cocoon#feature#tags#find(a:pattern, a:flags, a:info)
endfunction

" Commands

command! -bar CocStart call cocoon#rpc#core#start()
command! -bar CocRestart call cocoon#rpc#core#restart()
command! -bar CocDisable call cocoon#events#pause()
command! -bar CocEnable call cocoon#events#resume()
command! -bar CocInfo call cocoon#feature#health#show()
command! -bar CocOpenLog call cocoon#feature#commands#open_log()
command! -bar CocPrintErrors call cocoon#feature#commands#show_errors()
command! -bar CocConfig call cocoon#feature#commands#open_config(<q-mods>)
command! -bar CocLocalConfig call CocActionAsync('runCommand', 'workspace.openLocalConfig')
command! -bar -nargs=? -complete=custom,cocoon#feature#commands#complete_trust CocTrust call CocActionAsync('trust', <f-args>)
command! -bar -nargs=? CocDiagnostics call cocoon#feature#diagnostics#open_list(<f-args>)
command! -bar CocOutline call CocActionAsync('showOutline')
command! -nargs=+ -complete=custom,cocoon#feature#search#complete CocSearch call CocActionAsync('search', <f-args>)

command! -nargs=* -range -complete=custom,cocoon#feature#commands#ids CocCommand call CocActionAsync('runCommand', <f-args>)
command! -nargs=* -complete=custom,cocoon#feature#commands#list_words CocList call cocoon#feature#commands#list('openList', <f-args>)
command! -nargs=? -complete=custom,cocoon#feature#commands#list_names CocListResume call cocoon#feature#commands#list('listResume', <f-args>)
command! -bar CocListCancel call cocoon#feature#commands#list('listCancel')
command! -nargs=? -complete=custom,cocoon#feature#commands#list_names CocPrev call cocoon#feature#commands#list('listPrev', <f-args>)
command! -nargs=? -complete=custom,cocoon#feature#commands#list_names CocNext call cocoon#feature#commands#list('listNext', <f-args>)
command! -nargs=? -complete=custom,cocoon#feature#commands#list_names CocFirst call cocoon#feature#commands#list('listFirst', <f-args>)
command! -nargs=? -complete=custom,cocoon#feature#commands#list_names CocLast call cocoon#feature#commands#list('listLast', <f-args>)

command! -bar -nargs=* -complete=customlist,cocoon#extension#install#complete_source CocInstall call cocoon#extension#install#add(<f-args>)
command! -bar -nargs=+ -complete=custom,cocoon#extension#install#complete CocUninstall call cocoon#extension#install#remove(<f-args>)
command! -bar CocUpdate call cocoon#extension#install#update(0)
command! -bar CocUpdateSync call cocoon#extension#install#update(1)
command! -bar -nargs=? CocRestore call cocoon#extension#install#restore(<f-args>)
command! -bar -nargs=1 -complete=custom,cocoon#extension#install#complete CocWatch call CocActionAsync('watchExtension', <f-args>)

" Mappings

nnoremap <silent> <Plug>(coc-diagnostic-info) <Cmd>call CocActionAsync('diagnosticInfo')<CR>
nnoremap <silent> <Plug>(coc-diagnostic-next) <Cmd>call cocoon#feature#diagnostics#jump(v:count1, '')<CR>
nnoremap <silent> <Plug>(coc-diagnostic-prev) <Cmd>call cocoon#feature#diagnostics#jump(-v:count1, '')<CR>
nnoremap <silent> <Plug>(coc-diagnostic-next-error) <Cmd>call cocoon#feature#diagnostics#jump(v:count1, 'error')<CR>
nnoremap <silent> <Plug>(coc-diagnostic-prev-error) <Cmd>call cocoon#feature#diagnostics#jump(-v:count1, 'error')<CR>

nnoremap <silent> <Plug>(coc-definition) <Cmd>call CocActionAsync('jumpDefinition')<CR>
nnoremap <silent> <Plug>(coc-declaration) <Cmd>call CocActionAsync('jumpDeclaration')<CR>
nnoremap <silent> <Plug>(coc-implementation) <Cmd>call CocActionAsync('jumpImplementation')<CR>
nnoremap <silent> <Plug>(coc-type-definition) <Cmd>call CocActionAsync('jumpTypeDefinition')<CR>
nnoremap <silent> <Plug>(coc-references) <Cmd>call CocActionAsync('jumpReferences')<CR>
nnoremap <silent> <Plug>(coc-references-used) <Cmd>call CocActionAsync('jumpUsed')<CR>

nnoremap <silent> <Plug>(coc-rename) <Cmd>call CocActionAsync('rename')<CR>
nnoremap <silent> <Plug>(coc-refactor) <Cmd>call CocActionAsync('refactor')<CR>
nnoremap <silent> <Plug>(coc-format) <Cmd>call CocActionAsync('format')<CR>
nnoremap <silent><expr> <Plug>(coc-format-selected) cocoon#feature#operator#start('formatSelected')
xnoremap <silent> <Plug>(coc-format-selected) :<C-u>call CocActionAsync('formatSelected', visualmode())<CR>
nnoremap <silent> <Plug>(coc-fix-current) <Cmd>call CocActionAsync('doQuickfix')<CR>
nnoremap <silent> <Plug>(coc-codeaction) <Cmd>call CocActionAsync('codeAction', '')<CR>
nnoremap <silent> <Plug>(coc-codeaction-line) <Cmd>call CocActionAsync('codeAction', 'currline')<CR>
nnoremap <silent> <Plug>(coc-codeaction-cursor) <Cmd>call CocActionAsync('codeAction', 'cursor')<CR>
nnoremap <silent> <Plug>(coc-codeaction-source) <Cmd>call CocActionAsync('codeAction', '', ['source'], v:true)<CR>
nnoremap <silent> <Plug>(coc-codeaction-refactor) <Cmd>call CocActionAsync('codeAction', 'cursor', ['refactor'], v:true)<CR>
nnoremap <silent><expr> <Plug>(coc-codeaction-selected) cocoon#feature#operator#start('codeAction')
xnoremap <silent> <Plug>(coc-codeaction-selected) :<C-u>call CocActionAsync('codeAction', visualmode())<CR>
nnoremap <silent><expr> <Plug>(coc-codeaction-refactor-selected) cocoon#feature#operator#start('codeAction', ['refactor'], v:true)
xnoremap <silent> <Plug>(coc-codeaction-refactor-selected) :<C-u>call CocActionAsync('codeAction', visualmode(), ['refactor'], v:true)<CR>

nnoremap <silent> <Plug>(coc-openlink) <Cmd>call CocActionAsync('openLink')<CR>
nnoremap <silent> <Plug>(coc-codelens-action) <Cmd>call CocActionAsync('codeLensAction')<CR>
nnoremap <silent> <Plug>(coc-float-hide) <Cmd>call coc#float#close_all()<CR>
nnoremap <silent> <Plug>(coc-float-jump) <Cmd>call coc#float#jump()<CR>
nnoremap <silent> <Plug>(coc-command-repeat) <Cmd>call CocAction('repeatCommand')<CR>

nnoremap <silent> <Plug>(coc-range-select) <Cmd>call CocAction('rangeSelect', '', v:true)<CR>
xnoremap <silent> <Plug>(coc-range-select) :<C-u>call CocAction('rangeSelect', visualmode(), v:true)<CR>
xnoremap <silent> <Plug>(coc-range-select-backward) :<C-u>call CocAction('rangeSelect', visualmode(), v:false)<CR>
xnoremap <silent> <Plug>(coc-funcobj-i) :<C-u>call cocoon#feature#symbols#select('function', v:true, visualmode())<CR>
xnoremap <silent> <Plug>(coc-funcobj-a) :<C-u>call cocoon#feature#symbols#select('function', v:false, visualmode())<CR>
onoremap <silent> <Plug>(coc-funcobj-i) :<C-u>call cocoon#feature#symbols#select('function', v:true, '')<CR>
onoremap <silent> <Plug>(coc-funcobj-a) :<C-u>call cocoon#feature#symbols#select('function', v:false, '')<CR>
xnoremap <silent> <Plug>(coc-classobj-i) :<C-u>call cocoon#feature#symbols#select('class', v:true, visualmode())<CR>
xnoremap <silent> <Plug>(coc-classobj-a) :<C-u>call cocoon#feature#symbols#select('class', v:false, visualmode())<CR>
onoremap <silent> <Plug>(coc-classobj-i) :<C-u>call cocoon#feature#symbols#select('class', v:true, '')<CR>
onoremap <silent> <Plug>(coc-classobj-a) :<C-u>call cocoon#feature#symbols#select('class', v:false, '')<CR>

nnoremap <silent><expr> <Plug>(coc-cursors-operator) cocoon#feature#cursors#operator()
nnoremap <silent> <Plug>(coc-cursors-word) <Cmd>call cocoon#feature#cursors#toggle('word')<CR>
nnoremap <silent> <Plug>(coc-cursors-position) <Cmd>call cocoon#feature#cursors#toggle('position')<CR>
xnoremap <silent> <Plug>(coc-cursors-range) :<C-u>call cocoon#feature#cursors#toggle(visualmode())<CR>

call cocoon#ui#highlights#define()
augroup cocoon_highlights
  autocmd!
  autocmd ColorScheme * call cocoon#ui#highlights#define()
  autocmd OptionSet background call cocoon#ui#highlights#follow_background()
  autocmd VimEnter * call cocoon#ui#highlights#follow_background()
  autocmd InsertEnter * call cocoon#ui#border#report()
augroup END

" Vimrcs and status lines guard a call with exists('*coc#…'), which is false until that function's script is loaded.
function! s:load_public_functions() abort
  for name in ['coc#status', 'coc#client#is_running', 'coc#float#close', 'coc#pum#visible', 'coc#rpc#ready',
        \ 'coc#util#api_version', 'coc#window#find']
    if !exists('*' . name)
      execute 'source' fnameescape(printf('%s/autoload/%s.vim', cocoon#rpc#core#root(), join(split(name, '#')[:-2], '/')))
    endif
  endfor
endfunction

augroup cocoon_public_functions
  autocmd!
  autocmd User CocNvimInit ++once call s:load_public_functions()
augroup END

if get(g:, 'coc_start_at_startup', 1)
  call coc#rpc#start_server()
endif

let &cpoptions = s:cpoptions
