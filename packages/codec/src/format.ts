/**
 * A value as a flat tape of tokens and a table of the primitives that don't fit in one. Structured cloning copies
 * both far sooner than it would the objects that they stand for.
 */
export interface Encoded {
  tape: Int32Array;
  values: (string | number | bigint | Uint8Array)[];
}

/** A token is `payload << PAYLOAD_SHIFT | shared | tag`. Each tag's comment gives its payload, then what follows it. */
export const enum Tag {
  /** The number. */
  Integer,
  /** An index into `values`. */
  Value,
  /** An index into `CONSTANTS`. */
  Constant,
  /** The length; the items. */
  Array,
  /** The index of its shape's text; a value for each field. */
  Shaped,
  /** Twice the size, plus one if it has no prototype; keys and values. */
  Dictionary,
  /** The size; keys and values. */
  Map,
  /** The size; the items. */
  Set,
  /** The place on the tape where the object first stood. */
  Reference,
  /** An index into `values`. */
  Buffer,
  /** An index into `values`, for the name of a built-in class; one value to construct it from. */
  Builtin,
  /** An index into `values`, for the class's name; its message, its stack and a dictionary of its fields. */
  Error,
  /** An index into `values`, for the class's name; the length of what follows; what its serializer wrote. */
  Custom,
}

export const TAG_MASK = 15;
/** Set on an object's token if a reference points to it. Only those objects are remembered while decoding. */
export const SHARED = 16;
export const PAYLOAD_SHIFT = 5;
export const MAX_PAYLOAD = 2 ** (31 - PAYLOAD_SHIFT) - 1;

export const CONSTANTS = [undefined, null, false, true, -0] as const;

/** A class's name (empty for a plain object) and its fields in order. A field that is not stored is wrapped in an array. */
export type ShapeDescription = [className: string, ...fields: (string | [transient: string])[]];
