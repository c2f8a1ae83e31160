" Public functions: Neovim's API on Vim.

" Gives [error, result], with v:null for the one that there is not.
function! coc#api#call(method, args) abort
  try
    return [v:null, coc#compat#call(a:method, a:args)]
  catch
    return [v:exception, v:null]
  endtry
endfunction

function! coc#api#Get_api_info() abort
  return cocoon#extension#portable#api_info()
endfunction
