/** The baseline: Hono, passing each message on to every socket. */

import { Hono } from "hono";

const sockets = new Set<WebSocket>();
const app = new Hono().get("/ws", (context) => {
  const { socket, response } = Deno.upgradeWebSocket(context.req.raw);
  socket.onopen = () => sockets.add(socket);
  socket.onclose = () => sockets.delete(socket);
  socket.onmessage = ({ data }) => sockets.forEach((each) => each.send(data));
  return response;
});

Deno.serve({
  hostname: "127.0.0.1",
  port: 0,
  onListen: ({ port }) => console.log(`Listening on http://127.0.0.1:${port}`),
}, app.fetch);
