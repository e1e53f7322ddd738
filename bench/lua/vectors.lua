return function()
  local position, velocity, gravity = Vector(0, 0, 0), Vector(4, 2, 8), Vector(0, 0, -1)
  local total = 0
  for _ = 1, 10000 do
    velocity = velocity + gravity * 0.25
    position = position + velocity * 0.25
    if position.z < 0 then velocity = Vector(velocity.x, velocity.y, 8) end
    total = total + velocity:Dot(gravity) + (position - velocity):Length()
  end
  return math.floor(total / 1e6)
end
