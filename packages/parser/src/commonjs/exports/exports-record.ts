import type { Range } from "@bundler/diagnostics";
import type { Dependency } from "@bundler/module-graph";
import type * as ES from "acorn";
import type { JavascriptParser } from "../../walker";
import type { ExportSite } from "../dependencies/export-dependencies";
import { type ExportUses, createUses } from "../dependencies/export-uses";
import type { CommonJsRequireDependency, MemberKey } from "../dependencies/require-dependencies";
import { perSource } from "../edits";

export interface RecordedExport {
  /** What each write gives it. Nothing stands for a value that isn't written out. */
  values: (ES.Node | undefined)[];
  canMangle: boolean;
}

export interface Reexport {
  dependency: CommonJsRequireDependency;
  /** Nothing for the whole exports object. */
  name: string | undefined;
  range: Range;
}

/** What a script does with its exports object, as the walk finds it. */
export interface ExportsRecord {
  /** The exports object is used in a way that can't be followed, so the other fields are incomplete. */
  isOpaque: boolean;
  exports: Map<string, RecordedExport>;
  /** The module sets `__esModule`: always to true, or perhaps not. */
  flag: "flagged" | "dynamic" | undefined;
  /** How often `module.exports` itself is assigned. */
  replacements: number;
  /** Some export is set through `exports` or `this`, which a replacement leaves behind. */
  writesOriginalObject: boolean;
  /** The getters and setters of exports. */
  accessors: ES.Node[];
  sites: ExportSite[];
  reexports: Reexport[];
  /** The requests in code that can run only through one export. */
  owned: [name: string, dependencies: Dependency[]][];
  selfUses: ExportUses;
  selfKeys: MemberKey[];
  thisRanges: Range[];
}

export const exportsRecord = perSource<ExportsRecord>("commonJsExports", () => ({
  isOpaque: false,
  exports: new Map(),
  flag: undefined,
  replacements: 0,
  writesOriginalObject: false,
  accessors: [],
  sites: [],
  reexports: [],
  owned: [],
  selfUses: createUses(),
  selfKeys: [],
  thisRanges: [],
}));

export function markExportsOpaque(parser: JavascriptParser): void {
  exportsRecord(parser).isOpaque = true;
}

export function recordExport(
  parser: JavascriptParser,
  name: string,
  value: ES.Node | undefined,
  canMangle: boolean,
): void {
  const record = exportsRecord(parser);
  if (name === "__proto__") record.isOpaque = true;
  if (name === "__esModule") {
    const isTrue = value !== undefined && parser.evaluateExpression(value as ES.Expression).asBool() === true;
    const isCertain = runsUnconditionally(parser);
    record.flag = isTrue && isCertain && record.flag !== "dynamic" ? "flagged" : "dynamic";
  }
  const known = record.exports.get(name) ?? {
    values: [],
    canMangle: !(name in Function.prototype) && !FIXED_NAMES.has(name),
  };
  // Below the top level, a name may be that of an inner variable.
  known.values.push(value?.type === "Identifier" && parser.variables.depth > 0 ? undefined : value);
  known.canMangle &&= canMangle;
  record.exports.set(name, known);
}

function runsUnconditionally({ statementPath, scope }: JavascriptParser): boolean {
  const [statement] = statementPath;
  if (statementPath.length !== 1 || scope.topLevelScope !== true) return false;
  if (statement.type !== "ExpressionStatement") return false;
  const { expression } = statement;
  const steps = expression.type === "SequenceExpression" ? expression.expressions : [expression];
  return steps.every(({ type }) => type === "AssignmentExpression" || type === "CallExpression");
}

/** The language and the interop read these by name. */
const FIXED_NAMES = new Set(["__esModule", "then", "toJSON"]);
