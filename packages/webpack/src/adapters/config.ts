import { createInfrastructureLog, type Compiler } from "@bundler/compiler";
import {
  applyBaseDefaults,
  applyDefaults,
  type Configuration,
  normalize,
  type Options,
} from "@bundler/config";
import { applyOptions } from "@bundler/core";

export { validate } from "@bundler/config";
export const applyWebpackOptionsBaseDefaults = applyBaseDefaults;
export const applyWebpackOptionsDefaults = applyDefaults;

export function getNormalizedWebpackOptions(config: Configuration): Options {
  return normalize(config) as Options;
}

/** Checks a plugin's options against its JSON schema. */
export function validateSchema(schema: object, options: object, naming?: object): void {
  const { validate } = require("schema-utils") as typeof import("schema-utils");
  validate(schema as Parameters<typeof validate>[0], options, naming);
}

type Configs = Configuration | readonly Configuration[];
type ConfigFunction = (
  env: Record<string, string | boolean | undefined>,
  argv: { mode?: Configuration["mode"] } & Record<string, unknown>,
) => Configs | Promise<Configs>;

/** Gives a config file its types. */
export function defineConfig<T extends Configs | Promise<Configs> | ConfigFunction>(config: T): T {
  return config;
}

export class WebpackOptionsApply {
  process(options: Options, compiler: Compiler): Options {
    compiler.options = options;
    applyOptions(compiler);
    return options;
  }
}

export class WebpackOptionsDefaulter {
  process(config: Configuration): Options {
    const options = getNormalizedWebpackOptions(config);
    applyDefaults(options);
    return options;
  }
}

/** Completes a compiler that was made with `new`. It has its file systems from the start, so only the log is left. */
export class NodeEnvironmentPlugin {
  constructor(
    private readonly options: { infrastructureLogging?: Configuration["infrastructureLogging"] } = {},
  ) {}

  apply(compiler: Compiler): void {
    const options = getNormalizedWebpackOptions({
      infrastructureLogging: this.options.infrastructureLogging,
    });
    applyBaseDefaults(options);
    compiler.infrastructureLogger = createInfrastructureLog(options.infrastructureLogging);
  }
}
