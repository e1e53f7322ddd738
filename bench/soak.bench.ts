/** Whether a room that people keep coming to and leaving, and whose mods keep changing, leaks. */

import { folderWith } from "../tests/support/files.ts";
import { until } from "../tests/support/web.ts";
import { ServerProcess } from "./crowd/server-process.ts";
import { arriving, checkServed, Viewer } from "./crowd/viewer.ts";
import { ratioRow, type Row } from "./measure.ts";

const [WARMING_ROUNDS, SOAKING_ROUNDS] = [20, 30];
const VIEWERS_PER_ROUND = 50;

/** Each viewer owns a scripted entity and a falling prop, and the first of a round a screen. */
const MOD = `
  util.AddNetworkString("soak")
  local function give(ply, class)
    local entity = ents.Create(class)
    entity:SetModel("models/props_junk/wood_crate001a.mdl")
    entity:SetPos(Vector(ply:EntIndex() % 8 * 64 - 256, math.floor(ply:EntIndex() / 8) * 64, 200))
    entity:Spawn()
    ply:DeleteOnRemove(entity)
    return entity
  end
  hook.Add("PlayerInitialSpawn", "Soak", function(ply)
    give(ply, "soak_counter")
    give(ply, "prop_physics")
    if player.GetCount() == 1 then give(ply, "gmod_playx"):OpenMedia("", "timecode.webm", 0) end
    net.Start("soak") net.WriteString(ply:Nick()) net.Send(ply)
  end)
  timer.Create("Soak", 0.05, 0, function()
    if player.GetCount() == 0 and #ents.FindByClass("soak_counter") == 0 and SOAK_IS_WAITING then
      SOAK_IS_WAITING = false
      print("Empty")
    end
  end)`;

const ENTITY = `
  AddCSLuaFile()
  ENT.Type = "anim"
  function ENT:SetupDataTables() self:NetworkVar("Int", 0, "Count") end
  function ENT:Initialize() hook.Add("PlayerSay", self, function() self:SetCount(1) end) end
  function ENT:Think() self:SetNWFloat("Age", CurTime()) end`;

const FILES = {
  "mods/soak/lua/autorun/server/soak.lua": MOD,
  "mods/soak/lua/entities/soak_counter.lua": ENTITY,
};

export default async function measureSoak(): Promise<Row[]> {
  using root = folderWith(FILES);
  await using room = await ServerProcess.moonstage(root.path);

  async function playRound(round: number): Promise<void> {
    const viewers = await arriving(VIEWERS_PER_ROUND, 0, (name) => Viewer.join(room.url, name));
    viewers.forEach((viewer) => viewer.walk());
    viewers[0].send({ type: "say", text: `Round ${round}` });
    viewers[1].send({ type: "roster.watch", isWatching: true });
    await room.expect(/(?=.*Reloaded file)(?=.*Reloaded entity)/s, () => {
      for (const [name, code] of Object.entries(FILES)) root.write(name, `${code} -- ${round}`);
    });
    await until(() => viewers.every(({ hasArrived }) => hasArrived));
    checkServed(viewers);
    await Promise.all(viewers.map((viewer) => viewer.close()));
    await room.expect(/Empty/, () => room.type("lua_run SOAK_IS_WAITING = true"));
  }

  for (let round = 0; round < WARMING_ROUNDS; round++) await playRound(round);
  const warm = await room.usageWithoutGarbage();
  for (let round = 0; round < SOAKING_ROUNDS; round++) await playRound(WARMING_ROUNDS + round);
  const soaked = await room.usageWithoutGarbage();

  const row = (name: string, measure: "heapMegabytes" | "residentMegabytes"): Row =>
    ratioRow(
      `${name} after a soak, against warmed up`,
      [soaked[measure], warm[measure]],
      1.1,
      "MB",
    );
  return [row("heap", "heapMegabytes"), row("resident memory", "residentMegabytes")];
}
