vim9script
# The outside of a popup: its box, its scroll bar and its close button. lua/cocoon/ui/frame.lua is Neovim's backend.

export def All(): list<number>
  return filter(popup_list(), (_, winid) => get(popup_getpos(winid), 'visible') != 0)
enddef

export def Box(winid: number): dict<number>
  var place = popup_getpos(winid)
  return {row: place.line - 1, col: place.col - 1, width: place.width, height: place.height}
enddef

# The scroll bar takes the place of the padding on the right.
export def Dress(winid: number, scrolls: bool, conduct: dict<any>)
  popup_setoptions(winid, {
    scrollbar: scrolls, padding: [0, scrolls ? 0 : 1, 0, 1], firstline: 1,
    scrollbarhighlight: 'CocFloatSbar', thumbhighlight: 'CocFloatThumb',
    close: conduct.close ? 'button' : 'none', cursorline: conduct.cursorline ? 1 : 0,
    callback: (closed, _) => timer_start(0, (_) => cocoon#ui#popup#sweep()),
  })
enddef

# The first line that shows, the number of lines that do, and the number of all.
export def View(winid: number): list<number>
  var place = popup_getpos(winid)
  return [max([popup_getoptions(winid).firstline, 1]), place.core_height, line('$', winid)]
enddef

export def ScrollTo(winid: number, top: number)
  popup_setoptions(winid, {firstline: top})
enddef

# Any key that does not scroll or close the popup goes to the buffer, as do those after it.
def Filter(winid: number, key: string): bool
  var [top: number, height: number, total: number] = View(winid)
  var steps = {j: 1, k: -1, g: -total, G: total, ["\<C-d>"]: height / 2, ["\<C-u>"]: -height / 2, ["\<C-f>"]: height, ["\<C-b>"]: -height}
  if has_key(steps, key)
    ScrollTo(winid, max([min([top + steps[key], total - height + 1]), 1]))
  elseif key == 'q' || key == "\<Esc>"
    Close(winid)
  else
    if key != "\<CursorHold>"
      popup_setoptions(winid, {filter: (_, _) => false})
    endif
    return false
  endif
  return true
enddef

# The cursor cannot enter a popup, so one that has more to show takes the keys that scroll.
export def ToggleFocus(winid: number): bool
  var [_, height, total] = View(winid)
  if total > height
    popup_setoptions(winid, {filter: Filter, filtermode: 'n'})
  endif
  return total > height
enddef

export def Close(winid: number)
  popup_close(winid, -1)
enddef
