export {
  type AnyClass,
  type ClassSerializer,
  type ReadContext,
  registerClass,
  registerClassLoader,
  registerStandIn,
  type WriteContext,
} from "./classes";
export { decode } from "./decode";
export { encode } from "./encode";
export type { Encoded } from "./format";
