" Starts and stops the core. These User events tell the layers above:
"   CocoonReady  a core has started
"   CocoonStop   a core has gone: stop listening and waiting for it
"   CocoonReset  just after that: clear away what was shown for it

let s:root = expand('<sfile>:p:h:h:h:h')
let s:log_file = ''
let s:errors = []
let s:overrides = []
let s:setup_defaults = {}
let s:crashes = []
let s:stopped_extensions = []
" Whether a build that ends is to be followed by a core, and the time of the build that the core was started from.
let s:is_wanted = 0
let s:started_from = -1
let s:is_build_pending = 0
let s:after_build = []

" A core that crashes more often than this within a minute stays down.
let s:max_restarts = 3
" How long a core gets to shut its servers down.
let s:grace_ms = 500

function! cocoon#rpc#core#root() abort
  return s:root
endfunction

" The rule of src/base/programs.ts: a bare name is looked for in the absolute entries of $PATH alone. Left to itself,
" the editor would also try the working directory. A name that is not found there is given back as it is.
function! s:find_program(command) abort
  let command = executable(a:command) ? a:command : expand(a:command)
  if command =~# '[\\/]'
    return command
  endif
  for folder in split($PATH, has('win32') ? '[;"]' : ':')
    if folder =~# '^\%(\a:\)\=[\\/]' && executable(folder . '/' . command)
      return has('win32') ? exepath(folder . '/' . command) : folder . '/' . command
    endif
  endfor
  return command
endfunction

