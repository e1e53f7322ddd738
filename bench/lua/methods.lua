local Account = {}
Account.__index = Account

function Account:Deposit(amount) self.balance = self.balance + amount end
function Account:GetBalance() return self.balance end

return function()
  local account = setmetatable({ balance = 0 }, Account)
  for turn = 1, 80000 do
    if account:GetBalance() < 1e6 then account:Deposit(turn % 5) end
  end
  return account:GetBalance()
end
