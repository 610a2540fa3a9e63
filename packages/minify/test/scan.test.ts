import * as fs from "node:fs";
import { parse, tokTypes } from "acorn";
import { scan } from "../src/scripts/scan";
import { minify } from "./run";

/** Where each comment, string, regular expression and part of a template starts, by a full parser. */
function parsed(code: string) {
  const found = { comments: [], strings: [], regExps: [], parts: [] } as Record<string, number[]>;
  parse(code, {
    ecmaVersion: "latest",
    onComment: (_block, _text, start) => found.comments.push(start),
    onToken({ type, start }) {
      if (type === tokTypes.string) found.strings.push(start + 1);
      if (type === tokTypes.regexp) found.regExps.push(start);
      if (type.label === "template" || type.label === "invalidTemplate") found.parts.push(start);
    },
  });
  return found;
}

function scanned(code: string) {
  const { comments, strings, regExps, templates } = scan(code)!;
  const starts = (ranges: { start: number }[]) => ranges.map(({ start }) => start).sort((a, b) => a - b);
  const parts = templates.flatMap((template) => template.parts);
  return {
    comments: starts(comments),
    strings: starts(strings),
    regExps: starts(regExps),
    parts: starts(parts),
  };
}

test.each(["acorn", "semver/classes/range.js", "picomatch/lib/parse.js"])(
  "agrees with a parser on %s, before and after minifying",
  async (name) => {
    const code = fs.readFileSync(require.resolve(name), "utf8");
    for (const text of [code, (await minify(code)).code]) expect(scanned(text)).toEqual(parsed(text));
  },
);

test.each([
  "a = b / c / d; e = /=/; f /= 2; g = 1. / 2 / 3",
  "if (a) /'/.test(b); f(a) / 2 / 'c'; a.if(b) / 2 / 3",
  "a++ / 2 / 3; a + /'/.source; /a/ / 2 / 3",
  "function f() { return /'/ } /\"/.test(a); a.return / 2 / 3",
  "for (const a of /'/.exec(b)) of / 2 / 3; for (const { a } of /'/.exec(b));",
  "`a${`b${{ c: '}' }.c}`}${/`/}\\${`; f`a` / 2 / 3; [.../'/.exec(a)]",
  "a /* ' */ / /* \" */ 2 // `\n / 3; 'a\\\nb'",
])("agrees with a parser on %s", (code) => {
  expect(scanned(code)).toEqual(parsed(code));
});

test.each(["f('a)", "f(`a)", "f(/a)", "f(a", "a)", "/* a"])("gives up on %s", (code) => {
  expect(scan(code)).toBeUndefined();
});