function! cocoon#rpc#core#command() abort
  let node = get(g:, 'coc_node_path', empty($COC_NODE_PATH) ? 'node' : $COC_NODE_PATH)
  " Without the second flag, Node cannot run an ES module in an extension's sandbox.
  return [s:find_program(node), '--no-warnings', '--experimental-vm-modules'] + get(g:, 'coc_node_args', [])
        \ + [s:root . '/build/index.js', has('nvim') ? 'nvim' : 'vim', cocoon#rpc#core#log_file()]
endfunction

function! cocoon#rpc#core#log_file() abort
  let s:log_file = empty(s:log_file) ? tempname() . '-cocoon.log' : s:log_file
  return empty($NVIM_COC_LOG_FILE) ? s:log_file : $NVIM_COC_LOG_FILE
endfunction

" Why the core cannot start, if it cannot.
function! cocoon#rpc#core#obstacle() abort
  if s:is_built() || (!empty(s:node_fault()) && cocoon#rpc#build#is_allowed())
    return s:node_fault()
  elseif cocoon#rpc#build#is_running()
    return 'It is being built, and starts by itself'
  endif
  return empty(cocoon#rpc#build#failure()) ? 'Not built yet: run `npm ci` in ' . s:root : cocoon#rpc#build#failure()
endfunction

function! s:is_built() abort
  return filereadable(s:root . '/build/index.js')
endfunction

function! s:node_fault() abort
  let node = cocoon#rpc#core#command()[0]
  return node =~# '[\\/]' && executable(node) ? ''
        \ : printf('"%s" is not executable: install Node 20 or later, or set g:coc_node_path', node)
endfunction

function! cocoon#rpc#core#start() abort
  if cocoon#rpc#channel#is_open()
    return
  endif
  let s:is_wanted = 1
  let obstacle = cocoon#rpc#core#obstacle()
  if empty(obstacle)
    call s:launch()
    " The files are compared while Node starts, once the editor has drawn its screen.
    call timer_start(0, {-> cocoon#rpc#build#is_allowed() && cocoon#rpc#build#is_stale() ? s:build() : 0})
  elseif cocoon#rpc#build#is_allowed() && empty(s:node_fault())
    call s:build()
  else
    call timer_start(0, {-> cocoon#rpc#message#echo(obstacle, 'error')})
  endif
endfunction

" A core from the old build serves meanwhile, and stays if the new build fails.
function! s:build() abort
  let s:is_build_pending = 1
  call cocoon#rpc#build#start(cocoon#rpc#core#command()[0], function('s:on_built'))
endfunction

function! s:on_built() abort
  if cocoon#rpc#channel#is_waiting()
    call timer_start(100, {-> s:on_built()})
    return
  endif
  let s:is_build_pending = 0
  let is_current = cocoon#rpc#channel#is_open() && s:started_from == getftime(s:root . '/build/core.js')
  if s:is_wanted && s:is_built() && !is_current
    if cocoon#rpc#channel#is_open()
      call cocoon#rpc#core#stop()
    endif
    let s:is_wanted = 1
    call s:launch()
  endif
  while !empty(s:after_build)
    call call(remove(s:after_build, 0), [])
  endwhile
endfunction

" Calls {Work} now, or else when the build that is under way has ended and its core has been launched.
function! cocoon#rpc#core#after_build(Work) abort
  if s:is_build_pending
    call add(s:after_build, a:Work)
  else
    call a:Work()
  endif
endfunction

" CTRL-C ends the wait. Inside a wait for the core it would never end, as the core is not replaced during one.
function! cocoon#rpc#core#await_build() abort
  while s:is_build_pending && !cocoon#rpc#channel#is_waiting()
    sleep 20m
  endwhile
endfunction

function! s:launch() abort
  let s:started_from = getftime(s:root . '/build/core.js')
  if !has('nvim') && ($COC_VIM_CHANNEL_ENABLE ==# '1' || get(g:, 'node_client_debug'))
    call ch_logfile(cocoon#rpc#core#channel_log(), 'w')
    call setfperm(cocoon#rpc#core#channel_log(), 'rw-------')
  endif
  call cocoon#rpc#channel#open(cocoon#rpc#core#command(), {'stderr': function('s:on_stderr'), 'exit': function('s:on_exit')})
  augroup cocoon_core
    autocmd!
    autocmd VimLeavePre * call cocoon#rpc#core#stop()
  augroup END
endfunction

function! cocoon#rpc#core#channel_log() abort
  return empty($NODE_CLIENT_LOG_FILE) ? cocoon#rpc#core#log_file() . '.channel' : $NODE_CLIENT_LOG_FILE
endfunction

function! cocoon#rpc#core#stop() abort
  let s:is_wanted = 0
  try
    call cocoon#rpc#channel#close(s:grace_ms)
  catch /^Vim:Interrupt$/
    " CTRL-C only cuts the grace short.
  endtry
  call s:forget()
endfunction

function! cocoon#rpc#core#restart() abort
  call cocoon#rpc#core#stop()
  let s:crashes = []
  let s:stopped_extensions = []
  call cocoon#rpc#core#start()
endfunction

" The optional argument is the error for the calls that still wait.
function! s:forget(...) abort
  let g:coc_service_initialized = 0
  unlet! g:coc_process_pid g:coc_status
  call cocoon#rpc#watchdog#stop()
  let s:stop_reason = a:0 ? a:1 : 'The core has stopped'
  call cocoon#rpc#core#fire('CocoonStop')
  call cocoon#rpc#core#fire('CocoonReset')
endfunction

function! cocoon#rpc#core#stop_reason() abort
  return s:stop_reason
endfunction

function! s:on_stderr(line) abort
  let s:errors = s:errors[-min([len(s:errors), 999]):] + [a:line]
  if !get(g:, 'coc_disable_uncaught_error')
    call cocoon#rpc#message#echo(a:line, 'error')
  endif
endfunction

" This cannot go on for ever, as each core runs one extension fewer.
function! s:restart_without(culprit) abort
  let message = printf('The extension %s blocked the core and was stopped; :CocRestart tries it again', a:culprit)
  call add(s:stopped_extensions, a:culprit)
  call s:forget(message)
  if v:exiting is v:null
    call cocoon#rpc#message#echo(message, 'warning')
    call cocoon#rpc#core#start()
  endif
endfunction

function! s:on_exit(status) abort
  let culprit = cocoon#rpc#watchdog#culprit()
  if !empty(culprit)
    return s:restart_without(culprit)
  endif
  let had_started = g:coc_service_initialized
  call s:forget()
  let s:crashes = filter(s:crashes, 'v:val > localtime() - 60') + [localtime()]
  if v:exiting isnot v:null
    return
  elseif had_started && len(s:crashes) <= s:max_restarts
    call cocoon#rpc#message#echo(printf('The core ended with status %d, and starts again', a:status), 'warning')
    call cocoon#rpc#core#start()
  else
    call cocoon#rpc#message#echo(printf('The core ended with status %d; see :CocPrintErrors. %s', a:status,
          \ get(s:errors, -1, '')), 'error')
  endif
endfunction

function! cocoon#rpc#core#errors() abort
  return s:errors
endfunction

function! cocoon#rpc#core#override(section, value) abort
  call add(s:overrides, [a:section, deepcopy(a:value)])
  call cocoon#rpc#channel#send('override', a:section, a:value)
endfunction

function! cocoon#rpc#core#set_setup_defaults(values) abort
  let s:setup_defaults = a:values
  call cocoon#rpc#channel#send('setupDefaults', a:values)
endfunction

function! cocoon#rpc#core#version() abort
  if has('nvim')
    let parts = api_info().version
    return printf('%d.%d.%d', parts.major, parts.minor, parts.patch)
  endif
  return printf('%d.%d.%d', v:version / 100, v:version % 100, v:versionlong % 10000)
endfunction

function! cocoon#rpc#core#runtime_paths() abort
  return has('nvim') ? nvim_list_runtime_paths()
        \ : map(globpath(&runtimepath, '', 1, 1), {_, folder -> substitute(folder, '.\zs[\/]$', '', '')})
endfunction

" Once the core has this, it listens.
function! cocoon#rpc#core#environment() abort
  call cocoon#rpc#watchdog#start()
  return {
        \ 'version': cocoon#rpc#core#version(),
        \ 'pid': getpid(),
        \ 'cwd': getcwd(),
        \ 'configHome': cocoon#base#paths#config_home(),
        \ 'dataHome': cocoon#base#paths#data_home(),
        \ 'runtimePaths': cocoon#rpc#core#runtime_paths(),
        \ 'overrides': items(get(g:, 'coc_user_config', {})) + s:overrides,
        \ 'setupDefaults': s:setup_defaults,
        \ 'filetypeMap': get(g:, 'coc_filetype_map', {}),
        \ 'workspaceFolders': get(g:, 'WorkspaceFolders', []),
        \ 'stoppedExtensions': s:stopped_extensions,
        \ 'ambiguousAsWide': &ambiwidth ==# 'double' ? v:true : v:false,
        \ }
endfunction

function! cocoon#rpc#core#ready(pid) abort
  let g:coc_process_pid = a:pid
  let g:coc_service_initialized = 1
  call cocoon#rpc#core#fire('CocoonReady')
  call cocoon#rpc#core#fire('CocNvimInit')
endfunction

function! cocoon#rpc#core#call(name, args) abort
  return call(a:name, a:args)
endfunction

function! cocoon#rpc#core#set_global(name, value) abort
  let g:[a:name] = a:value
endfunction

function! cocoon#rpc#core#set_buffer_variable(bufnr, name, value) abort
  if bufexists(a:bufnr)
    call setbufvar(a:bufnr, a:name, a:value)
  endif
endfunction

function! cocoon#rpc#core#fire(name) abort
  try
    if exists('#User#' . a:name)
      execute 'doautocmd <nomodeline> User' a:name
    endif
  catch
    call cocoon#rpc#message#echo(printf('In User %s: %s', a:name, v:exception), 'error')
  endtry
endfunction
