import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import { chainRoot } from "../../walker/member-chains";
import { addRead } from "../dependencies/export-uses";
import { CommonJsRequireDependency, type MemberKey } from "../dependencies/require-dependencies";
import { propertyKey } from "../member-keys";
import { exportsRecord, recordExport } from "./exports-record";

/** `exports.name = value` */
export function walkExportAssignment(
  parser: JavascriptParser,
  assignment: ES.AssignmentExpression,
  key: MemberKey,
): true {
  const { left, right } = assignment;
  recordExport(parser, key.name, right, true);
  exportsRecord(parser).sites.push({ kind: "assignment", key, target: rangeOf(left) });
  if (parser.isStatementLevelExpression(assignment)) walkValue(parser, key.name, right);
  else parser.walkExpression(right);
  return true;
}

/** `Object.defineProperty(exports, "name", descriptor)` */
export function walkDefinition(
  parser: JavascriptParser,
  call: ES.CallExpression,
  key: MemberKey,
  descriptor: ES.Expression,
): true {
  const record = exportsRecord(parser);
  record.sites.push({ kind: "definition", key, target: rangeOf(call.arguments[0]), start: call.start });
  if (descriptor.type !== "ObjectExpression") {
    recordExport(parser, key.name, undefined, true);
    parser.walkExpression(descriptor);
    return true;
  }

  let hasValue = false;
  for (const property of descriptor.properties) {
    const role = property.type === "Property" ? propertyKey(property) : undefined;
    if (property.type !== "Property" || (role !== "value" && role !== "get" && role !== "set")) {
      parser.walkProperty(property);
      continue;
    }
    hasValue = true;
    const { value } = property;
    if (role === "value") recordExport(parser, key.name, value, true);
    else {
      // The accessor runs with the exports object as `this`, and what a getter gives is not known.
      recordExport(parser, key.name, returnedBy(value), true);
      record.accessors.push(value);
      // An assignment to it runs code, and so must stay.
      if (role === "set") addRead(record.selfUses, [key.name]);
    }
    if (property.shorthand) parser.walkProperty(property);
    else if (role === "value") walkValue(parser, key.name, value);
    else walkOwned(parser, key.name, value, () => parser.walkExpression(value));
  }
  if (!hasValue) recordExport(parser, key.name, undefined, true);
  return true;
}

function returnedBy(getter: ES.Expression): ES.Node | undefined {
  if (getter.type !== "ArrowFunctionExpression" && getter.type !== "FunctionExpression") return undefined;
  if (getter.body.type !== "BlockStatement") return getter.body;
  const [statement] = getter.body.body;
  const value = statement?.type === "ReturnStatement" ? statement.argument : undefined;
  // Any other expression could mean something else in the getter's scope.
  return value?.type === "Literal" ? value : undefined;
}

/** `module.exports = value` */
export function walkReplacement(parser: JavascriptParser, assignment: ES.AssignmentExpression): true {
  const record = exportsRecord(parser);
  const { right } = assignment;
  const isStatement = parser.isStatementLevelExpression(assignment);
  record.replacements++;
  if (isStatement && right.type === "ObjectExpression" && right.properties.every(isPlainProperty)) {
    for (const property of right.properties) walkExportedProperty(parser, property);
  } else if (!isStatement) {
    record.isOpaque = true;
    parser.walkExpression(right);
  } else if (!walkValue(parser, undefined, right)) {
    record.isOpaque = true;
  }
  return true;
}

function isPlainProperty(property: ES.Property | ES.SpreadElement): property is ES.Property {
  return property.type === "Property" && propertyKey(property) !== undefined;
}

function walkExportedProperty(parser: JavascriptParser, property: ES.Property): void {
  const record = exportsRecord(parser);
  const name = propertyKey(property) as string;
  const isAccessor = property.kind !== "init";
  recordExport(parser, name, isAccessor ? undefined : property.value, false);
  if (isAccessor) record.accessors.push(property.value);
  if (property.kind === "set") addRead(record.selfUses, [name]);
  if (parser.isPure(property.value, property.key.end)) {
    record.sites.push({
      kind: "property",
      key: { name, range: rangeOf(property.key), quoted: false },
      target: rangeOf(property),
    });
  }
  walkOwned(parser, name, property.value, () => parser.walkProperty(property));
}

/** Walks what an export or the exports object is set to. Returns whether that is another module's. */
function walkValue(parser: JavascriptParser, name: string | undefined, value: ES.Expression): boolean {
  const { dependencies } = parser.state.current;
  walkOwned(parser, name, value, () => parser.walkExpression(value));
  const dependency = dependencies.at(-1);
  const call = chainRoot(value);
  const isReexport =
    dependency instanceof CommonJsRequireDependency &&
    dependency.valueRange?.[0] === call.start &&
    dependency.valueRange[1] === call.end &&
    (call === value || dependency.members !== undefined) &&
    parser.state.current === parser.state.module;
  if (isReexport) exportsRecord(parser).reexports.push({ dependency, name, range: rangeOf(value) });
  return isReexport;
}

/** A function that only an export holds can't run unless that export is used. */
function walkOwned(
  parser: JavascriptParser,
  name: string | undefined,
  value: ES.Node,
  walk: () => void,
): void {
  const { dependencies } = parser.state.current;
  const count = dependencies.length;
  walk();
  const isFunction = value.type === "FunctionExpression" || value.type === "ArrowFunctionExpression";
  if (isFunction && name !== undefined && dependencies.length > count) {
    exportsRecord(parser).owned.push([name, dependencies.slice(count)]);
  }
}
