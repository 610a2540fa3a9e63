/** The variable that holds `ProbeSettings`, as JSON. */
export const SETTINGS_VARIABLE = "BUNDLER_MIGRATE_PROBE";

/** What a trial tells the probe in each process of a build. */
export interface ProbeSettings {
  /** Output that would go anywhere else is moved in here. */
  readonly scratch: string;
  /** The file to add a line of JSON to, for each `CompilerRun`. */
  readonly log: string;
  readonly useBundler: boolean;
  readonly trace: boolean;
}

/** The time that a loader or a plugin took, in milliseconds. */
export interface Cost {
  readonly name: string;
  readonly time: number;
}

export interface CompilerRun {
  /** By the clock, since runs may be in several processes. */
  readonly start: number;
  readonly end: number;
  readonly files: readonly string[];
  readonly errors: number;
  readonly warnings: number;
  readonly costs: readonly Cost[];
}
