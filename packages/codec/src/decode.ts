import { allocatorFor, requireClass } from "./classes";
import { CONSTANTS, PAYLOAD_SHIFT, SHARED, TAG_MASK, Tag, type Encoded } from "./format";
import { shapeToRead, type ReadShape } from "./shapes";

type Fields = Record<string, unknown>;

const BUILTIN_ERRORS = [SyntaxError, TypeError, RangeError, ReferenceError, URIError, EvalError];
const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

/** The value that `encode` was given. Its classes must be registered here too. */
export function decode<T = unknown>(data: Encoded): T {
  return new Reader(data).read() as T;
}

class Reader {
  private readonly tape: Int32Array;
  private readonly values: Encoded["values"];
  private readonly shapes: (ReadShape | undefined)[];
  private shared: Map<number, unknown> | undefined = undefined;
  private position = 0;

  constructor({ tape, values }: Encoded) {
    this.tape = tape;
    this.values = values;
    this.shapes = [];
  }

  /** Small enough to be inlined where fields are filled. */
  read(): unknown {
    if (this.position >= this.tape.length) throw damaged();
    const token = this.tape[this.position++];
    const tag = token & TAG_MASK;
    if (tag === Tag.Integer) return token >> PAYLOAD_SHIFT;
    if (tag === Tag.Value) return this.values[token >> PAYLOAD_SHIFT];
    if (tag === Tag.Constant) return CONSTANTS[token >> PAYLOAD_SHIFT];
    return this.readObject(token);
  }

  private readObject(token: number): unknown {
    const payload = token >> PAYLOAD_SHIFT;
    const place = token & SHARED ? this.position - 1 : -1;
    switch (token & TAG_MASK) {
      case Tag.Array: {
        // A literal is allocated at its exact size, and ranges are the commonest arrays.
        if (payload === 2 && place < 0) return [this.read(), this.read()];
        if (payload === 1 && place < 0) return [this.read()];
        if (payload === 3 && place < 0) return [this.read(), this.read(), this.read()];
        const array = this.keep(place, [] as unknown[]);
        for (let i = 0; i < payload; i++) array.push(this.read());
        // Pushing leaves spare room, which the collector would go on copying.
        return place < 0 && payload > 0 ? array.slice() : array;
      }
      case Tag.Shaped: {
        const shape = (this.shapes[payload] ??= shapeToRead(this.values[payload] as string));
        const object = this.keep(place, shape.allocate());
        shape.fill(object as Fields, this);
        return object;
      }
      case Tag.Set: {
        const set = this.keep(place, new Set());
        for (let i = 0; i < payload; i++) set.add(this.read());
        return set;
      }
      case Tag.Map: {
        const map = this.keep(place, new Map());
        for (let i = 0; i < payload; i++) map.set(this.read(), this.read());
        return map;
      }
      case Tag.Reference:
        if (!this.shared?.has(payload))
          throw new Error("Can't decode a reference to an object that is not made yet.");
        return this.shared.get(payload);
      case Tag.Dictionary:
        return this.readDictionary(this.keep(place, payload & 1 ? Object.create(null) : {}), payload >> 1);
      case Tag.Buffer: {
        const bytes = this.values[payload] as Uint8Array;
        return this.keep(place, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
      }
      case Tag.Builtin:
        return this.keep(place, createBuiltin(this.values[payload] as string, this.read()));
      case Tag.Error:
        return this.readError(this.values[payload] as string, place);
      case Tag.Custom:
        return this.readCustom(this.values[payload] as string, place);
      default:
        throw damaged();
    }
  }

  private keep<T>(place: number, object: T): T {
    if (place >= 0) (this.shared ??= new Map()).set(place, object);
    return object;
  }

  private readDictionary(object: Fields, size: number): Fields {
    for (let i = 0; i < size; i++) {
      const key = String(this.read());
      if (key === "__proto__") define(object, key, this.read(), true);
      else object[key] = this.read();
    }
    return object;
  }

  private readError(className: string, place: number): Error {
    const error = this.keep(
      place,
      className ? allocatorFor(requireClass(className).Class)() : new Error(),
    ) as Error;
    define(error, "message", this.read(), false);
    define(error, "stack", this.read(), false);
    const { name, ...fields } = this.read() as Fields;
    const Builtin = className ? undefined : BUILTIN_ERRORS.find((Class) => Class.name === name);
    if (Builtin) Object.setPrototypeOf(error, Builtin.prototype);
    if (error.name !== name) define(error, "name", name, false);
    for (const key of Object.keys(fields)) define(error, key, fields[key], true);
    return error;
  }

  private readCustom(className: string, place: number): unknown {
    const { serializer } = requireClass(className);
    const end = this.tape[this.position++] + this.position;
    const object = serializer?.deserialize({
      read: () => this.read(),
      setCircularReference: (value) => void this.keep(place, value),
    });
    if (this.position !== end)
      throw new Error(`Can't decode a "${className}": it did not read what it had written.`);
    return this.keep(place, object);
  }
}

function createBuiltin(className: string, content: unknown): object {
  if (className === "RegExp") return new RegExp(...(content as [string, string]));
  if (className === "Date") return new Date(content as number);
  const TypedArray = TYPED_ARRAYS.find((Class) => Class.name === className);
  if (!TypedArray) throw damaged();
  // A copy, because the bytes may not be aligned for the wider type.
  return Reflect.construct(TypedArray, [new Uint8Array(content as Uint8Array).buffer]);
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function damaged(): Error {
  return new Error("Can't decode: the data is damaged.");
}
