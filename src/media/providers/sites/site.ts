/** What the providers for media sites share. */

import type { z as Zod } from "zod";
import type { Variable } from "../../../console/variable.ts";
import { parseLink, tidy } from "../links.ts";
import { checkStatus, type FailureReason, MediaError } from "../media-error.ts";
import { lookUp } from "../metadata.ts";
import type { Metadata, Playable, Playback, Provider, ProviderContext } from "../provider.ts";

/** One video, track or channel. */
export interface Item extends Partial<Playback> {
  /** The site's own link to it, with no start time. */
  readonly uri: string;
  readonly start?: number;
  query(): Promise<Metadata>;
}

export interface Site {
  /** Of the provider and of its handler. */
  readonly name: Playback["handler"];
  readLink(url: URL): Item | undefined;
  /** The link for a bare ID or name. */
  linkTo(id: string): string;
}

export function siteProvider({ name, readLink, linkTo }: Site): Provider {
  const read = (uri: string): Item | undefined => {
    const url = parseLink(uri);
    return url && readLink(url);
  };
  return {
    name,
    label: name,
    detect(uri): string | undefined {
      const item = read(uri);
      return item?.start ? `${item.uri}#t=${item.start}` : item?.uri;
    },
    getPlayer(uri): Playable | undefined {
      const item = read(/^[\w/-]+$/.test(tidy(uri)) ? linkTo(tidy(uri)) : uri);
      if (!item) return undefined;
      const { query, ...playback } = item;
      return {
        provider: name,
        handler: name,
        handlerArgs: {},
        isResumable: true,
        isLowFramerate: false,
        ...playback,
        queryMetadata: () => lookUp(query().then((found) => ({ url: item.uri, ...found }))),
      };
    },
  };
}

export interface Question<Answer> {
  readonly site: string;
  readonly endpoint: string;
  readonly parameters: Record<string, string>;
  readonly headers?: Record<string, string>;
  /** What the site means by a status, where that is not HTTP's own meaning. */
  readonly failures?: Record<number, FailureReason>;
  /** A function, so that zod is loaded only once a site is asked. */
  shape(z: typeof Zod): Zod.ZodType<Answer>;
}

const MAX_REPLY_BYTES = 1024 * 1024;
const KEY_REFUSALS = [400, 401, 403, 429];

/** Gets a JSON reply of a known shape. */
export async function ask<Answer>(
  context: ProviderContext,
  question: Question<Answer>,
): Promise<Answer> {
  return await readAnswer(question, await send(context, question));
}

/** Gives nothing if the key is unset or the site won't answer to it: ask without it then. */
export async function askWithKey<Answer>(
  context: ProviderContext,
  key: Variable,
  question: Question<Answer>,
): Promise<Answer | undefined> {
  if (key.value === "") return undefined;
  const reply = await send(context, question);
  if (!KEY_REFUSALS.includes(reply.status)) return await readAnswer(question, reply);
  context.keys.reportRefusal(key, reply.status);
}

interface TextReply {
  readonly status: number;
  readonly text: string;
}

async function send({ fetcher }: ProviderContext, question: Question<unknown>): Promise<TextReply> {
  const { endpoint, parameters, headers } = question;
  using reply = await fetcher.open(`${endpoint}?${new URLSearchParams(parameters)}`, { headers });
  const text = new TextDecoder().decode(await reply.readAll(MAX_REPLY_BYTES));
  return { status: reply.status, text };
}

async function readAnswer<Answer>(
  { site, failures, shape }: Question<Answer>,
  { status, text }: TextReply,
): Promise<Answer> {
  const reason = failures?.[status];
  if (reason) throw new MediaError(reason, `${site} answered with status ${status}`);
  checkStatus(status, site);
  const { z } = await import("zod");
  try {
    return shape(z).parse(JSON.parse(text));
  } catch {
    throw new MediaError("unreachable", `${site} sent a reply that is not in its documented form`);
  }
}

/** A reply by oembed.com, with the fields that Vimeo and SoundCloud add. */
export async function askOEmbed(
  context: ProviderContext,
  question: Pick<Question<unknown>, "site" | "endpoint" | "failures">,
  url: string,
): Promise<Metadata> {
  const answer = await ask(context, {
    ...question,
    parameters: { format: "json", url },
    shape: (z) =>
      z.object({
        type: z.string(),
        title: z.string().nullish(),
        author_name: z.string().nullish(),
        description: z.string().nullish(),
        thumbnail_url: z.string().nullish(),
        duration: z.number().nullish(),
        domain_status_code: z.number().nullish(),
      }),
  });
  if (answer.domain_status_code === 403) {
    throw new MediaError("non-embeddable", `its owner lets only certain sites show it`);
  }
  return {
    title: answer.title ?? undefined,
    submitter: answer.author_name ?? undefined,
    description: answer.description ?? undefined,
    thumbnail: answer.thumbnail_url ?? undefined,
    length: answer.duration ?? undefined,
  };
}
