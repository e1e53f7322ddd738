/** Picks single facts out of HTML and XML. The patterns take linear time, whatever the input. */

const MAX_TAGS = 500;

/** The attributes of each start tag with that name. Their names are in lower case. */
export function findTags(markup: string, name: string): Map<string, string>[] {
  const tags = markup.matchAll(new RegExp(`<(?:\\w+:)?${name}(\\s[^<>]*)?>`, "gi"));
  return tags.take(MAX_TAGS).map(([, attributes = ""]) =>
    new Map(
      attributes.matchAll(/\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g)
        .map(([, key, ...value]) => [key.toLowerCase(), value.join("")]),
    )
  ).toArray();
}

/** The text at the start of the first element with that name. */
export function textOfElement(markup: string, name: string): string | undefined {
  return new RegExp(`<(?:\\w+:)?${name}(?:\\s[^<>]*)?>([^<]*)`, "i").exec(markup)?.[1];
}
