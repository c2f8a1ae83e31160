-- Converts between bytes and the UTF-16 units in which the core counts.
local M = {}

local function is_ascii(text)
  return text:find('^[\1-\127]*$') ~= nil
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

local function ascii_bytes(text, units)
  return math.min(units, #text)
end

local function any_bytes(text, units)
  local bytes = 0
  while units > 0 and bytes < #text do
    local length = sequence_at(text, bytes + 1)
    bytes = bytes + math.max(length, 1)
    units = units - (length == 4 and 2 or 1)
  end
  return bytes
end

--- The fastest function that does what `bytes` does, for one text.
function M.counter(text)
  return is_ascii(text) and ascii_bytes or any_bytes
end

--- The bytes in the first `units` of `text`, or in all of it if it is shorter.
function M.bytes(text, units)
  return M.counter(text)(text, units)
end

--- A buffer's line as Vim would send it: U+FFFD for each byte that is not UTF-8, and a line feed for NUL.
function M.sendable(line)
  if is_ascii(line) then
    return line
  end
  local parts, from, index = {}, 1, 1
  while index <= #line do
    local length = sequence_at(line, index)
    if length == 0 or line:byte(index) == 0 then
      parts[#parts + 1] = line:sub(from, index - 1) .. (length == 0 and '\239\191\189' or '\n')
      from = index + 1
    end
    index = index + math.max(length, 1)
  end
  return table.concat(parts) .. line:sub(from)
end

return M
