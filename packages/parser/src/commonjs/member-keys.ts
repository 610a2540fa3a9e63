import type * as ES from "acorn";
import type { Operand } from "../walker";
import { memberName } from "../walker/member-chains";
import type { MemberKey } from "./dependencies/require-dependencies";

/** The written-out members at the end of a chain, from the root outwards. */
export function memberKeys(chain: Operand): MemberKey[] {
  const keys: MemberKey[] = [];
  for (let node = chain; node.type === "MemberExpression"; node = node.object) {
    const name = memberName(node);
    if (name === undefined) break;
    keys.push({ name, range: [node.property.start, node.property.end], quoted: node.computed });
  }
  return keys.reverse();
}

/** The name of a property in an object literal, unless it is computed. */
export function propertyKey({ key, computed }: ES.Property): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}
