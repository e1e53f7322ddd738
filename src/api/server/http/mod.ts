import { Flag } from "../../../console/variable.ts";
import { Fetcher } from "../../../media/fetch/fetcher.ts";
import { installRequests } from "../../shared/http/requests.ts";
import type { Server } from "../server.ts";
import { guardedRequester } from "./requester.ts";

export interface HttpService {
  /** Every outgoing request goes through this. */
  readonly fetcher: Fetcher;
}

export function installHttp(server: Server): HttpService {
  const allowed = server.console.addVariable({
    name: "http_allow_private",
    defaultValue: "0",
    help: "Private addresses that may be fetched: 0 for none, 1 for all, or a list of hosts.",
    flags: Flag.PROTECTED,
  });
  const fetcher = new Fetcher({
    resolveHost: server.options.resolveHost,
    transport: server.options.httpTransport,
    allowsPrivate: ({ host, hostname }) =>
      allowed.value.toLowerCase().split(/[\s,]+/).some((entry) =>
        entry === "1" || entry === host || entry === hostname
      ),
  });
  server.closing.listen(() => fetcher.close());
  installRequests(server, guardedRequester(fetcher, server.output));
  return { fetcher };
}
