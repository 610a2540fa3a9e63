/** The families of module types. `css/auto` and `css/module` are both `css`. */
const KINDS = ["javascript", "json", "css", "html", "asset", "webassembly", "runtime"] as const;

export type ModuleKind = (typeof KINDS)[number] | "other";

const kindsByType = new Map<string, ModuleKind>();

/** A plugin's own type, such as `css/mini-extract`, belongs to the family that it names. */
export function kindOf({ type }: { type: string }): ModuleKind {
  let kind = kindsByType.get(type);
  if (!kind) kindsByType.set(type, (kind = KINDS.find((name) => name === type.split("/")[0]) ?? "other"));
  return kind;
}
