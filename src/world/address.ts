/** Players' IP addresses, by way of the URL parser, which every command has loaded already. */

const IPV4 = /^\d+(\.\d+){3}$/;
const MAPPED_IPV4 = /^::ffff:(\w+):(\w+)$/;

/** The usual spelling of an IP address, without any port. Nothing if it is not an address. */
export function normalizeAddress(text: string): string | undefined {
  const bare = /^\[(.*)\](?::\d+)?$/.exec(text)?.[1] ?? /^([\d.]+):\d+$/.exec(text)?.[1] ?? text;
  if (IPV4.test(bare)) return hostOf(bare) === bare ? bare : undefined;
  const address = /^[\da-f:.]+$/i.test(bare) ? hostOf(`[${bare}]`)?.slice(1, -1) : undefined;
  const [, high, low] = MAPPED_IPV4.exec(address ?? "") ?? [];
  return low ? hostOf(`0x${high}${low.padStart(4, "0")}`) : address;
}

/** What limits and bans count as one address. An IPv6 subscriber has a whole /64 to choose from. */
export function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  const [head, tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail];
  return `${normalizeAddress(`${groups.slice(0, 4).join(":")}::`)}/64`;
}

function hostOf(text: string): string | undefined {
  return URL.parse(`http://${text}`)?.hostname;
}
