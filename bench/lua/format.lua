return function()
  local total = 0
  for turn = 1, 10000 do
    total = total + #string.format("%s has %5d points (%.2f%%)", "alice", turn, turn / 7)
  end
  return total
end
