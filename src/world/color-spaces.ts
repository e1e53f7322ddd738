/** Conversions of colours. Channels go from 0 to 255, hues are degrees, and the rest are 0 to 1. */

type Triple = [number, number, number];

export interface ColorSpace {
  fromRgb(red: number, green: number, blue: number): Triple;
  toRgb(hue: number, second: number, third: number): Triple;
}

/** A colour is its hue and its lowest and highest channels: each space only names those two. */
function hueSpace(
  describe: (low: number, high: number) => [number, number],
  rangeOf: (second: number, third: number) => [low: number, high: number],
): ColorSpace {
  const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);
  return {
    fromRgb(red, green, blue): Triple {
      const [low, high] = [Math.min(red, green, blue), Math.max(red, green, blue)];
      const [lead, sector] = high === red
        ? [green - blue, 6]
        : high === green
        ? [blue - red, 2]
        : [red - green, 4];
      const hue = high === low ? 0 : (lead / (high - low) + sector) % 6 * 60;
      return [hue, ...describe(low / 255, high / 255)];
    },
    toRgb(hue, second, third): Triple {
      const [low, high] = rangeOf(clamp(second), clamp(third));
      const channel = (offset: number): number => {
        const sector = ((offset + hue / 60) % 6 + 6) % 6;
        return 255 * (high - (high - low) * clamp(Math.min(sector, 4 - sector)));
      };
      return [channel(5), channel(3), channel(1)];
    },
  };
}

export const HSV: ColorSpace = hueSpace(
  (low, high) => [high && (high - low) / high, high],
  (saturation, value) => [value * (1 - saturation), value],
);

export const HSL: ColorSpace = hueSpace(
  (
    low,
    high,
  ) => [high === low ? 0 : (high - low) / (1 - Math.abs(high + low - 1)), (high + low) / 2],
  (saturation, lightness) => {
    const reach = saturation * Math.min(lightness, 1 - lightness);
    return [lightness - reach, lightness + reach];
  },
);

export const HWB: ColorSpace = hueSpace(
  (low, high) => [low, 1 - high],
  (white, black) => {
    const total = Math.max(white + black, 1);
    return [white / total, 1 - black / total];
  },
);
