" Namespaces and extended marks. A mark is a text property with the mark's id; its virtual text is further
" properties, whose ids Vim chooses.

let s:api = {}
let s:namespaces = {}
let s:last_namespace = 0
" For each namespace, the details that each of its property types stands for.
let s:types = {}
" Added to a mark's id, to keep clear of the properties of other plugins.
let s:id_offset = max([get(g:, 'coc_text_prop_offset', 1000), 0])
let s:end_of_line = 0x7fffffff

function! cocoon#extension#api#extmark#functions() abort
  return s:api
endfunction

function! s:api.create_namespace(name) abort
  if has_key(s:namespaces, a:name)
    return s:namespaces[a:name]
  endif
  let s:last_namespace += 1
  if !empty(a:name)
    let s:namespaces[a:name] = s:last_namespace
  endif
  return s:last_namespace
endfunction

function! s:api.get_namespaces() abort
  return copy(s:namespaces)
endfunction

" What a buffer knows of a namespace: the "last" id given out, and the virtual "texts" of its marks.
function! s:state(bufnr, namespace) abort
  let states = extend(getbufvar(a:bufnr, ''), {'cocoon_extmarks': {}}, 'keep').cocoon_extmarks
  return extend(states, {a:namespace: {'last': 0, 'texts': {}}}, 'keep')[a:namespace]
endfunction

function! s:type_names(namespace) abort
  return a:namespace < 0 ? flatten(map(values(s:types), 'keys(v:val)')) : keys(get(s:types, a:namespace, {}))
endfunction

function! s:type(namespace, group, options) abort
  let group = type(a:group) == v:t_list ? get(a:group, -1, '') : a:group
  let type = {'priority': get(a:options, 'priority'), 'combine': get(a:options, 'hl_mode', '') !=# 'replace',
        \ 'start_incl': !get(a:options, 'right_gravity', 1), 'end_incl': !!get(a:options, 'end_right_gravity')}
  let name = printf('cocoon:api%d:%s:%d:%d%d%d', a:namespace, group, type.priority, type.combine, type.start_incl, type.end_incl)
  let known = extend(s:types, {a:namespace: {}}, 'keep')[a:namespace]
  if !has_key(known, name)
    if !empty(group)
      " As in Neovim, a group may get its colours after its first use.
      call hlset(hlexists(group) ? [] : [{'name': group, 'cleared': v:true}])
      let type.highlight = group
    endif
    call prop_type_add(name, type)
    let known[name] = extend({'priority': type.priority}, empty(group) ? {} : {'hl_group': group})
  endif
  return name
endfunction

" A property has one highlight, so the chunks of a text that has a line or an edge to itself take the last one's.
function! s:joined(chunks) abort
  return empty(a:chunks) ? [] : [[join(mapnew(a:chunks, 'v:val[0]'), ''), get(a:chunks[-1], 1, '')]]
endfunction

