import type { Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";

/** Puts the given environment variables into the bundle. One with no value and no default is an error. */
export class EnvironmentPlugin {
  readonly keys: string[];
  readonly defaultValues: Record<string, unknown>;

  constructor(...keys: (string | string[] | Record<string, unknown>)[]) {
    const [first] = keys;
    this.defaultValues = typeof first === "object" && !Array.isArray(first) ? first : {};
    this.keys = this.defaultValues === first ? Object.keys(first) : (keys.flat() as string[]);
  }

  apply(compiler: Compiler): void {
    const values = this.keys.map((key): [string, unknown] => [
      key,
      process.env[key] ?? this.defaultValues[key],
    ]);
    new (definePluginOf(compiler))(environmentDefinitions(values)).apply(compiler);
    compiler.hooks.thisCompilation.tap("EnvironmentPlugin", (compilation) => {
      for (const [key] of values.filter(([, value]) => value === undefined)) {
        const error = new Diagnostic(`The ${key} environment variable is undefined.`, {
          code: "missing-env-variable",
          hint: `Set it, or give it a default: new EnvironmentPlugin({ ${key}: null }).`,
        });
        compilation.errors.push(Object.assign(error, { name: "EnvVariableNotDefinedError" }));
      }
    });
  }
}

export type DefinePlugin = new (definitions: Record<string, unknown>) => {
  definitions: Record<string, unknown>;
  apply(compiler: Compiler): void;
};

/** Defines each variable under both `process.env` and `import.meta.env`. */
export function environmentDefinitions(variables: Iterable<[string, unknown]>): Record<string, string> {
  const definitions: Record<string, string> = {};
  for (const [key, value] of variables) {
    definitions[`process.env.${key}`] = definitions[`import.meta.env.${key}`] =
      JSON.stringify(value) ?? "undefined";
  }
  return definitions;
}

/** DefinePlugin is on this package's own floor, so it is reached as a third party would reach it. */
export function definePluginOf(compiler: Compiler): DefinePlugin {
  const { DefinePlugin } = (compiler.webpack ?? {}) as { DefinePlugin?: DefinePlugin };
  if (DefinePlugin) return DefinePlugin;
  throw new Error("Environment variables need compiler.webpack. Make the compiler with @bundler/webpack.");
}
