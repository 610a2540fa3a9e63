import { Diagnostic } from "@bundler/diagnostics";

export interface WasmImport {
  module: string;
  name: string;
  isFunction: boolean;
  /** The function takes or gives a value that JavaScript can't hold. */
  wasmOnly: boolean;
  /** Where the two names stand in the file. */
  names: [start: number, end: number];
}

export interface WasmInterface {
  imports: WasmImport[];
  exports: { name: string; wasmOnly: boolean }[];
  /** Where the import section's size, its content and its end are. */
  importSection?: [size: number, content: number, end: number];
}

const HEADER = "0061736d01000000";
const Section = { type: 1, import: 2, function: 3, export: 7 };
const Kind = { function: 0, table: 1, memory: 2, global: 3, tag: 4 };
const FUNCTION_TYPE = 0x60;
const V128 = 0x7b;
/** Value types that a heap type follows. */
const REFERENCE_TYPES = [0x63, 0x64];

/** Reads what a module imports and exports. Its code is skipped, so instructions of any proposal are fine. */
export function readInterface(bytes: Buffer): WasmInterface {
  if (bytes.toString("hex", 0, 8) !== HEADER) throw malformed("it doesn't start with the WebAssembly header");
  const reader = new Reader(bytes, 8);
  const found: WasmInterface = { imports: [], exports: [] };
  let wasmOnlyTypes: boolean[] = [];
  let wasmOnlyFunctions: boolean[] = [];
  while (reader.at < bytes.length) {
    const id = reader.byte();
    const sizeAt = reader.at;
    const end = reader.number() + reader.at;
    if (end > bytes.length) throw malformed("it ends in the middle of a section");
    if (id === Section.type) wasmOnlyTypes = readTypes(reader);
    else if (id === Section.import) {
      found.importSection = [sizeAt, reader.at, end];
      found.imports = reader.list(() => readImport(reader, wasmOnlyTypes));
      wasmOnlyFunctions = found.imports.filter((item) => item.isFunction).map((item) => item.wasmOnly);
    } else if (id === Section.function) {
      wasmOnlyFunctions = wasmOnlyFunctions.concat(reader.list(() => wasmOnlyTypes[reader.number()]));
    } else if (id === Section.export) {
      found.exports = reader.list(() => {
        const [name, kind, index] = [reader.name(), reader.byte(), reader.number()];
        return { name, wasmOnly: kind === Kind.function && wasmOnlyFunctions[index] === true };
      });
    }
    reader.at = end;
  }
  return found;
}

/** Gives the same module with other names for its imports. */
export function renameImports(
  bytes: Buffer,
  rename: (index: number) => [module: string, name: string],
): Buffer {
  const { imports, importSection } = readInterface(bytes);
  if (!importSection) return bytes;
  const [sizeAt, contentAt, end] = importSection;
  const pieces: Buffer[] = [];
  let at = contentAt;
  for (const [index, { names }] of imports.entries()) {
    pieces.push(bytes.subarray(at, names[0]), ...rename(index).map((name) => sized(Buffer.from(name))));
    at = names[1];
  }
  const section = sized(Buffer.concat([...pieces, bytes.subarray(at, end)]));
  return Buffer.concat([bytes.subarray(0, sizeAt), section, bytes.subarray(end)]);
}

/** For each function type, whether it is closed to JavaScript. Reading stops at the first type of another kind. */
function readTypes(reader: Reader): boolean[] {
  const types: boolean[] = [];
  for (let count = reader.number(); count > 0 && reader.byte() === FUNCTION_TYPE; count--) {
    const valueTypes = (): number[] => reader.list(() => reader.valueType());
    types.push([...valueTypes(), ...valueTypes()].includes(V128));
  }
  return types;
}

function readImport(reader: Reader, wasmOnlyTypes: boolean[]): WasmImport {
  const [start, module, name, end, kind] = [
    reader.at,
    reader.name(),
    reader.name(),
    reader.at,
    reader.byte(),
  ];
  let wasmOnly = false;
  if (kind === Kind.function) wasmOnly = wasmOnlyTypes[reader.number()] === true;
  else if (kind === Kind.global || kind === Kind.tag) {
    reader.valueType();
    reader.number();
  } else if (kind === Kind.table || kind === Kind.memory) {
    if (kind === Kind.table) reader.valueType();
    const hasMaximum = reader.byte() & 1;
    reader.number();
    if (hasMaximum) reader.number();
  } else throw malformed(`the import "${name}" is of no known kind`);
  return { module, name, isFunction: kind === Kind.function, wasmOnly, names: [start, end] };
}

class Reader {
  constructor(
    private readonly bytes: Buffer,
    public at: number,
  ) {}

  byte(): number {
    if (this.at >= this.bytes.length) throw malformed("it ends in the middle of a section");
    return this.bytes[this.at++];
  }

  /** LEB128: seven bits at a time, the lowest first. */
  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  name(): string {
    const end = this.number() + this.at;
    return this.bytes.toString("utf8", this.at, (this.at = end));
  }

  valueType(): number {
    const type = this.byte();
    if (REFERENCE_TYPES.includes(type)) this.number();
    return type;
  }

  list<T>(readItem: () => T): T[] {
    const items = [];
    for (let count = this.number(); count > 0; count--) items.push(readItem());
    return items;
  }
}

function sized(content: Buffer): Buffer {
  const size = [];
  let rest = content.length;
  for (; rest > 127; rest >>>= 7) size.push((rest & 127) | 128);
  return Buffer.concat([Buffer.from([...size, rest]), content]);
}

function malformed(reason: string): Diagnostic {
  return new Diagnostic(`The file is not a WebAssembly module: ${reason}.`, { code: "invalid-wasm" });
}
