return function()
  local total = 0
  for _ = 1, 10 do
    local list, byName = {}, {}
    for index = 1, 4000 do list[#list + 1] = { id = index, weight = index % 7 } end
    for _, item in ipairs(list) do byName["item" .. item.id % 500] = item end
    for _, item in pairs(byName) do total = total + item.weight end
  end
  return total
end
