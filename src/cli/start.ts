import { Server } from "../api/server/server.ts";
import { LogOutput } from "../console/log-output.ts";
import { StandardOutput } from "../console/standard-output.ts";
import { Terminal } from "../console/terminal.ts";
import { SystemClock } from "../hooks/clock.ts";
import { listen } from "../web/mod.ts";
import { type CliCommand, parseFlags, parseNumberFlag, UsageError } from "./command.ts";
import { SERVER_FLAGS, SERVER_FLAGS_HELP, serverOptionsFrom } from "./server-flags.ts";

const STOP_SIGNALS: readonly Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP"];

export const command: CliCommand = {
  help: `Usage: moonstage start [--root DIR] [--addon DIR]... [--host H] [--port N] [--exec CMD]...

Serves DIR/mods, with storage in DIR/data, and reads console commands from standard input.

  --root DIR       Default: the current folder.
  --host H         The address to listen on. Default: 127.0.0.1.
  --port N         Default: 8080. 0 picks a free one.
  --timestamps     Start each line of output with the time.
${SERVER_FLAGS_HELP}`,

  async run(args) {
    const { values: flags, positionals } = parseFlags(args, {
      ...SERVER_FLAGS,
      host: { type: "string", default: "127.0.0.1" },
      port: { type: "string", default: "8080" },
      timestamps: { type: "boolean" },
    });
    if (positionals.length > 0) throw new UsageError(`Unexpected argument "${positionals[0]}"`);
    const port = parseNumberFlag(
      "--port",
      flags.port,
      "a port from 0 to 65535",
      (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
    );

    const clock = new SystemClock();
    const terminal = new Terminal(new StandardOutput());
    const output = new LogOutput(terminal, flags.timestamps ? () => clock.unix() : undefined);
    const server = new Server({ ...serverOptionsFrom(flags.root ?? ".", flags), clock, output });
    const { promise: stopRequested, resolve: requestStop } = Promise.withResolvers<void>();
    server.quitRequested.listen(requestStop);
    for (const signal of STOP_SIGNALS) Deno.addSignalListener(signal, requestStop);
    keepServingAfterFaults(server);

    // Listening comes first, so that a port in use is refused before any mod has run. Nothing is
    // served until this function next waits.
    const site = await listen(server, { host: flags.host, port });
    server.game.hotReload.watch();
    server.start();
    for (const line of flags.exec ?? []) server.console.execute(line);
    const stopTicking = server.ticker.run(clock);
    output.write(`Listening on ${site.url}\nOwner link (works once): ${site.ownerUrl}\n`);
    terminal.open(server.console, (line) => server.console.execute(line), requestStop);

    await stopRequested;
    terminal.close();
    stopTicking();
    server.close();
    await site.close();
    return 0;
  },
};

/** A fault in one request or callback must not end the room for everyone. */
function keepServingAfterFaults(server: Server): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    server.reportFault(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    server.reportFault(event.reason);
  });
}
