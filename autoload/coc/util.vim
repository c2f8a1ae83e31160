" Public functions. See :help coc-functions

function! coc#util#api_version() abort
  return 38
endfunction

function! coc#util#version() abort
  return cocoon#rpc#core#version()
endfunction

function! coc#util#job_command() abort
  return cocoon#rpc#core#command()
endfunction

function! coc#util#get_config_home() abort
  return cocoon#base#paths#config_home()
endfunction

function! coc#util#get_data_home() abort
  return cocoon#base#paths#data_home()
endfunction

function! coc#util#extension_root() abort
  return coc#util#get_data_home() . '/extensions'
endfunction

function! coc#util#root_patterns() abort
  return cocoon#sync#action#call('rootPatterns', [])
endfunction

function! coc#util#get_config(key) abort
  return cocoon#sync#action#call('getConfig', [a:key])
endfunction

function! coc#util#cursor() abort
  let cursor = cocoon#base#text#cursor()
  return [cursor.line, cursor.character]
endfunction

function! coc#util#do_autocmd(name) abort
  call cocoon#rpc#core#fire(a:name)
endfunction

function! coc#util#open_file(command, file) abort
  call cocoon#sync#windows#open(a:command, a:file)
  return bufnr()
endfunction

" The optional argument is a [line, character], from zero.
function! coc#util#jump(command, file, ...) abort
  call cocoon#sync#windows#open(a:command, a:file)
  if a:0 && !empty(a:1)
    call coc#cursor#move_to(a:1[0], a:1[1])
  endif
endfunction

function! coc#util#open_url(url) abort
  call coc#ui#open_url(a:url)
endfunction

function! coc#util#install(...) abort
  echomsg 'Building Cocoon...'
  let output = system('npm ci --prefix ' . shellescape(cocoon#rpc#core#root()))
  if v:shell_error
    throw 'Cocoon: the build failed: ' . output
  endif
  call cocoon#rpc#core#restart()
endfunction

" {names} is a list, or a string of names with spaces between. "-sync" among them waits.
function! coc#util#install_extension(names) abort
  call call('cocoon#extension#install#add', s:words(a:names))
endfunction

function! coc#util#uninstall_extension(names) abort
  call call('cocoon#extension#install#remove', s:words(a:names))
endfunction

function! s:words(given) abort
  return type(a:given) == v:t_list ? a:given : split(a:given)
endfunction

" Waits, unless the optional argument is true.
function! coc#util#update_extensions(...) abort
  call cocoon#extension#install#update(!(a:0 && a:1))
endfunction

function! coc#util#timer(name, args) abort
  call timer_start(0, {-> call(a:name, a:args)})
endfunction

" Calls a function from a timer, where it may wait for keys. {callback} gets the error or v:null, and the result.
function! coc#util#with_callback(name, args, callback) abort
  call timer_start(0, {-> call(a:callback, s:outcome(a:name, a:args))})
endfunction

function! s:outcome(name, args) abort
  try
    " An optional argument that JavaScript left undefined arrives as v:null.
    let args = copy(a:args)
    while a:name is# 'input' && !empty(args) && args[-1] is v:null
      call remove(args, -1)
    endwhile
    return [v:null, call(a:name, args)]
  catch
    return [v:exception, v:null]
  endtry
endfunction

function! coc#util#open_terminal(options) abort
  return coc#ui#open_terminal(a:options)
endfunction

" Former names, which public vimrcs and extensions still call.

function! coc#util#build() abort
  call coc#util#install()
endfunction

function! coc#util#jumpTo(line, character) abort
  call coc#cursor#move_to(a:line, a:character)
endfunction

function! coc#util#has_float() abort
  return coc#float#has_float()
endfunction

function! coc#util#get_float() abort
  return get(coc#float#get_float_win_list(), -1)
endfunction

function! coc#util#float_hide() abort
  return coc#float#close_all()
endfunction

function! coc#util#close_floats() abort
  return coc#float#close_all()
endfunction

function! coc#util#float_jump() abort
  call coc#float#jump()
endfunction

function! coc#util#float_scrollable() abort
  return coc#float#has_scroll()
endfunction

function! coc#util#float_scroll(forward) abort
  return coc#float#scroll(a:forward)
endfunction

function! coc#util#close_win(winid) abort
  call coc#window#close(a:winid)
endfunction

function! coc#util#has_preview() abort
  return coc#list#has_preview()
endfunction

function! coc#util#preview_info(lines, ...) abort
  call coc#ui#preview_info(a:lines, a:0 ? a:1 : '')
endfunction

function! coc#util#echo_messages(group, lines) abort
  call coc#ui#echo_messages(a:group, a:lines)
endfunction

" The text on the last row of the screen.
function! coc#util#echo_line() abort
  return trim(join(map(range(1, &columns), {_, column -> screenstring(&lines, column)}), ''))
endfunction

function! coc#util#clear_pos_matches(pattern, ...) abort
  call coc#highlight#clear_match_group(a:0 ? a:1 : 0, a:pattern)
endfunction
