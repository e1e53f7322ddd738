import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";
import { until } from "../../support/web.ts";

Deno.test("a client's requests go through its browser, with no cookies and only over HTTP", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.fetch = async (url, { method, body, credentials }) => {
    if (url.includes("down")) throw new TypeError("Failed to fetch");
    return new Response(`${method} ${await new Response(body).text()} ${credentials}`, {
      status: 404,
    });
  };
  viewer.run(`
    heard = {}
    local function hear(body, _, _, status) table.insert(heard, body .. " " .. tostring(status)) end
    http.Post("https://up.example/", { a = "b c" }, hear, hear)
    http.Fetch("https://down.example/", hear, hear)
    http.Fetch("blob:secret", hear, hear)`);
  await until(async () => {
    await room.settle();
    return viewer.run("print(#heard)") === "3";
  });
  assert.equal(
    viewer.run(`table.sort(heard) print(table.concat(heard, "; "))`),
    "POST a=b%20c omit 404; invalid url nil; unsuccessful nil",
  );
});
