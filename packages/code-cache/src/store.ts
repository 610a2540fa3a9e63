import * as fs from "node:fs";
import { dirname } from "node:path";

/** One source file, as it was when `stamp` was taken, and V8's code for it. */
export interface Entry {
  stamp: string;
  source: Buffer;
  code: Buffer;
}

/** The file is the length of this index, the index as JSON, and then each entry's code and source. */
type Index = [filename: string, stamp: string, codeLength: number, sourceLength: number][];

/** Changes whenever the file does. `undefined` if it is no file. */
export function stampOf(filename: string): string | undefined {
  const stats = fs.statSync(filename, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
}

/** A file that is missing or cut short holds nothing. */
export function readStore(path: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  try {
    const bytes = fs.readFileSync(path);
    let offset = 4 + bytes.readUInt32LE(0);
    const take = (length: number): Buffer => bytes.subarray(offset, (offset += length));
    for (const row of JSON.parse(bytes.toString("utf8", 4, offset)) as Index) {
      entries.set(row[0], { stamp: row[1], code: take(row[2]), source: take(row[3]) });
    }
    if (offset === bytes.length) return entries;
  } catch {
    // The next save replaces it.
  }
  return new Map();
}

/** Does nothing where it can't write. `collect` is called only once the file is open. */
export function writeStore(path: string, collect: () => Map<string, Entry>): void {
  const temporary = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  let descriptor: number;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    descriptor = fs.openSync(temporary, "wx");
  } catch {
    return;
  }
  try {
    try {
      fs.writeFileSync(descriptor, serialize([...collect()]));
      // V8 trusts the code that it is given, so the name must never lead to half-written data.
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } catch {
    fs.rmSync(temporary, { force: true });
  }
}

function serialize(entries: [string, Entry][]): Buffer {
  const index: Index = entries.map(([name, { stamp, code, source }]) => [
    name,
    stamp,
    code.length,
    source.length,
  ]);
  const json = Buffer.from(JSON.stringify(index));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, json, ...entries.flatMap(([, { code, source }]) => [code, source])]);
}
