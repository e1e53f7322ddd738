/** Loaded ahead of a server under test. A signal makes it print what the process has used. */

import process from "node:process";

export interface Usage {
  /** User and system time, of all threads. */
  readonly cpuMilliseconds: number;
  readonly residentMegabytes: number;
  /** JavaScript's objects, and the buffers that they hold. */
  readonly heapMegabytes: number;
}

/** From `--expose-gc`. */
declare function gc(): void;

function report(): void {
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed, external } = Deno.memoryUsage();
  const usage: Usage = {
    cpuMilliseconds: (user + system) / 1000,
    residentMegabytes: rss / 2 ** 20,
    heapMegabytes: (heapUsed + external) / 2 ** 20,
  };
  console.log(`Usage ${JSON.stringify(usage)}`);
}

Deno.addSignalListener("SIGUSR2", report);
Deno.addSignalListener("SIGALRM", () => {
  gc();
  report();
});
