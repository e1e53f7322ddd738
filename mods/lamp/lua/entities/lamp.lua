-- A lamp to spawn from the menu. It falls, anyone can switch it, and it says who last did.
-- Copy this file under another name to start an entity of your own: the file names the class.
AddCSLuaFile()

ENT.Type = "anim"
ENT.Base = "base_gmodentity"
ENT.PrintName = "Lamp"
ENT.Category = "Furniture"
ENT.Information = "Use it to switch it on and off."
ENT.Spawnable = true

-- The server sets this, and every viewer can read it.
function ENT:SetupDataTables()
	self:NetworkVar("Bool", 0, "Lit")
end

if CLIENT then
	-- Runs each frame. DrawModel puts the lamp on the map, and text drawn here labels it.
	function ENT:Draw()
		self:DrawModel()
		if self:GetLit() then draw.SimpleText("On") end
	end
	return
end

local LIT, DARK = Color(255, 214, 102), Color(120, 128, 160)

function ENT:Initialize()
	self:SetModel("models/hunter/blocks/cube05x05x05.mdl") -- A box of half a block each way.
	self:SetColor(DARK)
	self:SetUseType(SIMPLE_USE) -- One Use for each press, however long the key is held.
	self:PhysicsInit(SOLID_VPHYSICS)
	self:PhysWake()
end

function ENT:Use(activator)
	self:SetLit(not self:GetLit())
	self:SetColor(self:GetLit() and LIT or DARK)
	if activator:IsPlayer() then self:SetOverlayText("Switched by " .. activator:Nick()) end
end
