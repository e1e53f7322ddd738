/** Dates as C writes them, in the C locale. */

const DAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTH_NAMES =
  "January February March April May June July August September October November December".split(
    " ",
  );
const MILLISECONDS_PER_DAY = 86_400_000;

/** The fields of `os.date("*t")`. Months and days count from 1, and the week starts on Sunday. */
export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly min: number;
  readonly sec: number;
  readonly wday: number;
  readonly yday: number;
  readonly isdst: boolean;
}

interface Moment extends DateFields {
  readonly instant: Date;
  readonly isUniversal: boolean;
}

export function fieldsOf(instant: Date, isUniversal: boolean): DateFields {
  const offset = isUniversal ? 0 : instant.getTimezoneOffset();
  const wall = new Date(instant.getTime() - offset * 60_000);
  const year = wall.getUTCFullYear();
  const offsetIn = (month: number): number => new Date(year, month).getTimezoneOffset();
  return {
    year,
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
    hour: wall.getUTCHours(),
    min: wall.getUTCMinutes(),
    sec: wall.getUTCSeconds(),
    wday: wall.getUTCDay() + 1,
    yday: (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / MILLISECONDS_PER_DAY + 1,
    isdst: !isUniversal && offset < Math.max(offsetIn(0), offsetIn(6)),
  };
}

/** `strftime`. An unknown conversion stays as it is. */
export function formatDate(template: string, instant: Date, isUniversal: boolean): string {
  return expand(template, { ...fieldsOf(instant, isUniversal), instant, isUniversal });
}

function expand(template: string, moment: Moment): string {
  return template.replace(/%([^])/g, (conversion, letter: string) => {
    const rule = CONVERSIONS[letter];
    return typeof rule === "string" ? expand(rule, moment) : String(rule?.(moment) ?? conversion);
  });
}

function padded(number: number, width: number = 2, filler: string = "0"): string {
  return String(Math.floor(number)).padStart(width, filler);
}

function daysSinceMonday({ wday }: Moment): number {
  return (wday + 5) % 7;
}

/** An ISO 8601 week belongs to the year that holds its Thursday. */
function thursdayOf(moment: Moment): DateFields {
  const { year, month, day } = moment;
  return fieldsOf(new Date(Date.UTC(year, month - 1, day + 3 - daysSinceMonday(moment))), true);
}

function zoneOffset({ instant, isUniversal }: Moment): string {
  const east = isUniversal ? 0 : -instant.getTimezoneOffset();
  return (east < 0 ? "-" : "+") + padded(Math.abs(east) / 60) + padded(Math.abs(east) % 60);
}

function zoneName({ instant, isUniversal }: Moment): string {
  if (isUniversal) return "GMT";
  return instant.toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").at(-1)!;
}

/** Each letter's value, or the template that it is short for. */
const CONVERSIONS: Readonly<Record<string, string | ((moment: Moment) => string | number)>> = {
  a: ({ wday }) => DAY_NAMES[wday - 1].slice(0, 3),
  A: ({ wday }) => DAY_NAMES[wday - 1],
  b: ({ month }) => MONTH_NAMES[month - 1].slice(0, 3),
  B: ({ month }) => MONTH_NAMES[month - 1],
  c: "%a %b %e %T %Y",
  C: ({ year }) => padded(year / 100),
  d: ({ day }) => padded(day),
  D: "%m/%d/%y",
  e: ({ day }) => padded(day, 2, " "),
  F: "%Y-%m-%d",
  g: (moment) => padded(thursdayOf(moment).year % 100),
  G: (moment) => thursdayOf(moment).year,
  h: "%b",
  H: ({ hour }) => padded(hour),
  I: ({ hour }) => padded(hour % 12 || 12),
  j: ({ yday }) => padded(yday, 3),
  k: ({ hour }) => padded(hour, 2, " "),
  l: ({ hour }) => padded(hour % 12 || 12, 2, " "),
  m: ({ month }) => padded(month),
  M: ({ min }) => padded(min),
  n: "\n",
  p: ({ hour }) => hour < 12 ? "AM" : "PM",
  P: ({ hour }) => hour < 12 ? "am" : "pm",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: ({ instant }) => instant.getTime() / 1000,
  S: ({ sec }) => padded(sec),
  t: "\t",
  T: "%H:%M:%S",
  u: (moment) => daysSinceMonday(moment) + 1,
  U: ({ yday, wday }) => padded((yday + 7 - wday) / 7),
  V: (moment) => padded((thursdayOf(moment).yday + 6) / 7),
  w: ({ wday }) => wday - 1,
  W: (moment) => padded((moment.yday + 6 - daysSinceMonday(moment)) / 7),
  x: "%D",
  X: "%T",
  y: ({ year }) => padded(year % 100),
  Y: ({ year }) => year,
  z: zoneOffset,
  Z: zoneName,
  "%": "%",
};
