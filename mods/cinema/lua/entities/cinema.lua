-- A projector that plays for those who come near its beam, and more quietly the further they are.
AddCSLuaFile()

ENT.Type = "anim"
ENT.Base = "gmod_playx"
ENT.PrintName = "Cinema"
ENT.Category = "PlayX"
ENT.Spawnable = true

-- Distances from the beam. Between the last two nothing changes, so that someone who stands at
-- the edge does not have the film start and stop at every step.
ENT.FullVolumeRange = 100
ENT.EnterRange = 400
ENT.LeaveRange = 550

list.Add("PlayXScreenClasses", "cinema")

if CLIENT then
	hook.Add("PlayXGetSoundMultiplier", "cinema", function(screen)
		if screen:GetClass() ~= "cinema" then return end

		local distance = screen:GetProjectedDistance(LocalPlayer():GetPos())
		return math.Clamp(math.Remap(distance, screen.FullVolumeRange, screen.LeaveRange, 100, 0), 0, 100)
	end)
	return
end

ENT.DefaultModel = "models/dav0r/camera.mdl"

function ENT:ShouldAutoSubscribe()
	return false
end

local function isInACinema(ply)
	for _, screen in ipairs(PlayX.GetSubscribed(ply)) do
		if screen:GetClass() == "cinema" then return true end
	end
	return false
end

function ENT:Think()
	local source, wall = self:GetSourcePos(), self:GetProjectionPos()
	for _, ply in ipairs(player.GetHumans()) do
		local distance = playxlib.PointLineSegmentDistance(source, wall, ply:GetPos())
		if distance > self.LeaveRange then
			self:Unsubscribe(ply)
		elseif distance < self.EnterRange and not self:IsSubscribed(ply) and not isInACinema(ply) then
			self:Subscribe(ply)
		end
	end

	self:NextThink(CurTime() + 0.5)
	return true
end
