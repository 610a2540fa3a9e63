import { types } from "node:util";
import {
  byPrototype,
  standInFor,
  transientFields,
  type ClassSerializer,
  type Registration,
  type WriteContext,
} from "./classes";
import { MAX_PAYLOAD, PAYLOAD_SHIFT, SHARED, Tag, type Encoded } from "./format";
import { shapeToWrite } from "./shapes";

type Fields = Record<string, unknown>;

/**
 * Encodes plain data, Map, Set, RegExp, Date, BigInt, Buffer, typed arrays, errors and registered classes. Shared and
 * circular references are kept. Anything else throws.
 */
export function encode(value: unknown): Encoded {
  const writer = new Writer();
  writer.write(value);
  return { tape: new Int32Array(writer.tape), values: writer.values };
}

class Writer {
  readonly tape: number[] = [];
  readonly values: Encoded["values"] = [];
  private readonly strings = new Map<string, number>();
  private readonly places = new Map<object, number>();

  write(value: unknown): void {
    switch (typeof value) {
      case "string":
        return this.token(Tag.Value, this.intern(value));
      case "number":
        if (Object.is(value, -0)) return this.token(Tag.Constant, 4);
        if (Number.isInteger(value) && Math.abs(value) <= MAX_PAYLOAD) return this.token(Tag.Integer, value);
        return this.token(Tag.Value, this.values.push(value) - 1);
      case "undefined":
        return this.token(Tag.Constant, 0);
      case "boolean":
        return this.token(Tag.Constant, value ? 3 : 2);
      case "bigint":
        return this.token(Tag.Value, this.values.push(value) - 1);
      case "object":
        return value === null ? this.token(Tag.Constant, 1) : this.writeObject(value);
      default:
        throw new TypeError(`Can't encode a ${typeof value}: ${String(value).slice(0, 60)}`);
    }
  }

  private token(tag: Tag, payload: number): void {
    if (payload > MAX_PAYLOAD) throw new RangeError(`Can't encode more than ${MAX_PAYLOAD} values at once.`);
    this.tape.push((payload << PAYLOAD_SHIFT) | tag);
  }

  private intern(text: string): number {
    let index = this.strings.get(text);
    if (index === undefined) this.strings.set(text, (index = this.values.push(text) - 1));
    return index;
  }

  private writeObject(object: object): void {
    const place = this.places.get(object);
    if (place !== undefined) {
      this.tape[place] |= SHARED;
      return this.token(Tag.Reference, place);
    }
    this.places.set(object, this.tape.length);
    if (Array.isArray(object)) {
      this.token(Tag.Array, object.length);
      for (let i = 0; i < object.length; i++) this.write(object[i]);
      return;
    }
    const prototype: object | null = Object.getPrototypeOf(object);
    if (prototype === null) return this.writeDictionary(object, Object.keys(object));
    const registration = byPrototype.get(prototype);
    if (registration?.serializer) return this.writeCustom(object, registration.name, registration.serializer);
    if (object instanceof Error) return this.writeError(object);
    // An object of another realm has another Object.prototype.
    const isPlain = prototype === Object.prototype || Object.getPrototypeOf(prototype) === null;
    if (registration || isPlain) this.writeShaped(object, registration);
    else this.writeBuiltin(object);
  }

  private writeShaped(object: object, registration: Registration | undefined): void {
    const keys = Object.keys(object);
    const shape = shapeToWrite(registration, keys);
    if (!shape) return this.writeDictionary(object, keys);
    this.token(Tag.Shaped, this.intern(shape.text));
    for (const key of shape.stored) this.write((object as Fields)[key]);
    if (object instanceof Map || object instanceof Set) this.write([...object]);
  }

  private writeDictionary(object: object, keys: string[]): void {
    this.token(Tag.Dictionary, keys.length * 2 + (Object.getPrototypeOf(object) === null ? 1 : 0));
    for (const key of keys) {
      this.write(key);
      this.write((object as Fields)[key]);
    }
  }

  private writeBuiltin(object: object): void {
    const className = object.constructor?.name;
    if (types.isMap(object) && className === "Map") {
      this.token(Tag.Map, object.size);
      for (const [key, value] of object) {
        this.write(key);
        this.write(value);
      }
    } else if (types.isSet(object) && className === "Set") {
      this.token(Tag.Set, object.size);
      for (const item of object) this.write(item);
    } else if (Buffer.isBuffer(object)) {
      this.token(Tag.Buffer, this.values.push(ownBytes(object)) - 1);
    } else if (types.isRegExp(object)) {
      this.token(Tag.Builtin, this.intern("RegExp"));
      this.write([object.source, object.flags]);
    } else if (types.isDate(object)) {
      this.token(Tag.Builtin, this.intern("Date"));
      this.write(object.getTime());
    } else if (types.isTypedArray(object)) {
      this.token(Tag.Builtin, this.intern(object[Symbol.toStringTag]));
      this.token(Tag.Value, this.values.push(ownBytes(object)) - 1);
    } else if (types.isNativeError(object)) {
      this.writeError(object);
    } else {
      this.writeObject(standInFor(object));
    }
  }

  /** Any error can be encoded, since failing here would hide it. It comes back as its nearest known class. */
  private writeError(error: Error): void {
    let registration;
    for (
      let proto = Object.getPrototypeOf(error);
      proto && !registration;
      proto = Object.getPrototypeOf(proto)
    ) {
      registration = byPrototype.get(proto);
    }
    const transient = registration && transientFields(registration.Class);
    const fields: Fields = { name: error.name };
    for (const key of Object.getOwnPropertyNames(error)) {
      const value = Reflect.get(error, key);
      if (key !== "message" && key !== "stack" && !transient?.has(key) && isData(value, 0))
        fields[key] = value;
    }
    this.token(Tag.Error, this.intern(registration?.name ?? ""));
    this.write(String(error.message));
    this.write(error.stack);
    this.writeDictionary(fields, Object.keys(fields));
  }

  private writeCustom(object: object, name: string, serializer: ClassSerializer): void {
    this.token(Tag.Custom, this.intern(name));
    const start = this.tape.push(0);
    const context: WriteContext = {
      write: (value) => {
        this.write(value);
        return context;
      },
      // Every object can be referred to as soon as it is begun.
      setCircularReference() {},
    };
    serializer.serialize(object, context);
    this.tape[start - 1] = this.tape.length - start;
  }
}

/** A view is cloned with all of its buffer, which for a pooled Buffer is mostly others' bytes. */
function ownBytes(view: NodeJS.TypedArray): Uint8Array {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return view.byteLength === view.buffer.byteLength ? bytes : bytes.slice();
}

/** Errors often hold a parser, a module or a socket. Only small plain data and other errors go with them. */
function isData(value: unknown, depth: number): boolean {
  if (typeof value === "function" || typeof value === "symbol") return false;
  if (typeof value !== "object" || value === null || types.isNativeError(value)) return true;
  const isPlain = Array.isArray(value) || value.constructor?.name === "Object";
  return isPlain && depth < 4 && Object.values(value).every((item) => isData(item, depth + 1));
}
