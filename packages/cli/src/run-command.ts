import type { Invocation } from "./commands";

/** The commands that aren't listed are those of `commands/inspect.ts`. */
const LOADERS: Record<string, (() => (invocation: Invocation) => Promise<number>) | undefined> = {
  build: () => require("./commands/build").build,
  watch: () => require("./commands/build").build,
  serve: () => require("./commands/serve").serve,
  migrate: () => require("./commands/migrate").migrate,
  configtest: () => require("./commands/configtest").configtest,
  version: () => require("./commands/version").version,
  help: () => require("./commands/help").help,
};

/** Loads a command's code and runs it. Resolves to the exit code. */
export function runCommand(invocation: Invocation): Promise<number> {
  const run = LOADERS[invocation.name]?.() ?? require("./commands/inspect")[invocation.name];
  return run(invocation);
}
