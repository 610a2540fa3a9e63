import type { RenderContext, StartupRenderContext } from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { isSafeIdentifier, type Module, propertyAccess } from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import { ConcatSource, type Source } from "webpack-sources";
import { AbstractLibraryPlugin, type LibraryContext } from "./abstract-library-plugin";
import { nameError, nameFor } from "./names";

/** A type of library that puts the exports in a variable or a property. */
export interface Assignment {
  /** The object that the name is a property of. Without one, the name is a variable. */
  owner?: string;
  /** Whether that variable is declared. */
  declare?: boolean;
  /** Without a name, the exports replace the owner, or are copied to it: by a loop, or by one statement each. */
  unnamed?: "replace" | "copy" | "list";
  /** Whether they are copied even where there is a name. */
  copy?: boolean;
}

const GLOBAL = "global";

export const ASSIGNMENTS: Record<string, Assignment> = {
  var: { declare: true },
  assign: {},
  "assign-properties": { copy: true },
  this: { owner: "this", unnamed: "copy" },
  window: { owner: "window", unnamed: "copy" },
  self: { owner: "self", unnamed: "copy" },
  global: { owner: GLOBAL, unnamed: "copy" },
  commonjs: { owner: "exports", unnamed: "copy" },
  "commonjs-static": { owner: "exports", unnamed: "list" },
  commonjs2: { owner: "module.exports", unnamed: "replace" },
  "commonjs-module": { owner: "module.exports", unnamed: "replace" },
};

type Library = LibraryContext<{ path: string[]; narrowed: boolean }>;

export class AssignLibraryPlugin extends AbstractLibraryPlugin<Library["options"]> {
  private readonly assignment: Assignment;

  constructor({ type }: { type: string }) {
    super({ pluginName: "AssignLibraryPlugin", type });
    this.assignment = ASSIGNMENTS[type];
  }

  override parseOptions(library: LibraryOptions): Library["options"] {
    const { name = [] } = library;
    if (typeof name !== "string" && !Array.isArray(name))
      throw nameError(library, "must be a string or an array");
    const path = [name].flat();
    if (path.length === 0 && !this.assignment.unnamed) throw nameError(library, "is required");
    return { path, narrowed: library.export !== undefined };
  }

  override runtimeRequirements(): void {}

  override embedInRuntimeBailout(
    module: Module,
    context: RenderContext,
    library: Library,
  ): string | undefined {
    const [root] = /^[\w$]*/.exec(this.stepsOf(context, library)[0]) ?? [""];
    const { data } = context.codeGenerationResults.get(module, context.chunk.runtime);
    const declared =
      (data?.get("topLevelDeclarations") as Set<string>) ?? module.buildInfo.topLevelDeclarations;
    return declared?.has(root) === false ? undefined : `it may declare "${root}", where the exports go`;
  }

  override strictRuntimeBailout(): string | undefined {
    const { owner, declare } = this.assignment;
    if (owner === "this") return 'the exports go to "this"';
    return owner || declare ? undefined : "the exports go to a variable that may not be declared";
  }

  override render(source: Source, context: RenderContext, library: Library): Source {
    if (!this.assignment.declare) return source;
    const [variable] = this.stepsOf(context, library);
    if (isSafeIdentifier(variable) || /^[\p{ID_Start}][\p{ID_Continue}$]*$/u.test(variable)) {
      return new ConcatSource(`var ${variable};\n`, source);
    }
    throw nameError(
      { type: this.type },
      `must be an identifier, and "${variable}" is not. Try the type "global"`,
    );
  }

  override renderStartup(
    source: Source,
    module: Module,
    context: StartupRenderContext,
    library: Library,
  ): Source {
    const { owner, unnamed, copy } = this.assignment;
    const [first, ...rest] = this.stepsOf(context, library);
    const isNamed = library.options.path.length > 0;
    const copies = copy || (!isNamed && unnamed !== "replace");
    if (!isNamed && unnamed === "list")
      return new ConcatSource(source, listExports(module, context, library));

    // Each object on the way is made if it is missing.
    let place = first;
    const ensured = (isRoot: boolean): string => {
      if (!isRoot) return `(${place} = ${place} || {})`;
      return owner ? place : `(${place} = typeof ${place} === "undefined" ? {} : ${place})`;
    };
    let code = "";
    for (const [index, step] of rest.entries()) {
      if (index > 0 || !owner) code += `${ensured(index === 0).slice(1, -1)};\n`;
      place += propertyAccess([step]);
    }
    code += copies ? copyExports(ensured(rest.length === 0)) : `${place} = __webpack_exports__;`;
    return new ConcatSource(source, `${code}\n`);
  }

  /** An expression, followed by the properties that lead from it to the exports' place. */
  private stepsOf({ chunk, runtimeTemplate }: RenderContext, { compilation, options }: Library): string[] {
    const { owner } = this.assignment;
    const names = options.path.map((name) => nameFor(compilation, chunk, name));
    return owner ? [owner === GLOBAL ? runtimeTemplate.globalObject : owner, ...names] : names;
  }
}

function copyExports(target: string): string {
  return js`
    var __webpack_export_target__ = ${target};
    for (var __webpack_key__ in __webpack_exports__) __webpack_export_target__[__webpack_key__] = __webpack_exports__[__webpack_key__];
    if (__webpack_exports__ && __webpack_exports__.__esModule) Object.defineProperty(__webpack_export_target__, "__esModule", { value: true });
  `;
}

/** Node finds the names of a CommonJS file's exports by reading statements such as these. */
function listExports(module: Module, { moduleGraph }: StartupRenderContext, { options }: Library): string {
  const exportsInfo = moduleGraph.getExportsInfo(module);
  const known = options.narrowed ? [] : [...exportsInfo.orderedExports].filter(({ provided }) => provided);
  const statements = known
    .filter(({ name }) => name !== "__esModule")
    .map(({ name }) => {
      const member = isSafeIdentifier(name) ? `.${name}` : `[${literal(name)}]`;
      return `exports${member} = __webpack_exports__${member};\n`;
    });
  const isComplete = !options.narrowed && exportsInfo.otherExportsInfo.provided === false;
  if (!isComplete) return `${statements.join("")}${copyExports("exports")}\n`;
  const isFlagged = module.getExportsType(moduleGraph) === "namespace";
  return (
    statements.join("") +
    (isFlagged ? 'Object.defineProperty(exports, "__esModule", { value: true });\n' : "")
  );
}
