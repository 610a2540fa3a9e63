export type BindingKind = "var" | "let" | "const" | "using" | "function" | "class";

/** A variable, function or class that is declared at a module's top level. Imports are not bindings. */
export interface Binding {
  readonly name: string;
  readonly kind: BindingKind;
  /** Where the identifier of its first declaration starts. */
  readonly declaredAt: number;
  /** The start and end of each identifier that means it, its declarations included. */
  readonly references: number[];
  /** The same for `{ name }`, where a new name must keep the old one as its key. These are not in `references`. */
  readonly shorthands: number[];
  /** Whether it can change after its declaration has run. */
  reassigned: boolean;
}

/** What renaming a module's top-level variables needs to know. Code that was dropped is left out. */
export interface ScopeFacts {
  readonly bindings: Map<string, Binding>;
  /** Names that the module uses and does not declare. */
  readonly freeNames: Set<string>;
  /** Names that are declared in a function or block. */
  readonly innerNames: Set<string>;
  /** Whether it calls `eval` directly, so that any variable may be reached by its name. */
  readonly usesEval: boolean;
}
