import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import { forEachChild, forEachIdentifier } from "../walker/nodes";

type Report = (problem: string, node: ES.Node) => void;

const NAME = "StrictViolations";
const HINT = "An ES module is always strict. Change the code, or turn `output.module` off.";
const RESERVED = new Set(
  "arguments await eval implements interface let package private protected public static yield".split(" "),
);

/** Reports sloppy code that will fail once it is part of an ES module. */
export function strictViolationSyntax(
  parser: JavascriptParser,
  { severity }: { severity: "warn" | "error" },
): void {
  const { hooks } = parser;
  const report: Report = (problem, node) =>
    parser[severity](`${problem} is not allowed in strict mode.`, node, { code: "strict-mode", hint: HINT });
  const reportIfSloppy: Report = (problem, node) => {
    if (!parser.scope.isStrict && parser.state.module.buildMeta.exportsType !== "namespace")
      report(problem, node);
  };

  hooks.program.tap(NAME, (program) => {
    // What parses as a module has none of the faults that a parser finds.
    if (program.sourceType !== "module") findSloppySyntax(program, report);
  });
  hooks.expressionMemberChain.for("arguments").tap(NAME, (node, [member]) => {
    if (member === "callee" || member === "caller") reportIfSloppy(`Reading arguments.${member}`, node);
  });
  for (const name of ["undefined", "NaN", "Infinity"])
    hooks.write.for(name).tap(NAME, (write) => reportIfSloppy(`Assigning to ${name}`, write));
}

function findSloppySyntax(program: ES.Program, report: Report): void {
  const problems: Parameters<Report>[] = [];
  const pending: ES.AnyNode[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    checkNode(node, (...problem) => problems.push(problem));
    forEachChild(node, (child) => pending.push(child));
  }
  for (const problem of problems.sort((a, b) => a[1].start - b[1].start)) report(...problem);
}

function checkNode(node: ES.AnyNode, report: Report): void {
  const checkBinding = (pattern: ES.Pattern | null | undefined): void =>
    forEachIdentifier(pattern ?? null, (identifier) => {
      if (RESERVED.has(identifier.name)) report(`The variable name "${identifier.name}"`, identifier);
    });
  const checkTarget = (target: ES.Node): void =>
    forEachIdentifier(target as ES.Pattern, (identifier) => {
      const { name } = identifier;
      if (name === "eval" || name === "arguments") report(`Assigning to ${name}`, identifier);
    });

  switch (node.type) {
    case "WithStatement":
      return report("A `with` statement", node);
    case "UnaryExpression":
      if (node.operator === "delete" && node.argument.type === "Identifier")
        report("Deleting a variable", node);
      return;
    case "Literal":
      if (typeof node.value === "number" && /^0\d/.test(node.raw ?? ""))
        report("A number with a leading 0", node);
      if (typeof node.value === "string" && /\\(?:[1-9]|0\d)/.test(node.raw?.replaceAll("\\\\", "_") ?? ""))
        report("An octal escape", node);
      return;
    case "AssignmentExpression":
      return checkTarget(node.left);
    case "UpdateExpression":
      return checkTarget(node.argument);
    case "VariableDeclarator":
    case "ClassDeclaration":
    case "ClassExpression":
      return checkBinding(node.id);
    case "CatchClause":
      return checkBinding(node.param);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression": {
      const names = new Set<string>();
      for (const pattern of [node.id, ...node.params]) checkBinding(pattern);
      for (const parameter of node.params) {
        if (parameter.type !== "Identifier") continue;
        if (names.has(parameter.name)) report(`A second parameter named "${parameter.name}"`, parameter);
        names.add(parameter.name);
      }
    }
  }
}
