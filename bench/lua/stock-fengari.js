/** Runs a Lua file on fengari as it ships. */

import fengari from "fengari";

const { lauxlib, lua, lualib, to_luastring } = fengari;
const state = lauxlib.luaL_newstate();
lualib.luaL_openlibs(state);
if (lauxlib.luaL_dostring(state, to_luastring(Deno.readTextFileSync(Deno.args[0])))) {
  throw new Error(lua.lua_tojsstring(state, -1));
}
