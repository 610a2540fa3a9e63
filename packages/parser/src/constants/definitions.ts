import { splitName } from "./aliases";

/** The code that replaces a name. A function gives it for each module, and keeps the parser on the main thread. */
export type DefinedCode = string | ((module: object) => DefinedValue);
export type DefinedValue = DefinedCode | DefinedValue[] | { [key: string]: DefinedValue };

/** A name, merged from every definition that mentions it. */
export interface Definition {
  /** The whole dotted name. A value that is worked out for one module has none. */
  name?: string;
  code?: DefinedCode;
  /** Set where the name is defined as a whole object or array, so that it has no other members. */
  shape?: "object" | "array";
  typeofCode?: DefinedCode;
  members: Map<string, Definition>;
}

/** Merges dotted names and nested objects into one tree. The first definition of a name holds. */
export function mergeDefinitions(entries: readonly [name: string, value: DefinedValue][]): Definition {
  const root: Definition = { name: "", members: new Map() };
  for (const [key, value] of entries) {
    const name = key.replace(/^typeof\s+/, "");
    const definition = splitName(name).reduce(memberOf, root);
    if (name === key) merge(definition, value);
    else definition.typeofCode ??= isCode(value) ? value : '"object"';
  }
  return root;
}

/** The key of a name among a module's `valueDependencies`. */
export function versionKey(name: string): string {
  return `defined ${name}`;
}

/**
 * What tells the definitions of one build from those of another. A module depends on the code of the names that it
 * reads, and every module on which names there are.
 */
export function definedVersions(
  entries: readonly [name: string, value: DefinedValue][],
): Map<string, string> {
  const versions = new Map<string, string>();
  const definitions = [mergeDefinitions(entries)];
  let outline = "";
  for (const { name = "", code, shape, typeofCode, members } of definitions) {
    outline += `${name} ${typeof code} ${shape} ${typeof typeofCode === "string" && typeofCode}\n`;
    if (typeof code === "string") versions.set(versionKey(name), code);
    definitions.push(...members.values());
  }
  return versions.set("all:defined names", outline);
}

export function definitionOf(value: DefinedValue): Definition {
  const definition: Definition = { members: new Map() };
  merge(definition, value);
  return definition;
}

function isCode(value: DefinedValue): value is DefinedCode {
  return typeof value !== "object";
}

function memberOf({ name, members }: Definition, key: string): Definition {
  let member = members.get(key);
  if (member !== undefined) return member;
  member = { name: name === "" ? key : name && `${name}.${key}`, members: new Map() };
  members.set(key, member);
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
