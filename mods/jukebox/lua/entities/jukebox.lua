-- A jukebox in which anyone may queue a song, as long as it is not too long. Admins may do the rest.
AddCSLuaFile()

ENT.Type = "anim"
ENT.Base = "gmod_playx"
ENT.PrintName = "Jukebox"
ENT.Category = "PlayX"
ENT.Spawnable = true

list.Add("PlayXScreenClasses", "jukebox")

if CLIENT then return end

DEFINE_BASECLASS("gmod_playx")

-- In seconds. A longer item is dropped, and one of unknown length is cut off here.
ENT.MaxQueuedLength = 8 * 60
ENT.SongsPerPlayer = 3
ENT.DefaultModel = "models/props_lab/citizenradio.mdl"

-- Strangers choose what plays here, so web pages and Flash, which run scripts, are left out.
local NOT_MUSIC = { StaticWeb = true, Flash = true, FlashMovie = true, Image = true, AnimatedImage = true }
local ONLY_MUSIC = "The jukebox plays only music"

-- A link that looks like a song can lead to anything. This is asked again once that is known.
function ENT:MediaOpen(provider, ...)
	if NOT_MUSIC[provider] then return false, ONLY_MUSIC end
	return BaseClass.MediaOpen(self, provider, ...)
end

local function isJukebox(screen)
	return IsValid(screen) and screen:GetClass() == "jukebox"
end

-- Without an answer, the usual rule holds: admins do everything, and the others vote.
hook.Add("PlayXIsPermitted", "jukebox", function(ply, screen, action)
	if isJukebox(screen) and action == "queue" then return true end
end)

hook.Add("PlayXQueueAdd", "jukebox", function(screen, provider, uri, start, ply)
	if not isJukebox(screen) or not IsValid(ply) then return end
	if NOT_MUSIC[provider] then return false, ONLY_MUSIC end

	local waiting = 0
	for _, song in ipairs(screen:GetQueue()) do
		if song.URI == uri then return false, "That song is already waiting" end
		if song.AddedBySteamID == ply:SteamID() then waiting = waiting + 1 end
	end
	if waiting >= screen.SongsPerPlayer then return false, "Wait until one of your songs has played" end
end)
