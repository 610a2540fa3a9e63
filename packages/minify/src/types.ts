import type { TransformMap } from "@bundler/mappings";

/** terser's options, as in webpack. `false` turns a step off. */
export interface MinifySettings {
  compress?: boolean | object;
  mangle?: boolean | object;
  [option: string]: unknown;
}

export interface MinifyInput {
  settings: MinifySettings;
  name: string;
  code: string;
  /** Whether the code is an ES module, whose top-level names are private. */
  module: boolean;
  /** The newest syntax that the minifier may bring in. */
  ecmaVersion: 5 | 2015;
  /** Whether the target lacks ES2015 as a whole, so that a file with newer syntax is for other engines anyway. */
  isEs5Engine?: boolean;
  sourceMap: boolean;
}

export interface MinifyOutput {
  code: string;
  /** From the output to the input. */
  map?: TransformMap;
  /** The licence comments that were taken out, with their delimiters. */
  licenses?: string[];
  minifiedBy?: MinifiedBy;
}

/** Which tool minified a file. An asset has it as `info.minifiedBy`. */
export interface MinifiedBy {
  tool: string;
  /** Why that tool was chosen, as a clause that follows "because". */
  reason: string;
}

/** The type of the `minify` part. It rejects code that it can't parse. */
export type Minifier = (input: MinifyInput) => Promise<MinifyOutput>;
