import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type ImportedBinding, harmonySpecifierTag } from "../esm/esm-state";
import {
  BasicEvaluatedExpression,
  type DestructuringAssignmentProperty,
  evaluateToString,
  type JavascriptParser,
  toConstantDependency,
} from "../walker";
import { parseExpression } from "../walker/comments";
import { allowAliases } from "./aliases";
import {
  type DefinedCode,
  type DefinedValue,
  type Definition,
  definitionOf,
  hasValue,
  mergeDefinitions,
  versionKey,
} from "./definitions";

export type DefineSettings = [name: string, value: DefinedValue][];

const NAME = "Define";

/** Kinds of expression that can stand anywhere without parentheses. */
const SELF_CONTAINED = new Set([
  "Literal",
  "Identifier",
  "MemberExpression",
  "ArrayExpression",
  "TemplateLiteral",
  "ThisExpression",
]);

/** Replaces free names with code, and lets conditions on them be decided. */
export function defineSyntax(parser: JavascriptParser, entries: DefineSettings): void {
  const definer = new Definer(parser);
  const { members } = mergeDefinitions(entries);
  for (const [name, definition] of members) definer.define(name, definition);
  definer.defineThroughImports(members);
  for (const [name, member] of members.get("import.meta")?.members ?? [])
    if (hasValue(member))
      parser.importMetaMembers.set(name, (requirements) => definer.expression(member, requirements));
}

class Definer {
  private readonly trees = new Map<string, ES.Expression | undefined>();
  /** The code that is being evaluated, since definitions can refer to each other in a circle. */
  private readonly evaluating = new Set<string>();

  constructor(private readonly parser: JavascriptParser) {}

  define(name: string, definition: Definition): void {
    const { code, typeofCode, shape, members } = definition;
    if (typeof code === "function" || typeof typeofCode === "function") this.parser.portable = false;
    if (typeofCode !== undefined) this.defineTypeof(name, () => this.codeOf(typeofCode), true);
    if (code !== undefined) this.defineCode(name, definition);
    else if (shape) this.defineObject(name, definition);
    else if (hasValue(definition) && name !== "import.meta") this.definePrefix(name, definition);
    if (code === undefined && members.size + (shape ? 1 : 0) > 0) this.defineMissingMembers(name, definition);
    for (const [member, inner] of members) this.define(`${name}.${member}`, inner);
  }

  /** `process.env.MODE` is replaced after `import process from "node:process"` too. */
  defineThroughImports(roots: Definition["members"]): void {
    const { parser } = this;
    const { expressionMemberChain } = parser.hooks;
    expressionMemberChain
      .for(harmonySpecifierTag)
      .tap({ name: NAME, stage: -1 }, (node, members, _, ranges) => {
        let definition = roots.get((parser.currentTagData as ImportedBinding).name);
        for (let index = 0; definition && index < members.length; index++) {
          definition = definition.members.get(members[index]);
          if (definition?.code === undefined || parser.writeTarget === node) continue;
          const [start, end] = ranges[index + 1] ?? [node.start, node.end];
          return this.replace({ type: node.type, start, end }, this.write(definition));
        }
        return undefined;
      });
  }

  /** The code of a definition, as an operand. */
  expression(definition: Definition, requirements: string[]): string {
    const code = this.write(definition);
    requirements.push(...(requirementsOf(code) ?? []));
    return `(${code})`;
  }

  private defineCode(name: string, definition: Definition): void {
    const { hooks } = this.parser;
    hooks.evaluateIdentifier.for(name).tap(NAME, () => this.evaluate(this.write(definition)));
    hooks.expression.for(name).tap(NAME, (node) => this.replace(node, this.write(definition)));
    this.defineTypeof(name, () => `typeof (${this.write(definition)})`, false);
  }

  private defineTypeof(name: string, code: () => string, isStated: boolean): void {
    const { hooks } = this.parser;
    hooks.evaluateTypeof
      .for(name)
      .tap({ name: NAME, stage: isStated ? -10 : 0 }, () => this.evaluate(code()));
    hooks.typeof.for(name).tap({ name: NAME, stage: isStated ? -10 : 0 }, (node) => {
      const type = this.evaluate(code());
      return type?.isString() ? this.parser.replace(node, JSON.stringify(type.string)) : undefined;
    });
  }

  private defineObject(name: string, definition: Definition): void {
    const { parser } = this;
    const { hooks } = parser;
    hooks.evaluateIdentifier
      .for(name)
      .tap(NAME, () => new BasicEvaluatedExpression().setTruthy().setSideEffects(false));
    hooks.evaluateTypeof.for(name).tap(NAME, evaluateToString("object"));
    hooks.typeof.for(name).tap(NAME, toConstantDependency(parser, '"object"'));
    hooks.expression
      .for(name)
      .tap(NAME, (node) =>
        this.replace(node, this.write(definition, parser.destructuringAssignmentPropertiesFor(node))),
      );
  }

