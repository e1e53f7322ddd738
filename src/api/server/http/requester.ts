import type { Output } from "../../../console/output.ts";
import { FetchError } from "../../../media/fetch/fetch-error.ts";
import type { Fetcher } from "../../../media/fetch/fetcher.ts";
import type { Requester } from "../../shared/http/requests.ts";

const MAX_BODY_BYTES = 32 * 1024 * 1024;

export function guardedRequester(fetcher: Fetcher, output: Output): Requester {
  let hasExplainedBlocking = false;
  return async ({ url, ...request }) => {
    try {
      using reply = await fetcher.open(url, request);
      return {
        status: reply.status,
        headers: reply.headers,
        body: await reply.readAll(MAX_BODY_BYTES),
      };
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      // The game has no word for a private address, so the host is told once.
      if (error.reason === "blocked" && !hasExplainedBlocking) {
        hasExplainedBlocking = true;
        output.writeError(`HTTP: ${error.message}\n`);
      }
      return ["invalid", "blocked"].includes(error.reason) ? "invalid url" : "unsuccessful";
    }
  };
}
