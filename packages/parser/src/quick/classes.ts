import type * as ES from "acorn";
import { parseBody, parseMethod, parseOwnName } from "./functions";
import { endsKey, type MemberHead, parseMemberHead } from "./objects";
import { Allowed, LEXICAL, type Reader } from "./reader";
import { giveUp } from "./tokenizer";

type Element = ES.ClassBody["body"][number];

const IN_INITIALIZERS = Allowed.NEW_TARGET | Allowed.SUPER_PROPERTY;

export function parseClass(reader: Reader, type: "ClassDeclaration" | "ClassExpression"): ES.Class {
  const { start } = reader;
  reader.next();
  const id = reader.is("name")
    ? parseOwnName(reader, type === "ClassDeclaration" ? LEXICAL : undefined)
    : null;
  const superClass = reader.eat("extends") ? reader.grammar.parseLeftHandSide(reader, true) : null;
  const body = parseClassBody(reader, superClass !== null);
  return { type, start, end: reader.lastEnd, id, superClass, body };
}

function parseClassBody(reader: Reader, isDerived: boolean): ES.ClassBody {
  const { start, privateUses } = reader;
  const outerUses = privateUses.length;
  const body: Element[] = [];
  /** The constructor and the private names, each with the part that it plays. */
  const unique = new Map<string, string>();
  reader.expect("{");
  while (!reader.eat("}")) if (!reader.eat(";")) body.push(parseElement(reader, isDerived, unique));
  for (const name of privateUses.splice(outerUses)) if (!unique.has(`#${name}`)) privateUses.push(name);
  return { type: "ClassBody", start, end: reader.lastEnd, body };
}

function parseElement(reader: Reader, isDerived: boolean, unique: Map<string, string>): Element {
  const { start } = reader;
  const isStatic = reader.eat("static");
  if (isStatic && reader.is("{")) return parseStaticBlock(reader, start);
  if (isStatic && endsKey(reader)) giveUp();
  const head = parseMemberHead(reader, true);
  const { modifier, computed, key, meaning } = head;
  const isMethod = modifier !== "" || reader.is("(");
  const isConstructor = meaning === "constructor";
  if (isConstructor && (isStatic || modifier !== "" || !isMethod || key.type === "PrivateIdentifier"))
    giveUp();
  if (meaning === "prototype" && isStatic) giveUp();
  if (isConstructor || key.type === "PrivateIdentifier") noteUnique(unique, head, isStatic);

  if (isMethod) {
    const kind = isConstructor
      ? "constructor"
      : modifier === "get" || modifier === "set"
        ? modifier
        : "method";
    const value = parseMethod(reader, modifier, isConstructor && isDerived ? Allowed.SUPER_CALL : 0);
    return {
      type: "MethodDefinition",
      start,
      end: reader.lastEnd,
      static: isStatic,
      computed,
      key,
      kind,
      value,
    };
  }
  const { allowed } = reader;
  reader.allowed = IN_INITIALIZERS;
  const value = reader.eat("=") ? reader.grammar.parseAssignment(reader, true) : null;
  reader.allowed = allowed;
  reader.endStatement();
  return { type: "PropertyDefinition", start, end: reader.lastEnd, static: isStatic, computed, key, value };
}

/** Only a getter and a setter may share a name. */
function noteUnique(unique: Map<string, string>, { key, modifier }: MemberHead, isStatic: boolean): void {
  const name = key.type === "PrivateIdentifier" ? `#${key.name}` : "constructor";
  const earlier = unique.get(name);
  const partner = modifier === "get" ? "set" : modifier === "set" ? "get" : "none";
  if (earlier !== undefined && earlier !== `${isStatic} ${partner}`) giveUp();
  unique.set(name, earlier === undefined ? `${isStatic} ${modifier}` : "both");
}

function parseStaticBlock(reader: Reader, start: number): ES.StaticBlock {
  const { allowed, labels, scopeMark } = reader;
  reader.allowed = IN_INITIALIZERS;
  reader.labels = undefined;
  reader.next();
  if (reader.is("string")) giveUp();
  const body = parseBody(reader);
  reader.closeFunction(scopeMark);
  reader.allowed = allowed;
  reader.labels = labels;
  return { type: "StaticBlock", start, end: reader.lastEnd, body };
}
