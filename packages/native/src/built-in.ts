import { MINIMIZER_STAND_INS } from "./minimizing";
import { SCRIPT_STAND_INS } from "./scripts";
import type { StandIn } from "./stand-in";

/** Each loads its code when a build meets its tool. */
export const BUILT_IN: StandIn[] = [...SCRIPT_STAND_INS, ...MINIMIZER_STAND_INS];
