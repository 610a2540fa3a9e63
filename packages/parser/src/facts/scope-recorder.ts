import type * as ES from "acorn";
import type { JavascriptParser } from "../walker/javascript-parser";
import type { Slot } from "../walker/variables";
import type { Binding, BindingKind, ScopeFacts } from "./scope-facts";

/** Gathers a module's `ScopeFacts` as the walk passes its identifiers. */
export class ScopeRecorder {
  readonly bindings = new Map<string, Binding>();
  /** The names under which each local name is exported. */
  readonly exports = new Map<string, string[]>();
  usesEval = false;

  constructor(private readonly parser: JavascriptParser) {}

  declare(slot: Slot, { name, start }: ES.Identifier, kind: BindingKind): void {
    if (this.parser.variables.depth > 0) return this.declareOther(slot);
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      binding = { name, kind, declaredAt: start, references: [], shorthands: [], reassigned: false };
      this.bindings.set(name, binding);
    } else if (binding.declaredAt !== start) binding.reassigned = true;
    slot.declaration = binding;
  }

  declareOther(slot: Slot): void {
    slot.declaration = "other";
    if (this.parser.variables.depth > 0) slot.seenInner = true;
  }

  reference(slot: Slot, node: ES.Identifier): void {
    const { declaration } = slot;
    if (declaration === undefined) slot.seenFree = true;
    else if (declaration !== "other") {
      (this.parser.scope.inShorthand ? declaration.shorthands : declaration.references).push(
        node.start,
        node.end,
      );
    }
  }

  /** Notes the names in code that an edit puts in. Any word in it may be one. */
  mention(code: string): void {
    for (const word of code.match(/[A-Za-z_$][\w$]*/g) ?? [])
      this.parser.variables.slot(word).seenFree = true;
  }

  reassign({ declaration }: Slot): void {
    if (typeof declaration === "object") declaration.reassigned = true;
  }

  callEval(slot: Slot): void {
    if (slot.declaration === undefined) this.usesEval = true;
  }

  export(local: string, exported: string): void {
    const names = this.exports.get(local);
    if (names) names.push(exported);
    else this.exports.set(local, [exported]);
  }

  finish(): ScopeFacts {
    const freeNames = new Set<string>();
    const innerNames = new Set<string>();
    for (const { name, seenFree, seenInner } of this.parser.variables.slots.values()) {
      if (seenFree) freeNames.add(name);
      if (seenInner) innerNames.add(name);
    }
    return { bindings: this.bindings, freeNames, innerNames, usesEval: this.usesEval };
  }
}
