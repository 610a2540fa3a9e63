import { parse } from "acorn";
import { RawSource } from "webpack-sources";
import { CodeStyle, Template } from "../src";

const FEATURES =
  `arrowFunction const destructuring forOf hasOwn logicalAssignment methodShorthand optionalChaining
  nodePrefixForCoreModules`.split(/\s+/);
const OLD = new CodeStyle({});
const NEW = new CodeStyle({ environment: Object.fromEntries(FEATURES.map((name) => [name, true])) });

test.each<[string, (style: CodeStyle) => string, unknown]>([
  ["returningFunction", (style) => `(${style.returningFunction("{ a: a }", "a")})(1)`, { a: 1 }],
  ["basicFunction", (style) => `(${style.basicFunction("a", ["a++;", "return a;"])})(1)`, 2],
  ["expressionFunction", (style) => `var a; (${style.expressionFunction("a = b", "b")})(1); a`, 1],
  ["emptyFunction", (style) => `(${style.emptyFunction()})()`, undefined],
  ["iife", (style) => style.iife("", "return 1;"), 1],
  ["method", (style) => `({ ${style.method("m", "a", "return a;")} }).m(1)`, 1],
  ["concatenation", (style) => style.concatenation({ expr: "1" }, { expr: "1 + 1" }, '"'), '12"'],
  [
    "optionalChaining",
    (style) => `var a, b = [1]; [${style.optionalChaining("a", "x")}, ${style.optionalChaining("b", "[0]")}]`,
    [undefined, 1],
  ],
  [
    "objectHasOwn",
    (style) => `[${style.objectHasOwn("[]", '"length"')}, ${style.objectHasOwn("[]", '"map"')}]`,
    [true, false],
  ],
  ["assignOr", (style) => `var a; ${style.assignOr("a", "1")}; ${style.assignOr("a", "2")}`, 1],
  ["destructureArray", (style) => `${style.destructureArray(["a", "b"], "[1, 2]")} a + b`, 3],
  ["destructureObject", (style) => `${style.destructureObject(["PI"], "Math")} PI`, Math.PI],
  ["forEach", (style) => `${style.renderLet()} sum = 0; ${style.forEach("n", "[1, 2]", "sum += n;")} sum`, 3],
])("%s means the same in new syntax and in ES5", (_, write, expected) => {
  expect([OLD, NEW].map((style) => new Function("code", "return eval(code)")(write(style)))).toEqual([
    expected,
    expected,
  ]);
  expect(() => parse(write(OLD), { ecmaVersion: 5 })).not.toThrow();
});

test.each(
  Object.entries({
    asyncFunction: "supportsAsyncFunction",
    bigIntLiteral: "supportsBigIntLiteral",
    dynamicImport: "supportsDynamicImport",
    generator: "supportsGenerator",
    module: "supportsEcmaScriptModuleSyntax",
    nodePrefixForCoreModules: "supportNodePrefixForCoreModules",
    spread: "supportsSpread",
    symbol: "supportsSymbol",
    templateLiteral: "supportTemplateLiteral",
  }),
)("environment.%s decides %s", (feature, method) => {
  expect([OLD[method](), new CodeStyle({ environment: { [feature]: true } })[method]()]).toEqual([
    false,
    true,
  ]);
});

test("the global object can be followed by a property", () => {
  const { globalObject } = new CodeStyle({ globalObject: "typeof none == 'object' ? none : Math" });
  expect(new Function(`return ${globalObject}.PI`)()).toBe(Math.PI);
});

test.each([
  ["toIdentifier", ["1st/a-b"], "_1st_a_b"],
  ["toPath", ["./a b/c?"], "a-b-c"],
  ["indent", [["a\n\nb", "c\n"]], "\ta\n\n\tb\n\tc"],
  ["prefix", [["a", "b"], "// "], "// a\n// b"],
  ["getFunctionContent", ["function () {\r\n\tone();\r\n\t\ttwo();\r\n}"], "one();\n\ttwo();"],
  ["getModulesArrayBounds", [[{ id: 3 }, { id: 5 }]], [3, 5]],
  ["getModulesArrayBounds", [[{ id: 3 }, { id: 500 }]], false],
  ["getModulesArrayBounds", [[{ id: "3" }]], false],
])("Template.%s(%j) is %j", (name, args, expected) => {
  expect(Template[name](...args)).toEqual(expected);
});

test("each number has an identifier of its own", () => {
  const names = Array.from({ length: 5000 }, (_, index) => Template.numberToIdentifier(index));
  expect([new Set(names).size, names.filter((name) => !/^[A-Za-z_$][\w$]{0,2}$/.test(name))]).toEqual([
    5000,
    [],
  ]);
});

test("a table of modules has each under its id, whatever that is", () => {
  const context = { chunk: { runtime: "" }, chunkGraph: { getModuleId: (id) => id } };
  const table = Template.renderChunkModules(
    context,
    [1, "__proto__", '"', null],
    (id) => new RawSource(JSON.stringify([id])),
  );
  expect(Object.entries(new Function(`return ${table.source()}`)())).toEqual([
    ["1", [1]],
    ["__proto__", ["__proto__"]],
    ['"', ['"']],
  ]);
  expect(Template.renderChunkModules(context, [], () => null)).toBeNull();
});

test("a piece of the runtime keeps its variables to itself if it asks to", () => {
  const piece = (code, isolated) => ({
    name: "",
    identifier: () => "*/",
    getGeneratedCode: () => code,
    shouldIsolate: () => isolated,
  });
  const pieces = [
    piece("var a;", true),
    piece("var b = 1;", false),
    piece(null, true),
    piece("__webpack_require__(typeof a, b);", true),
  ];
  const code = Template.renderChunkRuntimeModules(pieces, {
    chunk: { runtime: "" },
    runtimeTemplate: NEW,
    useSourceMap: true,
  }).source();
  const report = jest.fn();
  new Function(`return ${code}`)()(report);
  expect(report.mock.calls).toEqual([["undefined", 1]]);
});
