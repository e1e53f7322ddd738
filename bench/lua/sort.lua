return function()
  local numbers, players = {}, {}
  for index = 1, 3000 do
    numbers[index] = index * 7919 % 10007
    players[index] = { score = numbers[index] }
  end
  table.sort(numbers)
  table.sort(players, function(a, b) return a.score > b.score end)
  return numbers[100] + players[100].score
end
