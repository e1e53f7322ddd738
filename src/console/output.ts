export interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** Where a realm's console goes. The text brings its own line breaks. */
export interface Output {
  write(text: string, color?: Rgb): void;
  writeError(text: string): void;
}