" Gives the ids of the properties.
function! s:add_texts(bufnr, namespace, line, column, options) abort
  let place = get({'eol': 'after', 'right_align': 'right'}, get(a:options, 'virt_text_pos', 'eol'), 'inline')
  let chunks = get(a:options, 'virt_text', [])
  let texts = mapnew(place ==# 'right' ? s:joined(chunks) : chunks, {_, chunk -> [chunk, place]})
  for chunks in get(a:options, 'virt_lines', [])
    let texts += map(s:joined(chunks), {_, chunk -> [chunk, get(a:options, 'virt_lines_above') ? 'above' : 'below']})
  endfor
  let ids = []
  for [chunk, place] in filter(texts, '!empty(v:val[0][0])')
    let property = {'bufnr': a:bufnr, 'type': s:type(a:namespace, get(chunk, 1, ''), a:options), 'text': chunk[0]}
    if place !=# 'inline'
      call extend(property, {'text_align': place, 'text_wrap': get(a:options, 'text_wrap', 'truncate'),
            \ 'text_padding_left': place ==# 'after' && empty(ids)})
    endif
    call add(ids, prop_add(a:line + 1, place ==# 'inline' ? a:column + 1 : 0, property))
  endfor
  return ids
endfunction

function! s:api.buf_set_extmark(buffer, namespace, line, column, options) abort
  let bufnr = cocoon#extension#api#buffer#number(a:buffer)
  let state = s:state(bufnr, a:namespace)
  let id = get(a:options, 'id', state.last + 1)
  if id <= state.last
    call s:api.buf_del_extmark(bufnr, a:namespace, id)
  endif
  let state.last = max([state.last, id])
  let last = get(a:options, 'end_row', get(a:options, 'end_line', a:line))
  call cocoon#sync#vim9#props#Add(a:line + 1, a:column + 1, {'bufnr': bufnr, 'id': s:id_offset + id,
        \ 'type': s:type(a:namespace, get(a:options, 'hl_group', ''), a:options),
        \ 'end_lnum': last + 1, 'end_col': get(a:options, 'end_col', last == a:line ? a:column : 0) + 1})
  if has_key(a:options, 'virt_text') || has_key(a:options, 'virt_lines')
    let state.texts[id] = {'ids': s:add_texts(bufnr, a:namespace, a:line, a:column, a:options),
          \ 'details': filter(copy(a:options), 'v:key =~# "^virt_"')}
  endif
  return id
endfunction

function! s:api.buf_del_extmark(buffer, namespace, id) abort
  let bufnr = cocoon#extension#api#buffer#number(a:buffer)
  let [texts, types] = [s:state(bufnr, a:namespace).texts, s:type_names(a:namespace)]
  let ids = has_key(texts, a:id) ? remove(texts, a:id).ids : []
  let Remove = {id -> prop_remove({'bufnr': bufnr, 'id': id, 'types': types, 'both': 1, 'all': 1})}
  " Vim reuses the ids of virtual text, so those of a mark that has gone mean nothing.
  if empty(types) || !Remove(s:id_offset + a:id)
    return v:false
  endif
  call map(ids, {_, id -> Remove(id)})
  return v:true
endfunction

function! s:api.buf_clear_namespace(buffer, namespace, start, end) abort
  let bufnr = cocoon#extension#api#buffer#number(a:buffer)
  let [total, types] = [getbufinfo(bufnr)[0].linecount, s:type_names(a:namespace)]
  let end = a:end < 0 ? total : min([a:end, total])
  if bufloaded(bufnr) && a:start < end && !empty(types)
    call cocoon#sync#vim9#props#Isolate(bufnr, a:start + 1, end, 'cocoon:api' . (a:namespace < 0 ? '' : a:namespace . ':'))
    call prop_remove({'bufnr': bufnr, 'types': types, 'all': 1}, a:start + 1, end)
  endif
  if a:start == 0 && end == total
    call filter(getbufvar(bufnr, 'cocoon_extmarks', {}), {namespace -> a:namespace >= 0 && namespace != a:namespace})
  endif
endfunction

function! s:api.buf_add_highlight(buffer, namespace, group, line, start, end) abort
  return cocoon#extension#extmarks#add(a:buffer, a:namespace, a:group, a:line, a:start, a:end)
endfunction

function! s:compare(a, b) abort
  return a:a[0] != a:b[0] ? a:a[0] - a:b[0] : a:a[1] - a:b[1]
endfunction

" Each mark as [id, line, column, details], in the order of the text.
function! s:marks(buffer, namespace) abort
  let bufnr = cocoon#extension#api#buffer#number(a:buffer)
  let [marks, types, texts] = [{}, s:type_names(a:namespace), s:state(bufnr, a:namespace).texts]
  for piece in empty(types) || !bufloaded(bufnr) ? [] : prop_list(1, {'bufnr': bufnr, 'end_lnum': -1, 'types': types})
    let piece.id = get(piece, 'id') - s:id_offset
    if piece.id > 0
      let details = extend(copy(s:types[a:namespace][piece.type]), has_key(texts, piece.id) ? texts[piece.id].details : {})
      call extend(marks, {piece.id: [piece.id, piece.lnum - 1, piece.col - 1, details]}, 'keep')
      call extend(marks[piece.id][3], {'end_row': piece.lnum - 1, 'end_col': piece.col - 1 + piece.length})
    endif
  endfor
  return sort(values(marks), {a, b -> s:compare(a[1:], b[1:]) ?? a[0] - b[0]})
endfunction

function! s:api.buf_get_extmark_by_id(buffer, namespace, id, options) abort
  let mark = get(filter(s:marks(a:buffer, a:namespace), 'v:val[0] == a:id'), 0, [])
  return mark[1 : get(a:options, 'details') ? 3 : 2]
endfunction

function! s:api.buf_get_extmarks(buffer, namespace, start, end, options) abort
  let bounds = mapnew([a:start, a:end], {_, bound -> type(bound) == v:t_list ? bound
        \ : bound > 0 ? s:api.buf_get_extmark_by_id(a:buffer, a:namespace, bound, {}) : [bound, bound]})
  let bounds = mapnew(bounds, {_, bound -> mapnew(bound, 'v:val < 0 ? s:end_of_line : v:val')})
  let backwards = s:compare(bounds[0], bounds[1]) > 0
  let [from, to] = backwards ? reverse(bounds) : bounds
  let marks = filter(s:marks(a:buffer, a:namespace), {_, mark -> s:compare(mark[1:], from) >= 0 && s:compare(mark[1:], to) <= 0})
  let limit = get(a:options, 'limit', -1)
  let marks = slice(backwards ? reverse(marks) : marks, 0, limit < 0 ? len(marks) : limit)
  return map(marks, {_, mark -> get(a:options, 'details') ? mark : mark[:2]})
endfunction
