import type { Client } from "../client.ts";

export function installClientMidi(_client: Client): void {}
