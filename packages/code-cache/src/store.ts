import * as fs from "node:fs";
import { dirname } from "node:path";

/** One source file, as it was when `stamp` was taken, and V8's code for it. */
export interface Entry {
  stamp: string;
  source: string;
  code: Buffer;
}

/** The file is the length of this index, the index as JSON, each entry's code, and then each entry's source. */
type Index = [filename: string, stamp: string, codeLength: number, sourceLength: number, isAscii: boolean][];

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
    let codeEnd = 4 + bytes.readUInt32LE(0);
    const index = JSON.parse(bytes.toString("utf8", 4, codeEnd)) as Index;
    const sourcesStart = index.reduce((sum, row) => sum + row[2], codeEnd);
    // Node keeps so large a string off the heap, and a slice of it is no copy.
    const sources = bytes.toString("latin1", sourcesStart);
    let sourceEnd = 0;
    for (const row of index) {
      const start = sourceEnd;
      sourceEnd += row[3];
      entries.set(row[0], {
        stamp: row[1],
        code: bytes.subarray(codeEnd, (codeEnd += row[2])),
        source: row[4]
          ? sources.slice(start, sourceEnd)
          : bytes.toString("utf8", sourcesStart + start, sourcesStart + sourceEnd),
      });
    }
    if (sourcesStart + sourceEnd === bytes.length) return entries;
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
  const sources = entries.map(([, { source }]) => Buffer.from(source));
  const index: Index = entries.map(([name, { stamp, code, source }], at) => {
    const { length } = sources[at];
    return [name, stamp, code.length, length, length === source.length];
  });
  const json = Buffer.from(JSON.stringify(index));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, json, ...entries.map(([, { code }]) => code), ...sources]);
}
