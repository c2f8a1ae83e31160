" The health report, for :CocInfo and :checkhealth. A check is [level, text], and for a fault [level, text, advice].

let s:timeout_ms = 5000

" Plugins that open a menu of their own, by the variable that gives them away.
let s:rivals = {'g:loaded_deoplete': 'deoplete', 'g:loaded_youcompleteme': 'YouCompleteMe', 'g:asyncomplete_loaded': 'asyncomplete',
      \ 'g:loaded_cmp': 'nvim-cmp', 'g:loaded_mucomplete': 'MUcomplete', 'g:loaded_acp': 'AutoComplPop'}

function! s:installation() abort
  let checks = [['ok', printf('%s %s', has('nvim') ? 'Neovim' : 'Vim', cocoon#rpc#core#version())]]
  if &encoding !=# 'utf-8'
    call add(checks, ['warn', "'encoding' is " . &encoding, 'Put "set encoding=utf-8" in your vimrc.'])
  endif
  let [obstacle, root] = [cocoon#rpc#core#obstacle(), cocoon#rpc#core#root()]
  if !empty(obstacle)
    return checks + [['error', 'The core cannot start', obstacle]]
  endif
  if !cocoon#rpc#build#is_stale()
    return checks + [['ok', 'Built in ' . root]]
  endif
  let failure = cocoon#rpc#build#failure()
  return checks + [['warn', 'The build is older than its source', empty(failure) ? 'Run `npm ci` in ' . root : failure]]
endfunction

function! s:mappings() abort
  let checks = cocoon#feature#conflicts#checks()
  for [variable, name] in items(s:rivals)
    if !empty(get(g:, variable[2:]))
      call add(checks, ['warn', name . ' opens a menu too', 'Turn it off, or set suggest.autoTrigger to "none".'])
    endif
  endfor
  if &paste
    call add(checks, ['warn', "'paste' is on, which turns off every mapping", 'Run ":set nopaste".'])
  endif
  return empty(checks) ? [['ok', 'Nothing conflicts with the menu']] : checks
endfunction

function! s:core() abort
  if !cocoon#rpc#channel#is_open()
    return [['Core', [['error', 'It is not running. ' . get(cocoon#rpc#core#errors(), -1, ''), 'Run :CocStart, then :CocPrintErrors.']]]]
  endif
  try
    return cocoon#sync#action#call('health', [], s:timeout_ms)
  catch /^Cocoon/
    return [['Core', [['error', v:exception, 'An extension may be stuck. Read :CocOpenLog, then run :CocRestart.']]]]
  endtry
endfunction

" A list of [title, checks].
function! cocoon#feature#health#report() abort
  return [['Installation', s:installation()]] + s:core() + [['Mappings', s:mappings()]]
endfunction

function! cocoon#feature#health#show() abort
  let lines = []
  for [title, checks] in cocoon#feature#health#report()
    let lines += ['## ' . title, '']
    for [level, text; advice] in checks
      let [first; more] = split(text, "\n", 1)
      let lines += ['- ' . get({'ok': 'OK ', 'warn': 'WARNING ', 'error': 'ERROR '}, level, '') . first]
            \ + map(more + map(advice, '"Advice: " . v:val'), '"  " . v:val')
    endfor
    call add(lines, '')
  endfor
  let log = cocoon#rpc#core#log_file()
  let lines += ['## The end of the log', ''] + (filereadable(log) ? readfile(log, '', -30) : [])
  call cocoon#base#scratch#show('cocoon://info', lines, 'vsplit')
  setlocal wrap linebreak breakindent breakindentopt=shift:2 nonumber norelativenumber
  for [group, pattern] in items({'Title': '^## .*', 'MoreMsg': '^- \zsOK', 'CocWarningSign': '^- \zsWARNING',
        \ 'CocErrorSign': '^- \zsERROR', 'CocBold': '^  \zsAdvice:'})
    execute 'syntax match' group '/' . pattern . '/'
  endfor
endfunction
