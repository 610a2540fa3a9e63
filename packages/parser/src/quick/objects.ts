import type * as ES from "acorn";
import { parseMethod } from "./functions";
import { parseKey } from "./literals";
import { withDefault } from "./patterns";
import { Allowed, type Reader } from "./reader";
import { giveUp } from "./tokenizer";

/** The start of a member of an object or a class. */
export interface MemberHead {
  /** "get", "set", "async", "*", "async*" or "". Any but the last makes the member a method. */
  modifier: string;
  computed: boolean;
  key: ES.Expression | ES.PrivateIdentifier;
  /** The key, where the grammar gives it a meaning. */
  meaning: string;
}

export function parseObject(reader: Reader): ES.ObjectExpression {
  const { start } = reader;
  const properties: ES.ObjectExpression["properties"] = [];
  let prototypes = 0;
  reader.next();
  while (!reader.eat("}")) {
    if (reader.is("...")) properties.push(parseItem(reader) as ES.SpreadElement);
    else {
      const { start: propertyStart } = reader;
      const isName = reader.is("name");
      const head = parseMemberHead(reader, false);
      if (head.meaning === "__proto__" && ++prototypes > 1) giveUp();
      properties.push(parseProperty(reader, propertyStart, head, isName));
    }
    reader.separate("}");
  }
  return { type: "ObjectExpression", start, end: reader.lastEnd, properties };
}

function parseProperty(reader: Reader, start: number, head: MemberHead, isName: boolean): ES.Property {
  const { modifier, computed } = head;
  const key = head.key as ES.Expression;
  const kind = modifier === "get" || modifier === "set" ? modifier : "init";
  let method = false;
  let shorthand = false;
  let value: ES.Expression;
  if (modifier !== "" || reader.is("(")) {
    method = kind === "init";
    value = parseMethod(reader, modifier, 0);
  } else if (reader.eat(":")) value = reader.grammar.parseAssignment(reader, true);
  else {
    if (!isName) giveUp();
    if (head.meaning === "arguments") reader.checkAllowed(Allowed.ARGUMENTS);
    if (reader.is("=")) reader.pendingShorthandDefaults++;
    shorthand = true;
    const { end, name } = key as ES.Identifier;
    value = withDefault(reader, { type: "Identifier", start, end, name }) as ES.Expression;
  }
  return { type: "Property", start, end: reader.lastEnd, method, shorthand, computed, key, value, kind };
}

export function parseMemberHead(reader: Reader, inClass: boolean): MemberHead {
  let modifier = "";
  if (reader.eat("*")) modifier = "*";
  else if (reader.isWord("get") || reader.isWord("set") || reader.isWord("async")) {
    const { meaning } = reader.lexeme;
    const key = reader.word();
    if (endsKey(reader)) return { modifier, computed: false, key, meaning };
    if (reader.afterNewline) giveUp();
    modifier = meaning === "async" && reader.eat("*") ? "async*" : meaning;
  }
  const computed = reader.is("[");
  const isString = reader.is("string");
  const { meaning } = reader.lexeme;
  const key = inClass && reader.is("#name") ? reader.privateName() : parseKey(reader);
  return { modifier, computed, key, meaning: isString ? String((key as ES.Literal).value) : meaning };
}

/** Whether the word before this token is a key, and no modifier. */
export function endsKey({ token }: Reader): boolean {
  return token === "(" || token === ":" || token === "," || token === "}" || token === "=" || token === ";";
}

/** Parses a list in parentheses. */
export function parseArguments(reader: Reader): (ES.Expression | ES.SpreadElement)[] {
  reader.next();
  const list: (ES.Expression | ES.SpreadElement)[] = [];
  while (!reader.eat(")")) {
    list.push(parseItem(reader));
    reader.separate(")");
  }
  return list;
}

export function parseItem(reader: Reader): ES.Expression | ES.SpreadElement {
  if (reader.token !== "...") return reader.grammar.parseAssignment(reader, true);
  const { start } = reader;
  reader.next();
  const argument = reader.grammar.parseAssignment(reader, true);
  const node: ES.SpreadElement = { type: "SpreadElement", start, end: reader.lastEnd, argument };
  if (reader.is(",")) (reader.notPatterns ??= new Set()).add(node);
  return node;
}
