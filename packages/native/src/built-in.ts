import type { StandIn } from "./stand-in";

/** Each loads its code when a build meets its tool. */
export const BUILT_IN: StandIn[] = [];