  /** A name such as `process.env`, of which only some members are defined. */
  private definePrefix(name: string, definition: Definition): void {
    const { parser } = this;
    allowAliases(parser, name);
    parser.hooks.expression.for(name).tap({ name: NAME, stage: -1 }, (node) => {
      const taken = parser.destructuringAssignmentPropertiesFor(node);
      return taken && isWhollyDefined(definition, taken)
        ? this.replace(node, this.write(definition, taken))
        : undefined;
    });
  }

  /** A member that a defined object lacks is `undefined`, which keeps the rest of the object out of the bundle. */
  private defineMissingMembers(name: string, root: Definition): void {
    const { parser } = this;
    parser.hooks.expressionMemberChain.for(name).tap(NAME, (node, members, _optionals, ranges) => {
      if (parser.writeTarget === node || parser.scope.deleteOperand === node) return undefined;
      let definition = root;
      for (const [index, member] of members.entries()) {
        const inner = definition.members.get(member);
        if (inner) definition = inner;
        else if (!definition.shape || member in (definition.shape === "array" ? [] : {})) return undefined;
        else return parser.replace(ranges[index + 1] ?? node, "undefined");
      }
      return undefined;
    });
  }

  private codeOf(code: DefinedCode): string {
    return typeof code === "string" ? code : this.write(definitionOf(code(this.parser.state.module)));
  }

  /** The code of a definition. Of an object, only the properties that are `taken` are written. */
  private write(
    { name, code, shape, members }: Definition,
    taken?: Iterable<DestructuringAssignmentProperty>,
  ): string {
    if (name && typeof code === "string")
      (this.parser.state.module.buildInfo.valueDependencies ??= new Map()).set(versionKey(name), code);
    if (code !== undefined) return this.codeOf(code);
    const wanted = taken && new Set(Array.from(taken, ({ id }) => id));
    const entries = [...members].filter(([, member]) => hasValue(member));
    if (shape === "array") {
      return `[${entries.filter(([key]) => /^\d+$/.test(key)).map(([, item]) => this.write(item))}]`;
    }
    const properties = entries
      .filter(([key]) => wanted?.has(key) ?? true)
      .map(
        ([key, member]) =>
          `${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}:${this.write(member)}`,
      );
    return `{${properties}}`;
  }

  /** Code that is not an expression is written out as it is. */
  private treeOf(code: string): ES.Expression | undefined {
    if (!this.trees.has(code)) {
      try {
        this.trees.set(code, parseExpression(code));
      } catch {
        this.trees.set(code, undefined);
      }
    }
    return this.trees.get(code);
  }

  private evaluate(code: string): BasicEvaluatedExpression | undefined {
    const tree = this.treeOf(code);
    if (tree === undefined || this.evaluating.has(code)) return undefined;
    this.evaluating.add(code);
    try {
      const value = this.parser.evaluateExpression(tree);
      // The places of a partly known value's pieces are in the definition, and not in the module.
      const hasPieces = value.isWrapped() || value.isTemplateString() || value.isConditional();
      return hasPieces ? new BasicEvaluatedExpression() : value;
    } finally {
      this.evaluating.delete(code);
    }
  }

  private replace(node: ES.Node, code: string): true | undefined {
    const { parser } = this;
    if (parser.writeTarget === node && !/^[A-Za-z_$][\w$]*\.[\w$.]+$/.test(code)) return undefined;
    const type = code.startsWith("{") ? "ObjectExpression" : this.treeOf(code)?.type;
    const isNumberBeforeDot = /^\d+$/.test(code) && parser.source[node.end] === ".";
    const isBare = type === undefined || (SELF_CONTAINED.has(type) && !isNumberBeforeDot);
    if (type !== "Literal") parser.recorder?.mention(code);
    return parser.replace(node, isBare ? code : `(${code})`, requirementsOf(code));
  }
}

function isWhollyDefined({ members }: Definition, taken: Iterable<DestructuringAssignmentProperty>): boolean {
  return [...taken].every(({ id, pattern }) => {
    const member = members.get(id);
    if (member === undefined) return false;
    return (
      member.code !== undefined ||
      member.shape !== undefined ||
      (pattern !== undefined && isWhollyDefined(member, pattern))
    );
  });
}

function requirementsOf(code: string): string[] | undefined {
  if (!code.includes(RuntimeGlobals.require)) return undefined;
  const used = new Set(code.match(/__webpack_require__(?:\.\w+|(?=\s*\())/g));
  return [RuntimeGlobals.requireScope, ...Object.values(RuntimeGlobals).filter((global) => used.has(global))];
}
