vim9script
# Tracks which lines of each attached buffer the core has yet to see. lua/cocoon/sync/changes.lua is Neovim's backend.

# Beyond this many separate places, they and all that follow are reported as one.
const MOST_SPANS = 32
# An older Vim holds changes back until it redraws or is asked, which happens by the next key at the latest.
const UNBUFFERED = has('patch-9.1.1782')

# For each buffer: the "tick" and line "count" that the core has, and the "spans" that changed since, in order.
# A span is [first, lines it had, lines it has], and "first" counts from zero in the buffer as it is now.
var tracked: dict<dict<any>> = {}
# The buffers that are known to have such spans.
var dirty: dict<bool> = {}
var timer = 0

def Note(state: dict<any>, first: number, removed: number, added: number)
  var spans: list<list<number>> = state.spans
  var crowded: bool = state.crowded || len(spans) >= MOST_SPANS
  state.crowded = crowded
  var [start, stop, grown] = [first, first + removed, 0]
  var before: list<list<number>> = []
  var after: list<list<number>> = []
  for span in spans
    if !crowded && span[0] + span[2] < first
      add(before, span)
    elseif !crowded && span[0] > first + removed
      add(after, [span[0] + added - removed, span[1], span[2]])
    else
      start = min([start, span[0]])
      stop = max([stop, span[0] + span[2]])
      grown += span[2] - span[1]
    endif
  endfor
  state.spans = before + [[start, stop - start - grown, stop - start + added - removed]] + after
enddef

def OnChanges(bufnr: number, _, _, _, changes: list<dict<number>>)
  if has_key(tracked, bufnr)
    for change in changes
      Note(tracked[bufnr], change.lnum - 1, change.end - change.lnum, change.end - change.lnum + change.added)
    endfor
    tracked[bufnr].step = bufnr == bufnr() ? changenr() : -1
    Mark(bufnr)
  endif
enddef

# A keystroke reports its own change first, but a timer that changes a hidden buffer causes no event at all.
def Mark(bufnr: number)
  dirty[bufnr] = true
  timer = timer == 0 ? timer_start(0, Report) : timer
enddef

def Report(_)
  timer = 0
  if !cocoon#sync#report#paused()
    cocoon#sync#buffers#report_changes()
  endif
enddef

export def Attach(bufnr: number): list<string>
  listener_flush(bufnr)
  var lines = getbufline(bufnr, 1, '$')
  var listener = call('listener_add', [OnChanges, bufnr] + (UNBUFFERED ? [true] : []))
  tracked[bufnr] = {listener: listener, tick: getbufvar(bufnr, 'changedtick'), count: len(lines), spans: [],
    crowded: false, whole: false}
  return lines
enddef

export def Detach(bufnr: number)
  if has_key(tracked, bufnr)
    if has_key(dirty, bufnr)
      remove(dirty, bufnr)
    endif
    listener_remove(remove(tracked, bufnr).listener)
  endif
enddef

export def Invalidate(bufnr: number)
  if has_key(tracked, bufnr)
    tracked[bufnr].whole = true
    Mark(bufnr)
  endif
enddef

# The undo step of the current buffer's last change or, if that is not known, its present one.
export def LastStep(): number
  listener_flush()
  var step: number = get(get(tracked, bufnr(), {}), 'step', -1)
  return step < 0 ? changenr() : step
enddef

export def Size(bufnr: number): number
  return bufnr == bufnr() ? line2byte(line('$') + 1) - 1 : getfsize(getbufinfo(bufnr)[0].name)
enddef

# What has changed, or null. Whenever the spans do not account for the buffer, all of it is sent; with {trusted},
# a change tick that moved by itself is no sign of that.
export def Take(bufnr: number, trusted: bool): any
  if !has_key(tracked, bufnr) || !bufloaded(bufnr)
    return null
  endif
  listener_flush(bufnr)
  if has_key(dirty, bufnr) && remove(dirty, bufnr) && empty(dirty)
    timer_stop(timer)
    timer = 0
  endif
  var state = tracked[bufnr]
  var tick: number = getbufvar(bufnr, 'changedtick')
  if tick == state.tick && empty(state.spans) && !state.whole
    return null
  endif
  var total: number = bufnr == bufnr() ? line('$') : getbufinfo(bufnr)[0].linecount
  var expected: number = state.count
  var fits = true
  for [first, had, has] in state.spans
    expected += has - had
    fits = fits && had >= 0 && has >= 0 && first + has <= total
  endfor
  if state.whole || !fits || expected != total || (empty(state.spans) && !trusted)
    state.spans = [[0, state.count, total]]
  endif
  var patches: list<any> = []
  for [first, had, has] in state.spans
    add(patches, [first, had, has > 0 ? getbufline(bufnr, first + 1, first + has) : []])
  endfor
  var update = {bufnr: bufnr, since: state.tick, tick: tick, patches: patches}
  extend(state, {tick: tick, count: total, spans: [], crowded: false, whole: false})
  return update
enddef

# The updates of the current buffer, of {suspects}, and of those that a listener has told of. With {scan}, every
# buffer's change tick is compared too, which finds a change that is held back or that no listener hears of.
export def TakeAll(suspects: list<number>, scan: bool): list<any>
  var bufnrs = [bufnr()] + suspects
  for key in scan ? keys(tracked) : keys(dirty)
    if has_key(dirty, key) || getbufvar(str2nr(key), 'changedtick', 0) != tracked[key].tick
      add(bufnrs, str2nr(key))
    endif
  endfor
  var updates: list<any> = []
  for bufnr in bufnrs
    var update = Take(bufnr, false)
    if type(update) == v:t_dict
      add(updates, update)
    endif
  endfor
  return updates
enddef
