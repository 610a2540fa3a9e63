import * as fs from "node:fs";
import { parse } from "acorn";
import { parseQuickly } from "../src/quick";

type SourceType = "module" | "script";

const COMMON = [
  "#!/usr/bin/env node\r\n'use strict'; /* a */ \uFEFF\u00A0a /*\n*/ ++ b // c\r\n",
  "import a , { b , default as c } from 'm' ; import * as d from 'n' with { type : 'json' } ; import 'o'",
  "export * from 'm' ; export * as a from 'n' ; export { b as c , d } from 'o' ; let e ; export { e as f }",
  "export default async function ( ) { await a } export const { b , c : [ d = 1 ] , ... e } = f",
  "export default class extends a . b { } export function * c ( ) { yield ; yield * d , yield e }",
  "a = b ? c ?. d ?. [ e ] ?. ( f ) : g ?? ( h || i && j ) ; k **= ( - l ) ** m ** - n ; o ?.5 : 1",
  "[ a , , b . c = 1 , ... d ] = { e , f : g , [ h ] : 1 , ... i } ; ( { j = 1 , k : { l } } = m )",
  "x = ( a , { b = 1 } , [ c ] = [ ] , ... d ) => e => { return } ; y = async f => await f ; z = async ( g , ) => ( { } )",
  "async ( a , ... b ) ; ( a , b ) ; ( c . d ) = ( e ) ++",
  "a = { get b ( ) { } , set b ( c ) { super . d } , async * e ( ) { } , get : 1 , async ( ) { } , __proto__ : f }",
  "class A extends B { static #a = 1 ; b \n static { this . c } get #d ( ) { } set #d ( e ) { } constructor ( ) { super ( ) ; #a in this . #d } }",
  "a : for ( let b = 0 , c ; b < 1 ; b ++ ) { for ( const d of e ) continue a ; for ( f . g in h ) break }",
  "for await ( var [ a ] of b ) ; do c ; while ( d ) e ; while ( f ) g : { break g }",
  "switch ( a ) { case 1 : let b ; break ; default : function c ( ) { var b , b } } debugger",
  "try { throw a } catch ( { b } ) { let c } finally { var d } try { } catch { } if ( e ) f ; else { }",
  "function a ( b , c = new . target ) { var b ; function d ( ) { } return arguments } new a ; new new b . c ( ) ( )",
  "a = `b\\n${ c }\r\n${ `d${ { } }` }\\`` + e `f` + '\\x41\\u0042\\u{1F600}\\0\\\r\n\\'' + \"é\"",
  "a = [ 0 , 10 , 1.5e-3 , .5 , 5. , 0xFf , 0b11 , 0o17 , 1_000 , 10n , 0xFn , null , true , false ]",
  "a = /[/]\\/(?<b>c)/gu . test ( d ) / e / f ; delete g . h , typeof i , void 0 , ! ~ -- j in k instanceof l",
  "import( 'a' , { with : b } ) . then ( c ) ; d = import . meta . url",
];
const WORDS =
  `await yield let static async of get eval arguments super new class function import export default enum with
  => = ... . ?. , ; : ( ) [ ] { } * ** ?? || ++ - # #a #b a b \` ' / \\ 08 1a '\\1' \n /**/ in var const return break
  'use\\ strict' "use strict" constructor prototype __proto__ <!-- -->`.split(/ +/);

function withAcorn(source: string, sourceType: SourceType) {
  const comments: never[] = [];
  const allowReturnOutsideFunction = sourceType === "script";
  try {
    const ast = parse(source, {
      ecmaVersion: "latest",
      sourceType,
      allowReturnOutsideFunction,
      onComment: comments,
    });
    return { ast, comments };
  } catch {
    return undefined;
  }
}

function describeTree(result: unknown) {
  return JSON.stringify(result, (_key, value) => {
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

test.each(COMMON)("gives acorn's tree for %j", (source) => {
  const expected = withAcorn(source, "module");
  expect(expected).toBeDefined();
  expect(describeTree(parseQuickly(source, "module"))).toBe(describeTree(expected));
});

test("gives acorn's tree for a large published file", () => {
  const source = fs.readFileSync(require.resolve("acorn"), "utf8");
  expect(describeTree(parseQuickly(source, "module")) === describeTree(withAcorn(source, "module"))).toBe(
    true,
  );
});

test("never accepts what acorn rejects, nor reads it otherwise", () => {
  let seed = 1;
  const pick = (count: number) => (seed = (seed * 48271) % 0x7fffffff) % count;
  const disagreements: string[] = [];
  let accepted = 0;
  for (let round = 0; round < 20_000; round++) {
    const tokens = COMMON[pick(COMMON.length)].split(" ");
    for (let edits = 1 + pick(2); edits > 0; edits--) {
      const from = pick(tokens.length);
      const inserted = [[], [WORDS[pick(WORDS.length)]], tokens.slice(from, from + 1 + pick(5))][pick(3)];
      tokens.splice(pick(tokens.length), pick(3), ...inserted);
    }
    const source = tokens.join(pick(8) ? " " : "\n");
    const sourceType = pick(4) ? "module" : "script";
    const result = parseQuickly(source, sourceType);
    if (!result) continue;
    accepted++;
    if (describeTree(result) !== describeTree(withAcorn(source, sourceType))) disagreements.push(source);
  }
  expect(disagreements.slice(0, 10)).toEqual([]);
  expect(accepted).toBeGreaterThan(1000);
});
