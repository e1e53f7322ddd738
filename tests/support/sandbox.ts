/** A spawnable block, which keeps a log of what happens to it. */
export const BLOCK = {
  "mods/block/lua/entities/block.lua": `
    AddCSLuaFile()
    ENT.Type, ENT.Base, ENT.PrintName, ENT.Spawnable = "anim", "base_gmodentity", "Block", true
    function ENT:SetupDataTables() self:NetworkVar("Int", 0, "Charge") end
    function ENT:Initialize()
      if CLIENT then return end
      self:SetModel(self.Shape or "models/hunter/blocks/cube05x05x05.mdl")
      self:PhysicsInit(SOLID_VPHYSICS)
    end
    function ENT:Use(activator, _, kind) print("used", activator:Nick(), kind) end

    function Block(x, y, z, shape)
      local block = ents.Create("block")
      block.Shape = shape
      block:SetPos(Vector(x, y, z))
      block:Spawn()
      return block, block:GetPhysicsObject()
    end
    function Rounded(v) return math.Round(v.x) + 0 .. " " .. math.Round(v.y) + 0 .. " " .. math.Round(v.z) + 0 end
  `,
};
