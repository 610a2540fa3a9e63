/** A flag that a command reads itself, as opposed to one that sets an option of the config. */
export interface OwnFlag {
  readonly description: string;
  readonly short?: string;
  /** `<name>` for a value that is required, `[name]` for one that is optional. A switch has none. */
  readonly value?: string;
  readonly multiple?: boolean;
}

export type OwnFlags = Record<string, OwnFlag>;

export const GENERAL_FLAGS: OwnFlags = {
  color: { description: "Use colour, or with --no-color don't. Without either, on a terminal only." },
  help: { short: "h", description: "Describe the command." },
  version: { short: "v", description: "Print the versions in use." },
};

export const CONFIG_FLAGS: OwnFlags = {
  config: { short: "c", value: "<file>", multiple: true, description: "The config to use." },
  "config-name": {
    value: "<name>",
    multiple: true,
    description: "Of several configs, use those with this name.",
  },
  merge: { short: "m", description: "Merge the configs into one." },
  extends: {
    short: "e",
    value: "<file>",
    multiple: true,
    description: "A config for the others to build on.",
  },
  env: { value: "<key[=value]>", multiple: true, description: "A value for a config that is a function." },
  "node-env": { value: "<value>", description: "Set process.env.NODE_ENV before the config is loaded." },
  entry: { value: "<file>", multiple: true, description: "An entry to use in place of the config's." },
};

export const PROGRESS_FLAG: OwnFlags = {
  progress: {
    value: "[profile]",
    description: "Show progress. Without it, long builds show it on a terminal.",
  },
};

export const BUILD_FLAGS: OwnFlags = {
  ...CONFIG_FLAGS,
  ...PROGRESS_FLAG,
  json: { short: "j", value: "[file]", description: "Print the statistics as JSON, or save them." },
  "fail-on-warnings": { description: "Exit with 1 if there are warnings." },
};

/** Other spellings of flags, mostly of those that set options. */
export const SPELLINGS: Record<string, string> = {
  "-o": "output-path",
  "-d": "devtool",
  "-t": "target",
  "-w": "watch",
  "--config-node-env": "node-env",
  "--define-process-env-node-env": "node-env",
};

/** The operands of a command that takes entries. */
export const ENTRIES = "[entry…]";
