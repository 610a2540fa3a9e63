import type { Node } from "./sheet";

/** The at-rules that do nothing when they are empty. An empty `@layer` or `@keyframes` still defines a name. */
const CONDITIONS = new Set(["media", "supports", "container"]);
const ONLY_AT_THE_START = /^@(?:import|namespace)\b/i;

/** `offsets` has two numbers for each rule and declaration: where it is in the output, and where it was in the input. */
export function printSheet(nodes: Node[], preamble: string): { code: string; offsets: number[] } {
  const offsets: number[] = [];
  let code = preamble;
  const print = (list: Node[], isTop: boolean): void => {
    // Without the empty rule before it, a misplaced `@import` would take effect.
    const lastImport = isTop ? list.findLastIndex(isImport) : -1;
    let separator = "";
    for (let index = 0; index < list.length; index++) {
      const node = list[index];
      if (index > lastImport && isEmpty(node)) continue;
      code += separator;
      offsets.push(code.length, node.offset);
      separator = "";
      if (node.kind === "declaration") {
        code += `${node.property}:${node.value}${node.priority}`;
        separator = ";";
      } else if (node.kind === "statement") {
        if (node.text[0] === "@") code += `${node.text};`;
        else {
          code += node.text;
          separator = ";";
        }
      } else {
        code += `${node.head}{`;
        print(node.children, false);
        code += "}";
      }
    }
  };
  print(nodes, true);
  return { code, offsets };
}

function isImport(node: Node): boolean {
  return node.kind === "statement" && ONLY_AT_THE_START.test(node.text);
}

function isEmpty(node: Node): boolean {
  const isInert = node.kind === "rule" || (node.kind === "at-rule" && CONDITIONS.has(node.name));
  return isInert && node.children.every(isEmpty);
}
