/** Times in media, as people write them. */

const AMOUNT = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const CLOCK = new RegExp(`^(?:(?:(\\d+):)?(\\d+):)?${AMOUNT}$`);
const UNITS = new RegExp(`^(?=.)(?:${AMOUNT}h *)?(?:${AMOUNT}m *)?(?:${AMOUNT}s?)?$`, "i");

/** Reads `90`, `1:30`, `1:02:03.5`, `90s`, `1m30s` or `#t=90`, with a sign or none. Empty is 0. */
export function parseTime(text: string): number | undefined {
  if (text.trim() === "") return 0;
  const [, sign, time] = /^#?(?:t=)?([+-]?)(.*)$/s.exec(text.trim())!;
  const match = CLOCK.exec(time) ?? UNITS.exec(time);
  if (!match) return undefined;
  const seconds = match.slice(1).reduce((total, part) => total * 60 + Number(part ?? 0), 0);
  if (!Number.isFinite(seconds)) return undefined;
  return sign === "-" ? 0 - seconds : seconds;
}

/** Minutes and seconds, as in `62:03`. */
export function formatTime(seconds: number): string {
  const whole = Math.floor(Math.abs(seconds));
  const sign = seconds <= -1 ? "-" : "";
  return `${sign}${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
