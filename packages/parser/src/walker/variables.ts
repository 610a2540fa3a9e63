import type { AnyNode } from "acorn";
import type { Binding } from "../facts/scope-facts";

/** The function, class body or program that the walk is in, and where in it. */
export interface ScopeInfo {
  definitions: Variables;
  /** "arrow" inside arrow functions that share the program's `this`. */
  topLevelScope: boolean | "arrow";
  /** Whether the code runs when the module does: it is in no function, and is no value of an instance's field. */
  runsOnLoad: boolean;
  /** The property's name while the value of `{ name }` is walked. */
  inShorthand: string | boolean;
  inTaggedTemplateTag: boolean;
  deleteOperand: AnyNode | undefined;
  inTry: boolean;
  isStrict: boolean;
  isAsmJs: boolean;
}

export interface TagInfo {
  tag: symbol;
  data?: unknown;
  next?: TagInfo;
}

export const VariableInfoFlags = Object.freeze({ Evaluated: 0, Free: 1, Normal: 2, Tagged: 4 });

/** A variable that a plugin has tagged, or that stands for a free name. */
export class VariableInfo {
  constructor(
    public declaredScope: ScopeInfo,
    public name: string | undefined,
    public flags: number,
    public tagInfo?: TagInfo,
  ) {}

  isFree(): boolean {
    return (this.flags & VariableInfoFlags.Free) !== 0;
  }

  isTagged(): boolean {
    return (this.flags & VariableInfoFlags.Tagged) !== 0;
  }
}

/** A free name, a tagged or renamed variable, or the scope that declares a plain one. */
export type ExportedVariableInfo = string | VariableInfo | ScopeInfo;

/** All that the walk knows of one name at its current place. */
export class Slot {
  /** Some variable of this name is assigned, apart from its declaration. */
  assigned = false;
  info: VariableInfo | ScopeInfo | undefined = undefined;
  /** What declares the name: a top-level binding that is being recorded, anything else, or nothing. */
  declaration: Binding | "other" | undefined = undefined;
  /** How many scopes were open when `info` was set. */
  depth = -1;
  /** Whether a hook may care for this name here. Most names fail this one test and cost nothing more. */
  watched: boolean;
  seenFree = false;
  seenInner = false;

  constructor(
    readonly name: string,
    /** Whether a hook is keyed by this name, or by a member chain that starts with it. */
    public hooked: boolean,
  ) {
    this.watched = hooked;
  }

  assign(info: VariableInfo | ScopeInfo | undefined): void {
    this.info = info;
    this.watched = info === undefined ? this.hooked : info instanceof VariableInfo;
  }
}

/**
 * The variables in scope. One table serves all scopes, with a log to undo a scope's changes when it
 * closes, so a lookup is one map access however deep the walk is.
 */
export class Variables {
  readonly slots = new Map<string, Slot>();
  /** How many scopes are open inside the program's own. */
  depth = 0;
  private logSize = 0;
  private readonly loggedSlots: Slot[] = [];
  private readonly loggedInfos: Slot["info"][] = [];
  private readonly loggedDeclarations: Slot["declaration"][] = [];
  private readonly loggedDepths: number[] = [];

  constructor(private readonly hookedNames: ReadonlySet<string>) {}

  slot(name: string): Slot {
    let slot = this.slots.get(name);
    if (slot === undefined) this.slots.set(name, (slot = new Slot(name, this.hookedNames.has(name))));
    return slot;
  }

  /** Opens a scope. The result is for `leave`. */
  enter(): number {
    this.depth++;
    return this.logSize;
  }

  leave(mark: number): void {
    for (let index = this.logSize - 1; index >= mark; index--) {
      const slot = this.loggedSlots[index];
      slot.assign(this.loggedInfos[index]);
      slot.declaration = this.loggedDeclarations[index];
      slot.depth = this.loggedDepths[index];
    }
    this.logSize = mark;
    this.depth--;
  }

  /** Changes a name's meaning until the current scope closes. */
  write(slot: Slot, info: Slot["info"]): void {
    if (slot.depth !== this.depth) {
      const index = this.logSize++;
      this.loggedSlots[index] = slot;
      this.loggedInfos[index] = slot.info;
      this.loggedDeclarations[index] = slot.declaration;
      this.loggedDepths[index] = slot.depth;
      slot.depth = this.depth;
    }
    slot.assign(info);
  }

  /** Declares a plain variable. Declaring it again in one scope keeps its tags. */
  define(slot: Slot, scope: ScopeInfo): void {
    const { info } = slot;
    const tagged = slot.depth === this.depth && info instanceof VariableInfo && info.tagInfo !== undefined;
    if (!tagged) this.write(slot, scope);
  }

  get(name: string): Slot["info"] {
    return this.slots.get(name)?.info;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, info: Slot["info"]): void {
    this.write(this.slot(name), info);
  }

  delete(name: string): void {
    this.set(name, undefined);
  }

  asSet(): Set<string> {
    return new Set([...this.slots.keys()].filter((name) => this.has(name)));
  }
}

export function createScope(
  definitions: Variables,
  outer: ScopeInfo | undefined,
  topLevelScope: ScopeInfo["topLevelScope"],
): ScopeInfo {
  return {
    definitions,
    topLevelScope,
    runsOnLoad: topLevelScope === true,
    inShorthand: false,
    inTaggedTemplateTag: false,
    deleteOperand: undefined,
    inTry: false,
    isStrict: outer !== undefined && outer.isStrict,
    isAsmJs: outer !== undefined && outer.isAsmJs,
  };
}
