return function()
  local total = 0
  for _ = 1, 40 do
    local parts = {}
    for index = 1, 500 do table.insert(parts, "line " .. index) end
    total = total + #table.concat(parts, "\n")
  end
  return total
end
