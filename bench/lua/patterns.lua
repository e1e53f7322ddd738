local text = string.rep("alice=12, bob=345; the quick brown fox [jumps] over it. ", 20)

return function()
  local total = 0
  for _ = 1, 100 do
    for name, score in text:gmatch("(%a+)=(%d+)") do total = total + #name + #score end
    total = total + #text:gsub("%s+", "_") + #text:gsub("%b[]", string.upper)
    total = total + #text:match("^%s*(.-)%s*$") + text:find("over it%. $")
  end
  return total
end
