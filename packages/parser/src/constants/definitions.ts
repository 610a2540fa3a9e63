import { splitName } from "./aliases";

/** The code that replaces a name. A function gives it for each module, and keeps the parser on the main thread. */
export type DefinedCode = string | ((module: object) => DefinedValue);
export type DefinedValue = DefinedCode | DefinedValue[] | { [key: string]: DefinedValue };

/** A name, merged from every definition that mentions it. */
export interface Definition {
  code?: DefinedCode;
  /** Set where the name is defined as a whole object or array, so that it has no other members. */
  shape?: "object" | "array";
  typeofCode?: DefinedCode;
  members: Map<string, Definition>;
}

/** Merges dotted names and nested objects into one tree. The first definition of a name holds. */
export function mergeDefinitions(entries: readonly [name: string, value: DefinedValue][]): Definition {
  const root: Definition = { members: new Map() };
  for (const [key, value] of entries) {
    const name = key.replace(/^typeof\s+/, "");
    const definition = splitName(name).reduce(memberOf, root);
    if (name === key) merge(definition, value);
    else definition.typeofCode ??= isCode(value) ? value : '"object"';
  }
  return root;
}

export function definitionOf(value: DefinedValue): Definition {
  const definition: Definition = { members: new Map() };
  merge(definition, value);
  return definition;
}

function isCode(value: DefinedValue): value is DefinedCode {
  return typeof value !== "object";
}

function memberOf({ members }: Definition, name: string): Definition {
  let member = members.get(name);
  if (member === undefined) members.set(name, (member = { members: new Map() }));
  return member;
}

function merge(definition: Definition, value: DefinedValue): void {
  if (definition.code !== undefined) return;
  if (!isCode(value)) {
    definition.shape ??= Array.isArray(value) ? "array" : "object";
    for (const [name, member] of Object.entries(value)) merge(memberOf(definition, name), member);
  } else if (definition.shape === undefined) definition.code = value;
}

export function hasValue(definition: Definition | undefined): definition is Definition {
  if (definition === undefined) return false;
  return (
    definition.code !== undefined ||
    definition.shape !== undefined ||
    [...definition.members.values()].some(hasValue)
  );
}
