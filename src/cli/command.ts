import { parseArgs, type ParseArgsOptionsConfig } from "node:util";

/** One word of the command line, such as `run`. */
export interface CliCommand {
  /** Printed for `--help`. Its first line follows a wrong call. */
  readonly help: string;
  /** Gives the exit status. */
  run(args: string[]): number | Promise<number>;
}

/** A wrong call: exit status 2. */
export class UsageError extends Error {}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>
>;

export function parseFlags<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option" && !Object.hasOwn(options, token.name)) {
      throw new UsageError(`Unknown flag ${token.rawName}`);
    }
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function parseNumberFlag(
  flag: string,
  text: string,
  expected: string,
  isValid: (value: number) => boolean,
): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (!Number.isFinite(value) || !isValid(value)) {
    throw new UsageError(`${flag} takes ${expected}, not "${text}"`);
  }
  return value;
}
