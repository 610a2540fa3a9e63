import type { Module } from "@bundler/module-graph";

export interface RuntimeValueOptions {
  fileDependencies?: string[];
  contextDependencies?: string[];
  missingDependencies?: string[];
  buildDependencies?: string[];
  version?: string | (() => string);
}

export type RuntimeValueFunction = (context: {
  module: Module;
  key: string;
  readonly version: string | undefined;
}) => unknown;

const PATH_KINDS = [
  "fileDependencies",
  "contextDependencies",
  "missingDependencies",
  "buildDependencies",
] as const;

/** A definition that is worked out anew for each module that uses it. */
export class RuntimeValue {
  /** `true` if the value may differ in every build. */
  readonly options: true | RuntimeValueOptions;

  constructor(
    readonly fn: RuntimeValueFunction,
    options: true | string[] | RuntimeValueOptions = {},
  ) {
    this.options = Array.isArray(options) ? { fileDependencies: options } : options;
  }

  getCacheVersion(): string | undefined {
    if (this.options === true) return undefined;
    const { version = "unset" } = this.options;
    return typeof version === "function" ? version() : version;
  }

  /** Gives the value, and records in the module what it depends on. */
  compute(module: Module, key: string): unknown {
    const { buildInfo } = module;
    const { options } = this;
    if (options === true) buildInfo.cacheable = false;
    else {
      for (const kind of PATH_KINDS) {
        for (const path of options[kind] ?? []) (buildInfo[kind] ??= new Set<string>()).add(path);
      }
    }
    return this.fn({ module, key, version: this.getCacheVersion() });
  }
}
