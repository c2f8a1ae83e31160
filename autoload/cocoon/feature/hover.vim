" Shows documentation in the preview window.

function! cocoon#feature#hover#preview(page, height) abort
  let origin = win_getid()
  pclose
  call cocoon#base#scratch#show('cocoon://hover', map(copy(a:page.lines), 'v:val.text'), 'keepalt ' . a:height . 'split')
  setlocal previewwindow winfixheight wrap linebreak nonumber norelativenumber nolist nofoldenable
  let highlights = []
  for line in range(len(a:page.lines))
    let highlights += map(copy(a:page.lines[line].spans), {_, span -> {'group': span[2],
          \ 'range': {'start': {'line': line, 'character': span[0]}, 'end': {'line': line, 'character': span[1]}}}})
  endfor
  call cocoon#rpc#task#run('decor.set', bufnr(), 'hover', {'highlights': highlights})
  call cocoon#ui#syntax#highlight(win_getid(), a:page.code)
  call win_gotoid(origin)
endfunction
