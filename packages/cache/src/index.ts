export { fromBytes, toBytes } from "./codec/bytes";
export { registerClass, type ClassSerializer, type ReadContext, type WriteContext } from "./codec/classes";
export { decode } from "./codec/decode";
export { encode } from "./codec/encode";
export type { Encoded } from "./codec/format";
export { createHash, Hash, type HashFunction } from "./hash/create-hash";
