import { MINIMIZER_STAND_INS } from "./minimizing";
import type { StandIn } from "./stand-in";

/** Each loads its code when a build meets its tool. */
export const BUILT_IN: StandIn[] = [...MINIMIZER_STAND_INS];
