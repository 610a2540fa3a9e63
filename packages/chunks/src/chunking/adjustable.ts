import type { Module } from "@bundler/module-graph";

/** Scripts that a rebuild would add to one chunk each, or take from the one that has them, and leave all else as it is. */
export interface ChunkAdjustment {
  joined: Module[];
  left: Module[];
  /** For each of those chunks, a module that stays in it and is in no other, and whose size has had no say. */
  anchors: Module[];
}

/** Says whether what a tap has done would be the same after the adjustment. A function says yes, and runs once it is made. */
export type Adjust = (adjustment: ChunkAdjustment) => boolean | (() => void);

/** Options for a repeatable tap on the making of chunks that may be skipped for an adjustment too, if `adjust` agrees. */
export function adjustable(name: string, stage: number, adjust: Adjust): { name: string; stage: number } {
  const options = { name, stage, repeatable: true, adjust };
  return options;
}
