-- A television that everyone can watch, and only its owner controls. Spawn it from the menu.
AddCSLuaFile()

ENT.Type = "anim"
ENT.Base = "gmod_playx"
ENT.PrintName = "Television"
ENT.Category = "PlayX"
ENT.Spawnable = true

list.Add("PlayXScreenClasses", "owned_tv")

function ENT:SetupDataTables()
	self:NetworkVar("Entity", 0, "Holder")
end

if CLIENT then return end

ENT.DefaultModel = "models/props/cs_office/tv_plasma.mdl"

function ENT:SpawnFunction(ply, trace, class)
	if not trace.Hit then return end

	local tv = ents.Create(class)
	tv:SetPos(trace.HitPos + trace.HitNormal * 32)
	tv:SetAngles(Angle(0, ply:EyeAngles().yaw + 180, 0))
	tv:SetName(ply:Nick() .. "'s television")
	tv:SetHolder(ply)
	tv:Spawn()
	return tv
end

-- Its owner watches from the start. Others tune in, and out again, by using it.
function ENT:ShouldAutoSubscribe(ply)
	return ply == self:GetHolder()
end

function ENT:Use(ply)
	if not ply:IsPlayer() then return end
	if not self:Subscribe(ply) then self:Unsubscribe(ply) end
end

hook.Add("PlayXIsPermitted", "owned_tv", function(ply, screen)
	if IsValid(screen) and screen:GetClass() == "owned_tv" then return ply == screen:GetHolder() end
end)

-- A command that names no screen goes to the player's own television, wherever that stands.
hook.Add("PlayXSelectInstance", "owned_tv", function(ply, named)
	if named or not ply then return end
	for _, tv in ipairs(ents.FindByClass("owned_tv")) do
		if tv:GetHolder() == ply then return tv end
	end
end)
