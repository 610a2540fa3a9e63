import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { optionThatNeedsTerser } from "@bundler/minify";
import { minify, run } from "./run";

const TOOLS = { oxc: {}, terser: { settings: { ie8: false } } };

/** The script runs inside a function, where its names are the minifier's to change. */
async function expectSame(body: string, more: object = {}) {
  const code = `(function () { ${body}\n})();`;
  const expected = run(code);
  expect(expected).not.toEqual([]);
  expect(expected).not.toContain("threw SyntaxError");
  const output = await minify(code, more);
  expect(run(output.code)).toEqual(expected);
  expect(output.code).not.toMatch(/keep\d*\$/);
  return output;
}

describe.each(Object.entries(TOOLS))("with %s", (tool, options) => {
  test("what a `try` block probes is still evaluated", async () => {
    const probes = [
      "symbol < 1",
      "bare == 1",
      "if (symbol > 1);",
      "void (bare <= 1)",
      "!(symbol < 1)",
      "one && symbol < 1",
      "one ? symbol < 1 : 0",
      "one, symbol < 1",
      "id((symbol < 1, 1))",
      "const unused = symbol < 1",
      "({ [bare]: 1 })",
      "+symbol",
      "`${symbol}`",
      "class A extends one {}",
      "(class extends one {})",
      "class A { [bare]() {} }",
      "const A = class extends one {}",
      "window",
      "document",
      "window.top",
      "var unused = navigator",
      "early; let early = id(1)",
      '"a" in one',
      "one instanceof one",
      "[...one]",
      "({ ...trap })",
      "trap.getter",
      "const { getter } = trap",
      "const [] = one",
      "const {} = null",
      'new RegExp("(")',
      "decodeURI(percent)",
      "found: for (;;) { try { symbol < 1; break found } finally {} }",
    ];
    const { minifiedBy } = await expectSame(
      `const [symbol, bare, one, percent] = id([Symbol(), Object.create(null), 1, "%"]);
      const trap = { get getter() { throw 1 } };
      ${probes.map((probe, index) => `try { ${probe}\nlog(${index}) } catch { log(${index}, "threw") }`).join("\n")}`,
      options,
    );
    expect(minifiedBy?.tool).toBe(tool);
  });

  test("a probe for a feature stays, though this engine passes it", async () => {
    const { code } = await minify(
      'try { /(?<=a)/; new RegExp("b", "y"); Proxy; new Map(); f(1) } catch {}',
      options,
    );
    expect(code).toMatch(/\(\?<=a\).*RegExp\("b","y"\).*Proxy.*new Map/);
  });

  test("what the source escapes stays escaped, and other text stays as it is", async () => {
    const { code } = await expectSame(
      String.raw`log("\xe9\u00a0\u{1F600}\uD800\x1b\t", "日本\u2028", id({ "\u0141a": 1 })["\u0141a"], String.fromCharCode(255));` +
        "log(`\\u0100${id(1)}日`, /\\u017f本/.source, String.raw`\\u0100語`);",
      options,
    );
    expect(code.replace(/[ -~]/g, "")).toBe("日本日本語");
  });

  test("no string opens a comment or ends the script in a page", async () => {
    const { code } = await expectSame(
      'log("<!--", "-->", "</script>", "<" + "!--", `<!--${id(1)}</SCRIPT>`)',
      options,
    );
    expect(code).not.toMatch(/<!--|-->|<\/script/i);
  });

  test("licences are found by webpack's rule", async () => {
    const licenses = [
      "/*! a */",
      "/**! b */",
      "/* @License c */",
      "//! d",
      "// @preserve e",
      "/* @cc_on f */",
    ];
    const code = [...licenses, "/* g! */", "// h"]
      .map((comment) => `${comment}\nlog("/*! i */");`)
      .join("\n");
    const output = await minify(code, options);
    expect(output.licenses).toEqual(licenses);
  });

  test("the map leads past guards and rewritten strings", async () => {
    const code =
      'try { a < b; first() } catch {}\nMath.abs(c); second("x\\ny\\xe9"); third(`${a}${b}`, fourth);';
    const output = await minify(code, { ...options, sourceMap: true });
    const map = new TraceMap({ version: 3, sources: ["main.js"], names: [], mappings: output.map!.mappings });
    for (const name of ["first", "second", "third", "fourth"]) {
      const before = code.slice(0, code.indexOf(name)).split("\n");
      expect(originalPositionFor(map, { line: 1, column: output.code.indexOf(name) })).toMatchObject({
        line: before.length,
        column: before.at(-1)!.length,
      });
    }
  });
});

