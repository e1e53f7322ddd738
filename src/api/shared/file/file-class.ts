import { type Declaration, fn, type Lua, type LuaValue } from "../../../runtime/mod.ts";
import { OpenFile } from "./open-file.ts";
import type { UnflushedFiles } from "./unflushed-files.ts";

declare module "../../../runtime/binding/declaration.ts" {
  interface ParameterTypes {
    File: OpenFile;
  }
}

/** Each pair of `Read` and `Write` methods for numbers: its `DataView` type, size and meaning. */
const NUMBER_FORMATS = {
  Byte: ["Uint8", 1, "an unsigned 8-bit integer"],
  Short: ["Int16", 2, "a signed 16-bit integer"],
  UShort: ["Uint16", 2, "an unsigned 16-bit integer"],
  Long: ["Int32", 4, "a signed 32-bit integer"],
  ULong: ["Uint32", 4, "an unsigned 32-bit integer"],
  Float: ["Float32", 4, "a 32-bit float"],
  Double: ["Float64", 8, "a 64-bit float"],
} as const;

const LITTLE_ENDIAN = true;

export function installFileClass({ api }: Lua, unflushed: UnflushedFiles): void {
  function write(file: OpenFile, bytes: Uint8Array): void {
    opened(file).write(bytes);
    unflushed.add(file);
  }

  function writeView(file: OpenFile, size: number, fill: (view: DataView) => void): void {
    const bytes = new Uint8Array(size);
    fill(new DataView(bytes.buffer));
    write(file, bytes);
  }

  const getter = (returns: string, help: string, get: (file: OpenFile) => LuaValue): Declaration =>
    fn(`self: File -> ${returns}`, help, (file) => get(opened(file)));
  const close = fn("self: File", "Saves what was written, and closes the file.", (file) => {
    if (!file.isClosed) unflushed.flush(file);
    file.close();
  });

  api.defineClass("File", OpenFile, { typeId: 34 });
  api.methods("File", "shared", {
    __tostring: fn(
      "self: File -> string",
      "Tells an open file from a closed one.",
      (file) => file.isClosed ? "File [NULL]" : "File",
    ),
    __gc: close,
    Close: close,
    Flush: fn("self: File", "Saves what was written.", (file) => unflushed.flush(opened(file))),
    Size: getter("number", "Gives the size in bytes, as last saved.", (file) => file.size),
    Tell: getter("number", "Gives the position in bytes.", (file) => file.position),
    EndOfFile: getter("boolean", "Tells whether the end is reached.", (file) => file.isAtEnd),
    Seek: fn("self: File, position: integer", "Moves to a position.", (file, position) => {
      opened(file).position = position;
    }),
    Skip: fn("self: File, count: integer", "Moves on, or back, by some bytes.", (file, count) => {
      opened(file).position += count;
    }),
    Read: fn(
      "self: File, count?: integer -> string?",
      "Reads some bytes, or all that are left.",
      (file, count) => opened(file).read(count),
    ),
    ReadLine: getter("string?", "Reads through the next line feed.", (file) => file.readLine()),
    ReadBool: getter("boolean?", "Reads a byte as a boolean.", (file) => {
      const view = readView(file, 1);
      return view && view.getUint8(0) !== 0;
    }),
    ReadUInt64: getter(
      "string?",
      "Reads an unsigned 64-bit integer, as decimal text.",
      (file) => readView(file, 8)?.getBigUint64(0, LITTLE_ENDIAN).toString(),
    ),
    Write: fn("self: File, data: bytes", "Writes bytes.", write),
    WriteBool: fn(
      "self: File, value: boolean",
      "Writes a boolean as a byte.",
      (file, value) => write(file, Uint8Array.of(Number(value))),
    ),
    WriteUInt64: fn(
      "self: File, value: string",
      "Writes an unsigned 64-bit integer, given as decimal text.",
      (file, text) => {
        const value = BigInt(/^\s*-?\d{1,20}/.exec(text)?.[0] ?? 0);
        writeView(file, 8, (view) => view.setBigUint64(0, value, LITTLE_ENDIAN));
      },
    ),
  });

  for (const [name, [type, size, meaning]] of Object.entries(NUMBER_FORMATS)) {
    api.methods("File", "shared", {
      [`Read${name}`]: getter(
        "number?",
        `Reads ${meaning}.`,
        (file) => readView(file, size)?.[`get${type}`](0, LITTLE_ENDIAN),
      ),
      [`Write${name}`]: fn(
        "self: File, value: number",
        `Writes ${meaning}.`,
        (file, value) =>
          writeView(file, size, (view) => view[`set${type}`](0, value, LITTLE_ENDIAN)),
      ),
    });
  }
}

function opened(file: OpenFile): OpenFile {
  if (file.isClosed) throw new Error("Tried to use a NULL File!");
  return file;
}

function readView(file: OpenFile, size: number): DataView | undefined {
  const bytes = file.read(size);
  return bytes?.length === size ? new DataView(bytes.buffer, bytes.byteOffset, size) : undefined;
}
