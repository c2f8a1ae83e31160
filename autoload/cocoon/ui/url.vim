" Hands addresses to the browser. The address is always an argument of its own, never part of a command line.

function! s:command(url) abort
  let custom = get(g:, 'coc_open_url_command', '')
  if has('win32')
    return (empty(custom) ? ['rundll32', 'url.dll,FileProtocolHandler'] : executable(custom) ? [custom] : split(custom)) + [a:url]
  elseif !empty(custom)
    return executable(custom) ? [custom, a:url] : ['sh', '-c', custom . ' "$1"', 'sh', a:url]
  endif
  let openers = filter(has('mac') ? ['open'] : ['xdg-open', 'wslview'], 'executable(v:val)')
  if empty(openers)
    throw 'Found no program to open links with; set g:coc_open_url_command'
  endif
  return [openers[0], a:url]
endfunction

function! s:ended(url, status) abort
  if a:status > 0
    call cocoon#rpc#message#echo(printf('The command that opens links ended with status %d for %s', a:status, a:url), 'error')
  endif
endfunction

function! cocoon#ui#url#open(url) abort
  if a:url !~? '^\%(https\=://\|ftp://\|mailto:\)[^[:cntrl:]]\+$'
    throw 'Only http, https, ftp and mailto links are opened, not ' . strtrans(a:url)
  endif
  let Ended = {_, status -> s:ended(a:url, status)}
  if has('nvim')
    call jobstart(s:command(a:url), {'detach': v:true, 'stdin': 'null', 'on_exit': Ended})
  else
    call job_start(s:command(a:url), {'stoponexit': '', 'in_io': 'null', 'out_io': 'null', 'err_io': 'null', 'exit_cb': Ended})
  endif
endfunction
