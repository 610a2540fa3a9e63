import type { Configuration, DevServerOptions } from "@bundler/config";
import { DevServer } from "@bundler/dev-server";
import type { Invocation } from "../commands";
import { closeCompiler, compilerFor } from "../compilers";
import { loadProject, type Project } from "../configs/project";
import { withOverrides } from "../flags/override";
import { summaryOf } from "../report";
import { runSession } from "../session";
import { UsageError } from "../usage-error";

export async function serve(invocation: Invocation): Promise<number> {
  const { terminal, serverOptions } = invocation;
  // Plugins read this to know that they run under a server.
  process.env.WEBPACK_SERVE = "true";
  let earlier: DevServer | undefined;
  return runSession(invocation, await loadProject(invocation), (project) => {
    const options = withOverrides(serverOptionsOf(project), serverOptions);
    const configs = project.configs.map((config) => forServing(config, options, project));
    const compiler = compilerFor({ ...project, configs }, invocation);
    const server = new DevServer(
      { ...options, ...(earlier?.url && resumed(earlier, options)), setupExitSignals: false },
      compiler,
      (stats) => terminal.print(summaryOf(stats, terminal)),
    );
    return {
      async start() {
        await server.start();
        earlier = server;
      },
      stop: () => server.stop().then(() => closeCompiler(compiler)),
    };
  });
}

function serverOptionsOf({ configs }: Project): DevServerOptions {
  const given = configs.flatMap(({ devServer }) => devServer || []);
  if (configs.every(({ devServer }) => devServer === false))
    throw new UsageError("The config turns devServer off.");
  if (given.some(({ port }) => port !== undefined && port !== given[0].port))
    throw new UsageError(
      "Several configs ask for servers on different ports.",
      "Serve each by itself, with --config-name.",
    );
  return given[0] ?? {};
}

function forServing(
  config: Configuration,
  { devMiddleware }: DevServerOptions,
  { reader }: Project,
): Configuration {
  const mode = config.mode ?? "development";
  const hasStats = config.stats !== undefined;
  return {
    ...config,
    mode,
    // Without a config, nobody has chosen speed over seeing their own sources in the overlay and the debugger.
    devtool:
      config.devtool ?? (reader.files.size === 0 && mode === "development" ? "eval-source-map" : undefined),
    stats:
      (devMiddleware?.stats as Configuration["stats"]) ??
      (hasStats ? config.stats : { preset: "errors-warnings", timings: true }),
  };
}

/** After a change to the config, the open pages wait at the same port, and need no company. */
function resumed(earlier: DevServer, { port = "auto" }: DevServerOptions): DevServerOptions {
  const isAnyPort = port === "auto" || Number(port) === 0;
  return { open: false, port: isAnyPort ? new URL(earlier.url).port : port };
}
