import type { Dependency } from "@bundler/module-graph";
import type * as ES from "acorn";
import { endOfMatch } from "../esm/source-scan";
import { forEachChild } from "../walker/nodes";
import { isHarmony } from "../esm/esm-state";
import { DEFAULT_BINDING } from "../esm/export-dependencies";
import type { JavascriptParser } from "../walker";
import { assumeImportsPure, type RemovableDeclaration, removableDeclarations } from "./declarations";
import { PureExpressionDependency } from "./pure-expression-dependency";
import { type PuritySettings, trustAnnotatedFunctions } from "./pure-functions";
import type { ScopeRecorder } from "./scope-recorder";
import { scopeFactSyntax } from "./scope-syntax";
import { isCallOfImport, type UsedByExports } from "../esm/used-by-exports";

/** After a name, this sets it without reading it. */
const ASSIGNMENT = /\s*=(?![=>])/y;

/** A dependency opts in by having the field `usedByExports`. */
interface ConditionalDependency extends Dependency {
  usedByExports?: UsedByExports;
  referenceStarts?(): number[];
}

/** A top-level name, as a node in the graph of which declarations use which. */
interface Vertex {
  uses: Vertex[];
  usedBy: UsedByExports;
}

/** Works out which exports need each import and each pure expression, so that unused exports keep nothing alive. */
export function innerGraphSyntax(parser: JavascriptParser, settings: PuritySettings): void {
  scopeFactSyntax(parser);
  trustAnnotatedFunctions(parser, settings);
  assumeImportsPure(parser);
  parser.hooks.finish.tap("InnerGraph", (program) => {
    const { recorder, state } = parser;
    if (!recorder || !isHarmony(state)) return;
    const declarations = removableDeclarations(parser, program);
    const graph = new InnerGraph(declarations, recorder, parser.source);

    for (const dependency of state.module.dependencies as ConditionalDependency[]) {
      if (!("usedByExports" in dependency)) continue;
      const { range } = dependency;
      const offsets = dependency.referenceStarts?.() ?? (Array.isArray(range) ? [range[0]] : []);
      if (offsets.length === 0) continue;
      const usage = graph.usageAt(offsets);
      // Other kinds of dependency take every name for an export's.
      const hasImportCall =
        !dependency.referenceStarts && typeof usage === "object" && [...usage].some(isCallOfImport);
      dependency.usedByExports = hasImportCall || usage;
    }
    for (const { start, eager } of declarations) {
      const usage = eager.length === 0 || graph.usageAt([start]);
      if (usage === true) continue;
      for (const part of eager)
        state.module.addPresentationalDependency(new PureExpressionDependency([part.start, part.end], usage));
    }
  });
}

class InnerGraph {
  /** Stands for all the code that is in no removable declaration. */
  private readonly root: Vertex = { uses: [], usedBy: false };
  private readonly owners: Vertex[];

  constructor(
    private readonly declarations: readonly RemovableDeclaration[],
    { bindings, exports, usesEval }: ScopeRecorder,
    source: string,
  ) {
    const vertices = new Map<string, Vertex>();
    this.owners = declarations.map(({ name, block }) => {
      const vertex = (!block && vertices.get(name)) || { uses: [], usedBy: false };
      if (!block) vertices.set(name, vertex);
      return vertex;
    });
    const use = (offset: number, vertex: Vertex): void => {
      const { uses } = this.ownerAt(offset);
      if (uses.at(-1) !== vertex) uses.push(vertex);
    };

    for (const [name, vertex] of vertices) {
      const binding = bindings.get(name);
      if (binding === undefined) continue;
      // A binding that was renamed has no references on record, not even its declaration.
      if (binding.references.length === 0) this.root.uses.push(vertex);
      for (const offsets of [binding.references, binding.shorthands]) {
        for (let index = 0; index < offsets.length; index += 2) {
          const isWrite = binding.reassigned && endOfMatch(ASSIGNMENT, source, offsets[index + 1]);
          if (!isWrite) use(offsets[index], vertex);
        }
      }
    }
    this.forEachUseInBlocks(use);
    for (const { index } of usesEval ? source.matchAll(/\beval\b/g) : []) {
      for (const vertex of this.owners) use(index, vertex);
    }

    markUsedBy(this.root, true);
    declarations.forEach(({ calls }, index) => calls.forEach((call) => markUsedBy(this.owners[index], call)));
    for (const [name, vertex] of vertices) {
      for (const exported of name === DEFAULT_BINDING ? ["default"] : (exports.get(name) ?? []))
        markUsedBy(vertex, exported);
    }
  }

  usageAt(offsets: readonly number[]): UsedByExports {
    let usage: UsedByExports = false;
    let last: Vertex | undefined;
    let union: Set<string> | undefined;
    for (const offset of offsets) {
      const owner = this.ownerAt(offset);
      const { usedBy } = owner;
      if (usedBy === true) return true;
      if (usedBy === false || owner === last) continue;
      last = owner;
      if (usage === false) usage = usedBy;
      else {
        usage = union ??= new Set(usage);
        for (const name of usedBy) union.add(name);
      }
    }
    return usage;
  }

  /** The recorder doesn't follow names that are local to a block, so any identifier that reads alike counts. */
  private forEachUseInBlocks(use: (offset: number, vertex: Vertex) => void): void {
    const locals = new Map<ES.Node, Map<string, Vertex>>();
    this.declarations.forEach(({ name, block }, index) => {
      if (block) locals.set(block, (locals.get(block) ?? new Map()).set(name, this.owners[index]));
    });
    for (const [block, vertices] of locals) {
      const pending = [block as ES.AnyNode];
      for (let node = pending.pop(); node; node = pending.pop()) {
        const vertex = node.type === "Identifier" && vertices.get(node.name);
        if (vertex) use(node.start, vertex);
        forEachChild(node, (child) => pending.push(child));
      }
    }
  }

  private ownerAt(offset: number): Vertex {
    const { declarations } = this;
    let low = 0;
    for (let high = declarations.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (declarations[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low < declarations.length && declarations[low].start <= offset ? this.owners[low] : this.root;
  }
}

/** Marks all that `first` uses as needed by an export, or as always needed. */
function markUsedBy(first: Vertex, by: string | true): void {
  const pending = [first];
  for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
    const { usedBy } = vertex;
    if (usedBy === true || (by !== true && usedBy && usedBy.has(by))) continue;
    vertex.usedBy = by === true || (usedBy || new Set<string>()).add(by);
    for (const used of vertex.uses) pending.push(used);
  }
}
