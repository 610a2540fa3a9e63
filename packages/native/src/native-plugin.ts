import { type Compiler, NormalModule } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { parseResource } from "@bundler/module-graph";
import { BUILT_IN } from "./built-in";
import { chooseLoaders } from "./loaders";
import { chooseMinimizers } from "./minimizers";
import { addedStandIns, type Decision, type StandIn } from "./stand-in";
import { summarize } from "./summary";

const NAME = "NativePlugin";

const typescript = () => require("@bundler/typescript") as typeof import("@bundler/typescript");

/** `true` for all tools. An object picks those that it sets to `true`, or if there are none, all but those it names. */
export type Selection = true | Record<string, boolean>;

/** Puts stand-ins in the place of known loaders and minimizers. It is applied before the minimizers are. */
export class NativePlugin {
  constructor(private readonly selection: Selection = true) {}

  apply(compiler: Compiler): void {
    const standIns = select(standInsOf(compiler), this.selection);
    const { minimizers, decisions } = chooseMinimizers(compiler, standIns);
    compiler.options.optimization.minimizer = minimizers;

    let built: NormalModule[] = [];
    replaceLoaders(compiler, standIns, (module) => built.push(module));
    const say = createReporter(compiler);
    compiler.hooks.done.tap(NAME, () => {
      const loaders = built.flatMap((module) => (module.buildInfo.standIns as Decision[] | undefined) ?? []);
      built = [];
      say(loaders, decisions);
    });
  }
}

export function standInsOf(compiler: Compiler): StandIn[] {
  return [...addedStandIns(compiler), ...BUILT_IN];
}

function select(standIns: StandIn[], selection: Selection): StandIn[] {
  if (selection === true) return standIns;
  const tools = [...new Set(standIns.map(({ tool }) => tool))];
  const unknown = Object.keys(selection).find((tool) => !tools.includes(tool));
  if (unknown) {
    throw new Diagnostic(`The native option names "${unknown}", which has no stand-in.`, {
      code: "unknown-stand-in",
      hint: `There are stand-ins for ${tools.join(", ")}.`,
    });
  }
  const others = !Object.values(selection).includes(true);
  return standIns.filter(({ tool }) => selection[tool] ?? others);
}

function replaceLoaders(
  compiler: Compiler,
  standIns: StandIn[],
  onDecided: (module: NormalModule) => void,
): void {
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    // Code that oxc has lowered imports its helpers.
    normalModuleFactory.hooks.resolveForScheme
      .for("bundler")
      .tap(NAME, (found, data) => typescript().resolveOwnModule(found, data));
    // After the plugins that add loaders.
    const tap = { name: NAME, stage: 1000 };
    NormalModule.getCompilationHooks(compilation).beforeLoaders.tap(tap, (items, module, context) => {
      if (items.length === 0) return;
      const { addDependency, addMissingDependency } = context;
      const { path } = parseResource(module.resource);
      const place = { path, module, compilation, addDependency, addMissingDependency };
      const { loaders, decisions } = chooseLoaders(standIns, place);
      if (decisions.length === 0) return;
      items.splice(0, Infinity, ...loaders);
      module.buildInfo.standIns = decisions;
      onDecided(module);
    });
  });
}

/** A rebuild reports only what no earlier build has. */
function createReporter(compiler: Compiler): (loaders: Decision[], minimizers: Decision[]) => void {
  const said = new Set<string>();
  const keyOf = ({ tool, declined }: Decision): string => `${tool} ${declined}`;
  return (loaders, minimizers) => {
    const isNew = (decision: Decision): boolean => !said.has(keyOf(decision));
    const lines = summarize({ loaders: loaders.filter(isNew), minimizers: minimizers.filter(isNew) });
    for (const decision of [...loaders, ...minimizers]) said.add(keyOf(decision));

    // A framework may have turned the log off, but whoever set the variable wants to know what it did.
    const isMuted = ["none", "error", "warn"].includes(compiler.options.infrastructureLogging.level ?? "");
    for (const line of lines) {
      if (isMuted && process.env.BUNDLER_NATIVE) console.error(`<i> [native] ${line}`);
      else compiler.getInfrastructureLogger("native").info(line);
    }
  };
}
