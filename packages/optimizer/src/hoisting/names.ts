import type { GenerateContext } from "@bundler/dependency-templates";
import { ConstDependency, type Module, type ModuleGraph, RESERVED_WORDS } from "@bundler/module-graph";
import { type HoistingNotes, exportTable } from "@bundler/parser";
import { scopeFactsOf } from "./eligibility";
import type { Part } from "./parts";

/** Names that generated code uses without the parser having seen them. */
const GENERATED_NAMES =
  `Array Buffer Error Function JSON Object Promise Symbol URL Uint8Array WebAssembly arguments
  define document eval exports global globalThis module require self undefined window __dirname __filename`.split(
    /\s+/,
  );

const IDENTIFIERS = /"(?:[^"\\]|\\.)*"|(?<![.\w$])([A-Za-z_$][\w$]*)/g;

/** The top-level names of one scope. */
export class Names {
  readonly declared = new Set<string>();
  /** For each name declared in a nested scope, the one module that does so, or `null` if several do. */
  private readonly nested = new Map<string, Module | null>();
  private readonly suffixes = new Map<string, number>();
  private readonly reserved = new Set([...RESERVED_WORDS, ...GENERATED_NAMES]);

  /** Names every top-level binding. The earlier of two parts keeps a name that both want. */
  constructor(
    parts: Part[],
    keepNames: boolean,
    moduleGraph: ModuleGraph,
    /** Names that the scope uses and does not declare. Those of the parts are added. */
    readonly free: Set<string>,
    /** Code that no survey sees is in this scope too, and may use any name as a global. */
    hasNeighbours = false,
  ) {
    for (const { module } of parts) this.survey(module, keepNames);
    const clashing: [Part, string][] = [];
    for (const part of parts) {
      const facts = scopeFactsOf(part.module);
      if (!facts) continue;
      let exported: Set<string> | undefined;
      for (const name of facts.bindings.keys()) {
        // Only an export is written where a nested declaration could hide it: in other modules or, through a cycle, in its own.
        const owner = this.nested.get(name);
        const hidden =
          owner !== undefined &&
          (owner !== part.module || moduleGraph.getCycleStart(owner) !== Infinity) &&
          (exported ??= exportedLocals(part)).has(name);
        if (hidden || hasNeighbours || this.isTaken(name)) clashing.push([part, name]);
        else this.declared.add(name);
      }
    }
    for (const [part, name] of clashing) part.names.set(name, this.declare(`${stemOf(part.module)}_${name}`));
  }

  /** A new name that is safe to write anywhere in the scope. */
  declare(hint: string): string {
    const stem = hint.replace(/^(?=\d|$)|[^\w$]+/g, "_");
    let suffix = this.suffixes.get(stem) ?? 0;
    let name = suffix === 0 ? stem : `${stem}_${suffix}`;
    while (this.isTaken(name) || this.nested.has(name)) name = `${stem}_${++suffix}`;
    this.suffixes.set(stem, suffix + 1);
    this.declared.add(name);
    return name;
  }

  private isTaken(name: string): boolean {
    return this.declared.has(name) || this.free.has(name) || this.reserved.has(name);
  }

  private survey(module: Module, keepNames: boolean): void {
    const facts = scopeFactsOf(module);
    for (const name of (module.buildInfo.globalNames as string[] | undefined) ?? []) this.free.add(name);
    if (!facts) return;
    for (const name of facts.freeNames) this.free.add(name);
    for (const name of facts.innerNames) this.addNested(name, module);
    // A class that is renamed keeps its own name inside itself.
    const namedValues = keepNames ? (module.buildInfo as HoistingNotes).namedValues : undefined;
    for (const [name, [kind]] of namedValues ?? []) if (kind === "class") this.addNested(name, module);
    // Code that a plugin writes, such as a defined value, may use globals.
    for (const dependency of module.presentationalDependencies ?? []) {
      if (!(dependency instanceof ConstDependency)) continue;
      for (const [, name] of dependency.expression.matchAll(IDENTIFIERS)) {
        if (name && !facts.bindings.has(name) && !RESERVED_WORDS.has(name)) this.free.add(name);
      }
    }
  }

  private addNested(name: string, module: Module): void {
    const owner = this.nested.get(name);
    if (owner !== null) this.nested.set(name, owner === undefined || owner === module ? module : null);
  }
}

function exportedLocals({ module }: Part): Set<string> {
  return new Set(Array.from(exportTable(module)?.locals.values() ?? [], ({ id }) => id));
}

/** The file's name without its extension. Folders are left out, since output must not depend on where a project is. */
export function stemOf(module: Module & { userRequest?: string }): string {
  const path = module.nameForCondition() ?? module.userRequest ?? "module";
  const file = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return file.replace(/(?<=.)\..*/, "").slice(0, 40);
}

/** What to call a module in a line comment. */
export function labelOf(module: Module, { runtimeTemplate }: GenerateContext): string {
  return module.readableIdentifier(runtimeTemplate.requestShortener).replace(/[\n\r\u2028\u2029]/g, " ");
}
