local heard = 0
for index = 1, 10 do
  hook.Add("Measured", "listener" .. index, function(amount) heard = heard + amount end)
end

return function()
  heard = 0
  for _ = 1, 8000 do hook.Run("Measured", 1) end
  return heard
end
