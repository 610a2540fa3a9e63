import { existsSync } from "node:fs";
import { didYouMean } from "@bundler/diagnostics";
import { COMMANDS, type Invocation } from "../commands";
import { closeCompiler, compilerFor, runCompiler } from "../compilers";
import { loadProject } from "../configs/project";
import { reportBuild } from "../report";
import { UsageError } from "../usage-error";

export async function build(invocation: Invocation): Promise<number> {
  refuseMistypedCommand(invocation);
  const project = await loadProject(invocation);
  if (invocation.name === "watch" || project.configs.some(({ watch }) => watch))
    return (require("./watch") as typeof import("./watch")).watch(invocation, project);

  const compiler = compilerFor(project, invocation);
  try {
    return reportBuild(await runCompiler(compiler), invocation);
  } finally {
    await closeCompiler(compiler);
  }
}

function refuseMistypedCommand({ operands: [first] }: Invocation): void {
  const nearest = first && !existsSync(first) && didYouMean(first, Object.keys(COMMANDS));
  if (nearest)
    throw new UsageError(`There is no command or file "${first}".`, `Did you mean "bundler ${nearest}"?`);
}
