/** Lua 5.1's `module`, and the part of `package` that the game uses. */

import { fn, type Lua, LuaTable } from "../../../runtime/mod.ts";

const STANDARD_LIBRARIES = "_G bit coroutine debug jit math os package string table utf8".split(
  " ",
);

export function installModules(lua: Lua): void {
  const setEnvironment = lua.lookUp("debug", "setfenv");
  const loaded = lua.globals.subtable("package").subtable("loaded");
  for (const name of STANDARD_LIBRARIES) loaded.set(name, lua.globals.subtable(name));

  /** The global table with a dotted name, which is made if need be. */
  function tableNamed(name: string): LuaTable {
    return name.split(".").reduce((parent, key) => {
      const existing = parent.get(key);
      if (existing === undefined || existing instanceof LuaTable) return parent.subtable(key);
      throw new Error(`name conflict for module '${name}'`);
    }, lua.globals);
  }

  lua.api.globals("shared", {
    module: fn(
      "name: string, ...options: any",
      "Makes a global table the calling file's environment, and passes it to each option.",
      (name, options) => {
        const existing = loaded.get(name);
        const module = existing instanceof LuaTable ? existing : tableNamed(name);
        loaded.set(name, module);
        if (module.get("_NAME") === undefined) {
          module.set("_M", module);
          module.set("_NAME", name);
          module.set("_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
        }
        const [caller] = lua.frames(1, 1);
        if (!caller || caller.line < 0) throw new Error("no calling Lua function");
        lua.call(setEnvironment, caller.fn, module);
        for (const option of options) lua.call(option, module);
      },
    ),
  });

  lua.api.library("package", "shared", {
    seeall: fn("module: table", "Lets a module read global variables.", (module) => {
      (module.metatable ??= new LuaTable()).set("__index", lua.globals);
    }),
  });
}
