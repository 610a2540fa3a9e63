import type { Expression, Program } from "acorn";

/** The longest constant, without its quotes, that costs no more than a reference to it. */
const LONGEST_INLINED = 6;

export interface Constant {
  value: unknown;
  code: string;
}

/** A module's top-level constants that are short enough to write wherever they are imported, by name. */
export type Constants = Map<string, Constant>;

const OPERATORS: Record<string, ((a: number, b: number) => number) | undefined> = {
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};

export function shortConstants(program: Program): Constants | undefined {
  let constants: Constants | undefined;
  for (const statement of program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration" || node.kind !== "const") continue;
    for (const { id, init } of node.declarations) {
      const constant = init && shortConstant(init, constants);
      if (constant && id.type === "Identifier") (constants ??= new Map()).set(id.name, constant);
    }
  }
  return constants;
}

/** A literal, an earlier constant, or a little arithmetic on those, as in a set of bit flags. */
export function shortConstant(
  node: Expression,
  earlier: Constants | undefined,
  depth = 0,
): Constant | undefined {
  const numberAt = (operand: Expression): number => {
    const value = depth < 32 && shortConstant(operand, earlier, depth + 1)?.value;
    return typeof value === "number" ? value : NaN;
  };
  switch (node.type) {
    case "Literal":
      return node.regex || node.bigint !== undefined ? undefined : ifShort(node.value);
    case "Identifier":
      return earlier?.get(node.name);
    case "UnaryExpression":
      return node.operator === "-" ? ifShort(-numberAt(node.argument)) : undefined;
    case "BinaryExpression": {
      const operate = OPERATORS[node.operator];
      if (!operate) return undefined;
      const [a, b] = [numberAt(node.left as Expression), numberAt(node.right)];
      return Number.isNaN(a + b) ? undefined : ifShort(operate(a, b));
    }
    default:
      return undefined;
  }
}

function ifShort(value: unknown): Constant | undefined {
  const text = String(value);
  if (text.length > LONGEST_INLINED || Number.isNaN(value) || Object.is(value, -0)) return undefined;
  return { value, code: typeof value === "string" ? JSON.stringify(text) : text };
}