test.each([
  [
    "a template converts its values in order",
    "const a = id([1, 2]); log(id(() => { const v = a.pop(); return `${a}:${v}` })())",
  ],
  [
    "a call that can throw isn't moved into a branch",
    'log(id((a, c) => { const v = decodeURI(a); return c && v })("%", 0))',
  ],
  [
    "a built-in that has another name can still throw",
    'const f = id((s) => { const decode = decodeURI; decode(s) }); f("a"); log(1); f("%")',
  ],
  ["a built-in that is called indirectly can still throw", 'id((s) => { (0, decodeURIComponent)(s) })("%")'],
  ["a tag sees the text of its template", "log(String.raw`</script>é\\n${1}<!--`)"],
  ["`{ __proto__ }` keeps its key", "log(Object.keys(id((__proto__) => ({ __proto__ }))({})))"],
  ["`with` finds its object's properties", "var a = id(1); with ({ a: 2, e: 3 }) { log(a) }"],
  [
    "a default in a `catch` pattern reads the outer variable",
    "var b = id(5); try { throw {} } catch ({ a = b }) { log(a) }",
  ],
  [
    "functions may be named like built-ins",
    "function escape(a) /* b */ { return a + 1 } const o = { isNaN(a) { return a } }; log(escape(id(1)), o.isNaN(2))",
  ],
  [
    "an empty function may be named like a built-in",
    "function escape() {} escape(log(1)); log(escape(id(2)))",
  ],
  [
    "constants in a template may join into other syntax",
    'const a = "a", b = "{b}", c = "1"; log(`${a}$${b}`, `${a}\\0${c}`, `${a}$${b}${id(1)}`, `${a}\\0${c}${id(1)}`)',
  ],
  ["a string doesn't become a directive", "function f() { `use strict`; return typeof this } log(f())"],
  [
    "slashes are told apart",
    "let a = id(4), of = id(8); if (a) /'/.test(a) && log(0); for (const m of /\"/.exec('\"')) log(m, a++ / 2, `/`, of / 2, '/', (a) / 1, { in: 2 }.in / 2, '`')",
  ],
])("%s", async (_, body) => {
  await expectSame(body);
  await expectSame(body, { settings: { compress: false } });
});

test("the marker is never a name that the script uses", async () => {
  const { code } = await minify(
    'var $keep$ = (a) => a + 1; try { log($keep$(1), "$keep$("); 1 < $keep$ } catch {}',
  );
  expect(run(code)).toEqual(["2 '$keep$('"]);
});

test("strings come out in quotes", async () => {
  const { code } = await expectSame(
    'const a = "a", b = "b"; log("plain", `two\nlines`, `"`, "\'\\"`${", `${a}-${b}`)',
  );
  expect(code).toContain(String.raw`log("plain","two\nlines",'"',"'\"` + '`${","a-b")');
});

test("unused calls are still dropped where they can't throw, or are annotated", async () => {
  const code =
    '(() => { const a = Math.sqrt(2), b = new Map(), c = Symbol("c"), d = /*#__PURE__*/ Math.abs(a); })()';
  expect((await minify(code)).code).toBe("");
});

test("a method named `with` is no reason for terser", async () => {
  const { minifiedBy } = await expectSame(
    "class A { a() {} with(b) { return b } } log(new A().with(1), { b: 1, with(c) {} })",
  );
  expect(minifiedBy).toEqual({ tool: "oxc", reason: "that is the default" });
});

test("a long chain of declarations isn't folded into one expression", async () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `const v${i + 1} = v${i} + 1;`).join("\n");
  const { minifiedBy } = await expectSame(`const v0 = id(0); ${chain} log(v20000)`);
  expect(minifiedBy?.reason).toMatch(/chain/);
});

test("a file that crashes oxc goes to terser, and those beside it don't", async () => {
  const nested = "[".repeat(20_000) + "]".repeat(20_000);
  const [deep, other] = await Promise.all([
    minify(`log( ${nested} )`),
    minify(`log(1 + 1); // ${"long ".repeat(2000)}`),
  ]);
  expect(deep).toMatchObject({
    code: `log(${nested});`,
    minifiedBy: { tool: "terser", reason: expect.stringMatching(/crashed/) },
  });
  expect(other).toMatchObject({ code: "log(2);", minifiedBy: { tool: "oxc" } });
});

test.each([
  [
    { compress: { drop_console: true, passes: 2 }, keep_classnames: true, format: { comments: false } },
    undefined,
  ],
  [{ mangle: { properties: true } }, "mangle.properties"],
  [{ keep_fnames: /^on/ }, "keep_fnames"],
  [{ toplevel: true }, "toplevel"],
])("of the options %j, oxc lacks %s", (settings, option) => {
  expect(optionThatNeedsTerser(settings)).toBe(option);
});

test("oxc honours the options that it takes", async () => {
  const settings = {
    keep_classnames: true,
    compress: { drop_console: true, pure_funcs: ["trace"] },
    output: { ascii_only: true },
  };
  const { code, minifiedBy } = await minify(
    '(() => { class Cart {} console.log(1); trace(2); log(Cart.name, "é") })()',
    { settings },
  );
  expect([run(code), minifiedBy?.tool]).toEqual([["'Cart' 'é'"], "oxc"]);
  expect(code).not.toMatch(/console|é/);
});
