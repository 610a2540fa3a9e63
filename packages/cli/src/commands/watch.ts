import type { MultiStats, Stats } from "@bundler/compiler";
import type { Invocation } from "../commands";
import { closeCompiler, compilerFor } from "../compilers";
import type { Project } from "../configs/project";
import { reportBuild, reportFailure } from "../report";
import { runSession } from "../session";

export function watch(invocation: Invocation, first: Project): Promise<number> {
  const report = (error?: Error | null, stats?: Stats | MultiStats) => {
    try {
      if (error) throw error;
      if (stats) reportBuild(stats, invocation);
    } catch (failure) {
      reportFailure(failure, invocation.terminal);
    }
  };
  return runSession(invocation, first, (project) => {
    const configs = project.configs.map((config) => ({ ...config, watch: true }));
    const compiler = compilerFor({ ...project, configs }, invocation);
    let watching: { close(callback: () => void): void } | undefined;
    return {
      async start() {
        watching =
          "compilers" in compiler
            ? compiler.watch(
                compiler.options.map(({ watchOptions }) => watchOptions),
                report,
              )
            : compiler.watch(compiler.options.watchOptions, report);
      },
      async stop() {
        await new Promise<void>((resolve) => (watching ? watching.close(() => resolve()) : resolve()));
        await closeCompiler(compiler);
      },
    };
  });
}
