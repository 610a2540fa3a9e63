import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Compiler, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { addDefinitions, DefinePlugin } from "@bundler/javascript";

const ENV = "import.meta.env";

/** `.env` files, and what `import.meta.env` holds without any. */
export function environmentPlugins(options: Options): Plugin[] {
  const { dotenv = hasEnvFiles(options) } = options;
  if (!dotenv) return [defineBuildFacts];
  const { DotenvPlugin } = require("@bundler/plugins") as typeof import("@bundler/plugins");
  return [new DotenvPlugin(dotenv === true ? {} : dotenv, DefinePlugin), defineBuildFacts];
}

function hasEnvFiles({ context, mode = "production" }: Options): boolean {
  return ["", ".local", `.${mode}`, `.${mode}.local`].some((ending) =>
    existsSync(join(context, `.env${ending}`)),
  );
}

/** These yield to whatever the config defines. */
function defineBuildFacts(compiler: Compiler): void {
  const { mode = "production", output, optimization } = compiler.options;
  const facts = Object.entries({
    MODE: mode,
    DEV: mode !== "production",
    PROD: mode === "production",
    SSR: compiler.platform.node === true && !compiler.platform.web,
    BASE_URL:
      typeof output.publicPath === "string" && /^(?!auto$)[^[]+$/.test(output.publicPath)
        ? output.publicPath
        : "/",
    ...(optimization.nodeEnv && { NODE_ENV: optimization.nodeEnv }),
  });
  compiler.hooks.compilation.tap("ImportMetaEnvPlugin", (compilation) => {
    const given = DefinePlugin.getCompilationHooks(compilation).definitions.call({});
    const whole = given[ENV] ?? {};
    const isOpen = (name: string): boolean => !(`${ENV}.${name}` in given || name in (whole as object));
    if (typeof whole !== "object") return;
    const open = facts.filter(([name]) => isOpen(name)).map(([name, value]) => [name, JSON.stringify(value)]);
    addDefinitions(
      compilation,
      { [ENV]: Object.fromEntries(open) },
      ({ importMeta }) => (importMeta as { env?: boolean } | undefined)?.env !== false,
    );
  });
}
