export { fallBack, type FallBackContext, type Original } from "./fall-back";
export { findReplaceable } from "./hint";
export { NativePlugin, type Selection } from "./native-plugin";
export {
  type Decision,
  type Declined,
  type LoaderStandIn,
  type LoaderUse,
  type MinimizerStandIn,
  type MinimizerUse,
  type StandIn,
  StandInPlugin,
} from "./stand-in";
