-- Counts each player's time on the server and deaths, and shows them with `stats [NAME]`.

local SAVE_SECONDS = 60
local MAX_LISTED = 10

local records = moonstage.OpenRecords("playtime.txt", {
	columns = { "id:string", "playtime:number", "deaths:number", "name:string" },
})

-- A player's record with the time that has not been saved yet, and that time.
local function currentRecord(ply)
	local record = records:Get(ply:SteamID()) or { playtime = 0, deaths = 0 }
	local unsaved = math.floor(CurTime() - (ply.PlaytimeSavedAt or CurTime()))
	record.playtime = record.playtime + unsaved
	record.name = ply:Nick()
	return record, unsaved
end

local function save(ply, newDeaths)
	if ply:IsBot() then return end
	local record, unsaved = currentRecord(ply)
	record.deaths = record.deaths + (newDeaths or 0)
	records:Set(ply:SteamID(), record)
	ply.PlaytimeSavedAt = (ply.PlaytimeSavedAt or CurTime()) + unsaved
end

hook.Add("PlayerInitialSpawn", "Playtime", function(ply) ply.PlaytimeSavedAt = CurTime() end)
hook.Add("PostPlayerDeath", "Playtime", function(ply) save(ply, 1) end)
hook.Add("PlayerDisconnected", "Playtime", function(ply) save(ply) end)
hook.Add("ShutDown", "Playtime", function()
	for _, ply in ipairs(player.GetHumans()) do save(ply) end
end)

-- Each save waits for the disk, so a full room is saved a few players a second.
local second = 0
timer.Create("Playtime", 1, 0, function()
	second = second % SAVE_SECONDS + 1
	local players = player.GetHumans()
	for index = second, #players, SAVE_SECONDS do save(players[index]) end
end)

-- Everyone whose name holds the text, or whose SteamID it is, the longest playtime first.
local function search(text)
	local everyone = records:All()
	for _, ply in ipairs(player.GetHumans()) do everyone[ply:SteamID()] = currentRecord(ply) end

	local wanted, exact, partial = text:lower(), {}, {}
	for id, record in pairs(everyone) do
		local name = record.name:lower()
		if name == wanted or id:lower() == wanted then
			table.insert(exact, record)
		elseif name:find(wanted, 1, true) then
			table.insert(partial, record)
		end
	end
	local found = #exact > 0 and exact or partial
	table.sort(found, function(a, b)
		if a.playtime ~= b.playtime then return a.playtime > b.playtime end
		return a.name < b.name
	end)
	return found
end

local function describe(record)
	local seconds, deaths = record.playtime, record.deaths
	return string.format("%s: %d:%02d:%02d played, %d %s", record.name,
		seconds / 3600, seconds / 60 % 60, seconds % 60, deaths, deaths == 1 and "death" or "deaths")
end

local function stats(ply, _, args)
	local function reply(line)
		if IsValid(ply) then ply:PrintMessage(HUD_PRINTCONSOLE, line) else print(line) end
	end

	local text = table.concat(args, " ")
	local found = text == "" and IsValid(ply) and { (currentRecord(ply)) } or search(text)
	if #found == 0 then
		reply(text == "" and "Nobody has played yet" or string.format('No player matches "%s"', text))
	end
	for index = 1, math.min(#found, MAX_LISTED) do reply(describe(found[index])) end
	if #found > MAX_LISTED then reply(string.format("and %d more", #found - MAX_LISTED)) end
end

local function completeName(command, parameters)
	local typed, lines = parameters:gsub('"', ""):Trim():lower(), {}
	for _, ply in ipairs(player.GetHumans()) do
		local name = ply:Nick()
		if name:lower():find(typed, 1, true) then
			-- A quote in a name would end the argument, and the rest could run as a command.
			local argument = name:find('"', 1, true) and ply:SteamID() or name
			table.insert(lines, string.format('%s "%s"', command, argument))
		end
	end
	table.sort(lines)
	return lines
end

concommand.Add("stats", stats, completeName, "Shows playtime and deaths: yours, or a named player's.")
