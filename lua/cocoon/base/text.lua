-- Converts between bytes and the UTF-16 units in which the core counts.
local M = {}

-- A counter notes its place in the text about this often.
local CHECKPOINT_UNITS = 256

--- The index of the first byte from `index` on that is NUL or not ASCII, or one past the end.
local function skip_ascii(text, index)
  return text:match('^[\1-\127]*()', index)
end

--- The length of the character that starts at `index`; 0 for a byte that is not UTF-8.
local function sequence_at(text, index)
  local lead = text:byte(index)
  if lead < 0x80 then
    return 1
  end
  local length = lead < 0xc2 and 0 or lead < 0xe0 and 2 or lead < 0xf0 and 3 or lead < 0xf5 and 4 or 0
  for next = index + 1, index + length - 1 do
    local byte = text:byte(next)
    if not byte or byte < 0x80 or byte > 0xbf then
      return 0
    end
  end
  return length
end

--- The bytes and units before the first character that starts at or after unit `wanted`, from an earlier such pair.
local function advance(text, bytes, units, wanted)
  while units < wanted and bytes < #text do
    local length = sequence_at(text, bytes + 1)
    bytes = bytes + math.max(length, 1)
    units = units + (length == 4 and 2 or 1)
  end
  return bytes, units
end

--- The bytes in the first `units` of `text`, or in all of it if it is shorter.
function M.bytes(text, units)
  return (advance(text, 0, 0, units))
end

--- A function of `units` that does what `bytes` does. All of its calls together walk through `text` about once.
function M.counter(text)
  if skip_ascii(text, 1) > #text then
    return function(units)
      return math.min(units, #text)
    end
  end
  local checkpoints = { [0] = { 0, 0 } }
  return function(units)
    local index = math.floor(math.max(math.min(units, #text), 0) / CHECKPOINT_UNITS)
    for next = #checkpoints + 1, index do
      local last = checkpoints[next - 1]
      checkpoints[next] = { advance(text, last[1], last[2], next * CHECKPOINT_UNITS) }
    end
    return (advance(text, checkpoints[index][1], checkpoints[index][2], units))
  end
end

--- A buffer's line as Vim would send it: U+FFFD for each byte that is not UTF-8, and a line feed for NUL.
function M.sendable(line)
  local parts, from, index = {}, 1, skip_ascii(line, 1)
  while index <= #line do
    local length = sequence_at(line, index)
    if length == 0 or line:byte(index) == 0 then
      parts[#parts + 1] = line:sub(from, index - 1) .. (length == 0 and '\239\191\189' or '\n')
      from = index + 1
    end
    index = index + math.max(length, 1)
    if length == 1 then
      index = skip_ascii(line, index)
    end
  end
  return from == 1 and line or table.concat(parts) .. line:sub(from)
end

return M
