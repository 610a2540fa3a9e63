import type { Module } from "@bundler/module-graph";
import type { Binding, HoistingNotes, NamedValue } from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { scopeFactsOf } from "./eligibility";

/** Edits a module's source so that its top-level bindings have the names in `renamed`. */
export function renameBindings(
  module: Module,
  renamed: ReadonlyMap<string, string>,
  source: ReplaceSource,
  keepNames: boolean,
  keyed: ReadonlySet<number> | undefined,
): void {
  const bindings = scopeFactsOf(module)?.bindings;
  const namedValues = keepNames ? (module.buildInfo as HoistingNotes).namedValues : undefined;
  let edits: EarlierEdits | undefined;
  for (const [name, finalName] of renamed) {
    const binding = bindings?.get(name);
    if (!binding) continue;
    edits ??= new EarlierEdits(source, keyed);
    const value = namedValues?.get(name);
    const keepsName = value && !edits.covers(value[1]);
    if (keepsName) keepValueName(name, finalName, value, source);
    renameReferences(
      binding,
      finalName,
      source,
      edits,
      keepsName && value[0] === "class" ? value : undefined,
    );
  }
}

/** Inside `ownClass` the old name stays, and means the class itself. */
function renameReferences(
  { name, references, shorthands }: Binding,
  finalName: string,
  source: ReplaceSource,
  edits: EarlierEdits,
  ownClass: NamedValue | undefined,
): void {
  const isLive = (start: number) =>
    !edits.covers(start) && !(ownClass && start >= ownClass[1] && start < ownClass[2]);
  for (let i = 0; i < references.length; i += 2) {
    if (isLive(references[i])) source.replace(references[i], references[i + 1] - 1, finalName, name);
  }
  for (let i = 0; i < shorthands.length; i += 2) {
    if (!isLive(shorthands[i])) continue;
    const key = name === "__proto__" ? '["__proto__"]' : name;
    const code = edits.givesKey(shorthands[i]) ? finalName : `${key}: ${finalName}`;
    source.replace(shorthands[i], shorthands[i + 1] - 1, code, name);
  }
}

function keepValueName(
  name: string,
  finalName: string,
  [kind, start, end]: NamedValue,
  source: ReplaceSource,
): void {
  if (kind === "class") {
    source.insert(start, `let ${finalName} = `);
    source.replace(end - 1, end - 1, "};");
  } else if (name !== "__proto__") {
    source.replace(start, start, `= { ${name}:`);
    source.insert(end, ` }.${name}`);
  }
}

/** What the templates have already done to a source. A name inside replaced code is gone. */
class EarlierEdits {
  /** The replaced ranges, disjoint and in order, with inclusive ends. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    source: ReplaceSource,
    private readonly keyed: ReadonlySet<number> | undefined,
  ) {
    const { starts, ends } = this;
    for (const { start, end } of source.getReplacements()) {
      const last = ends.length - 1;
      if (end < start) continue;
      if (last >= 0 && start <= ends[last]) ends[last] = Math.max(ends[last], end);
      else {
        starts.push(start);
        ends.push(end);
      }
    }
  }

  covers(offset: number): boolean {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low > 0 && offset <= this.ends[low - 1];
  }

  /** Whether the shorthand property at `offset` has been given a key, as when its export is mangled. */
  givesKey(offset: number): boolean {
    return this.keyed?.has(offset) ?? false;
  }
}
