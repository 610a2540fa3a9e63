import { approve, type JavascriptParser, VariableInfo } from "../walker";

const NAME = "Aliases";

/** Lets a variable stand for a free name, so that after `var env = process.env`, `env.MODE` is still recognised. */
export function allowAliases(parser: JavascriptParser, name: string): void {
  const { canRename, rename, assign } = parser.hooks;
  if (name === "import.meta" || canRename.get(name)?.isUsed()) return;
  canRename.for(name).tap(NAME, approve);
  // The value stays in the code, where another plugin may have to replace it.
  rename.for(name).tap(NAME, (value) => parser.walkExpression(value));
  assign.for(name).tap(NAME, ({ left }) => {
    const slot = left.type === "Identifier" ? parser.variables.slot(left.name) : undefined;
    if (slot?.info instanceof VariableInfo) slot.assign(parser.scope);
  });
}

/** The root and the members of a dotted name. */
export function splitName(name: string): string[] {
  const parts = name.split(".");
  return parts[0] === "import" && parts[1] === "meta" ? ["import.meta", ...parts.slice(2)] : parts;
}
