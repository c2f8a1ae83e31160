" Defines the signs of diagnostics, and keeps those that the user has defined.

let s:neovim_names = {'Error': 'Error', 'Warning': 'Warn', 'Info': 'Info', 'Hint': 'Hint'}
" By name: the definition as we left it, and the user's own.
let s:ours = {}
let s:theirs = {}

function! s:definition(name) abort
  return get(sign_getdefined(a:name), 0, {})
endfunction

" The text that the user has given to Neovim's sign for a severity, in the current way or the older one.
function! s:neovim_text(severity) abort
  if !has('nvim')
    return ''
  endif
  let name = s:neovim_names[a:severity]
  let texts = luaeval("type(vim.diagnostic.config().signs) == 'table' and vim.diagnostic.config().signs.text ~= nil")
        \ ? [luaeval('vim.diagnostic.config().signs.text[vim.diagnostic.severity[_A]]', toupper(name)),
        \   luaeval('vim.diagnostic.config().signs.text[_A]', toupper(name))] : []
  call add(texts, get(s:definition('DiagnosticSign' . name), 'text', ''))
  return get(filter(texts, {_, text -> type(text) == v:t_string && strdisplaywidth(text) =~# '^[12]$'}), 0, '')
endfunction

" A setting comes first, then the user's sign of our name, then their sign for Neovim, and last our default.
function! cocoon#feature#signs#define(texts, with_line_numbers) abort
  for [severity, setting] in items(a:texts)
    let name = 'Coc' . severity
    let found = s:definition(name)
    if found !=# get(s:ours, name, {})
      let s:theirs[name] = found
    endif
    let sign = {'texthl': name . 'Sign', 'linehl': name . 'Line'}
    call extend(sign, a:with_line_numbers ? {'numhl': sign.texthl} : {})
    call extend(sign, get(s:theirs, name, {}))
    if setting.isSet || !has_key(sign, 'text')
      let borrowed = setting.isSet ? '' : s:neovim_text(severity)
      let sign.text = empty(borrowed) ? setting.text : borrowed
    endif
    if !empty(found)
      call sign_undefine(name)
    endif
    call sign_define(name, filter(sign, {key, value -> key !=# 'name' && !empty(value)}))
    let s:ours[name] = s:definition(name)
  endfor
endfunction
