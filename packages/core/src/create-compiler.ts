import {
  Compiler,
  createInfrastructureLog,
  EntryOptionPlugin,
  MultiCompiler,
  nameThrower,
  type Parts,
} from "@bundler/compiler";
import {
  applyBaseDefaults,
  applyDefaults,
  type ConfigProblem,
  type Configuration,
  normalize,
  type Options,
  validate,
} from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { mergeOptions, type ResolveOptions } from "@bundler/resolver";
import { builtInPlugins } from "./built-in-plugins";
import { followBrowserslist } from "./follow-browserslist";
import { nativePlugins } from "./plugins/native";

/** Checks a config, and makes its compiler. `parts` replace the built-in parser, resolver, and so on. */
export function createCompiler(config: Configuration, parts: Parts = {}): Compiler {
  const ignored: ConfigProblem[] = [];
  validate(config, (problem) => ignored.push(problem));
  return warnOfIgnored(assemble(config, parts), ignored);
}

export function createMultiCompiler(
  configs: readonly Configuration[] & { parallelism?: number },
  parts: Parts = {},
): MultiCompiler {
  const ignored: ConfigProblem[] = [];
  validate(configs, (problem) => ignored.push(problem));
  const compilers = configs.map((config, index) => assemble(config, parts, index));
  const multi = new MultiCompiler(compilers, { parallelism: configs.parallelism });
  for (const compiler of compilers) multi.setDependencies(compiler, compiler.options.dependencies ?? []);
  warnOfSharedCaches(compilers);
  return warnOfIgnored(multi, ignored);
}

/** In the log, since a warning of the build fails it in some frameworks' CI. */
function warnOfIgnored<C extends Compiler | MultiCompiler>(compiler: C, ignored: ConfigProblem[]): C {
  for (const { message, hint } of ignored)
    compiler.getInfrastructureLogger("bundler").warn(hint ? `${message} ${hint}` : message);
  return compiler;
}

/** Two configs with one disk cache would each throw away what the other stored. */
function warnOfSharedCaches(compilers: Compiler[]): void {
  const taken = new Set<string | undefined>();
  for (const { options, hooks } of compilers) {
    const { cache } = options;
    if (!cache || cache.type !== "filesystem") continue;
    if (taken.has(cache.name)) {
      const fields = { code: "shared-cache-name", hint: "Give each config its own cache.name." };
      hooks.thisCompilation.tap("Bundler", ({ warnings }) => {
        warnings.push(new Diagnostic(`Two configs name their cache "${cache.name}".`, fields));
      });
    }
    taken.add(cache.name);
  }
}

function assemble(config: Configuration, parts: Parts, index?: number): Compiler {
  const options = normalize(config) as Options;
  applyBaseDefaults(options);
  const compiler = new Compiler(options.context, options);
  const { hooks } = compiler;
  compiler.parts = { ...parts };
  compiler.infrastructureLogger = createInfrastructureLog(options.infrastructureLogging);

  try {
    // The user's plugins see the options as they were written, and may still change them.
    compiler.applyPlugins(options.plugins);
    const givenEnvironment = { ...options.output.environment };
    compiler.platform = applyDefaults(options, index);
    followBrowserslist(compiler, givenEnvironment);
    hooks.environment.call();
    hooks.afterEnvironment.call();
    hooks.validate.call();
    applyOptions(compiler);
    hooks.initialize.call();
  } catch (error) {
    throw nameThrower(error);
  }
  return compiler;
}

/** Applies the built-in plugins that a compiler's options ask for. */
export function applyOptions(compiler: Compiler): void {
  const { hooks, options } = compiler;
  compiler.name = options.name;
  compiler.outputPath = options.output.path;
  compiler.recordsInputPath = options.recordsInputPath || null;
  compiler.recordsOutputPath = options.recordsOutputPath || null;
  for (const kind of ["managedPaths", "unmanagedPaths", "immutablePaths"] as const)
    for (const path of options.snapshot[kind]) compiler[kind].add(path);
  // Stand-ins change the list of minimizers, which the other built-in plugins read.
  compiler.applyPlugins(nativePlugins(options));
  compiler.applyPlugins([...builtInPlugins(options, compiler.parts), new EntryOptionPlugin()]);
  hooks.entryOption.call(options.context, options.entry);
  hooks.afterPlugins.call(compiler);

  configureResolvers(compiler);
  hooks.afterResolvers.call(compiler);
}

function configureResolvers({ resolverFactory, options, parts }: Compiler): void {
  resolverFactory.part = parts.resolve;
  const defaults = {
    normal: () => options.resolve,
    context: () => ({ ...options.resolve, resolveToContext: true }),
    loader: () => options.resolveLoader,
  };
  for (const [type, base] of Object.entries(defaults)) {
    resolverFactory.hooks.resolveOptions
      .for(type)
      .tap("Bundler", (own) => mergeOptions(base() as ResolveOptions, own));
  }
}
