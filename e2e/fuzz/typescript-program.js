"use strict";

// Generates TypeScript programs that tell what they do through the global `log`.

/** What a batch of programs shares: its tsconfig.json, and Bundler's target and mode. */
function generateSettings(random) {
  const experimentalDecorators = random.chance(0.6);
  return {
    compilerOptions: {
      experimentalDecorators,
      emitDecoratorMetadata: experimentalDecorators && random.chance(0.3),
      useDefineForClassFields: random.chance(0.5),
      strict: random.chance(0.5),
      ...random.pick([
        { jsx: "react" },
        { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Part" },
        { jsx: "react-jsx" },
        { jsx: "react-jsx", jsxImportSource: "other" },
        { jsx: "react-jsxdev" },
      ]),
    },
    target: random.pick([[], [], ["es2022"], ["es2020"], ["es2018"], ["es2017"], ["es2015"], ["node14"]]),
    mode: random.pick(["development", "production"]),
  };
}

/** The files of one program. `main.tsx` is its entry. Most have few constructs, so that oxc gets its share. */
function generateProgram(random, compilerOptions) {
  let count = 0;
  const files = {};
  const program = {
    ...random,
    options: compilerOptions,
    files,
    head: [],
    name: (prefix) => prefix + count++,
    some: (low, high, make) => Array.from({ length: random.between(low, high) }, (_, index) => make(index)),
    maybe: (text, probability = 0.5) => (random.chance(probability) ? text : ""),
  };
  const body = program.some(1, 3, () => random.pick(CONSTRUCTS)(program));
  files["main.tsx"] = [...program.head, ...body, "export {};"].join("\n");
  return files;
}

/** An expression whose value is a number, with types and newer syntax around it. */
function number(p, names = [], depth = 2) {
  if (depth === 0 || p.chance(0.3)) return p.pick([...names, ...names, String(p.between(0, 9))]);
  const next = () => number(p, names, depth - 1);
  return p.pick([
    () => `(${next()} ${p.pick(["+", "-", "*", "|", "<<", "**"])} ${p.between(0, 3)})`,
    () => `(${next()} as unknown as number)`,
    () => `(${next()} satisfies number)!`,
    () => `step(${next()})`,
    () => `(step(${p.pick(["null", "undefined", next()])}) ?? ${next()})`,
    () => `(step({ a: { b: () => ${next()} } })?.a?.b?.())`,
    () => `({ ...{ a: ${next()} }, b: ${next()} }).a`,
    () => `(<T,>(value: T, other?: T): T => value)<number>(${next()})`,
  ])();
}

function enums(p) {
  const name = p.name("E");
  const kind = p.pick(["", "", "", "const ", "declare const "]);
  const [numbers, strings, before] = [[], [], []];
  if (p.chance(0.3)) {
    const [text, amount] = [p.name("TEXT"), p.name("AMOUNT")];
    const constants = `const ${text} = "t", ${amount} = ${p.between(1, 9)};`;
    if (kind || p.chance(0.5)) before.push(constants);
    else {
      p.files[`${text}.ts`] = `export ${constants}`;
      p.head.push(`import { ${text}, ${amount} } from "./${text}";`);
    }
    strings.push(text);
    numbers.push(amount);
  }
  const all = [];
  const block = (index) => {
    let countsOn = index === 0;
    const members = p.some(1, 4, () => {
      const member = p.name("M");
      const isString = p.chance(0.35);
      const amount = () => p.pick([...numbers, `${p.between(1, 9)}`]);
      const text = () => p.pick([...strings, `"${member.toLowerCase()}"`]);
      const value = isString
        ? p.pick([text(), `${text()} + ${amount()}`, `\`\${${text()}}!\``, `(${text()})`])
        : p.pick([
            amount(),
            `${amount()} << 2`,
            `~${amount()}`,
            `${amount()} | ${amount()}`,
            `${amount()} / 4`,
          ]);
      const written = !isString && countsOn && p.chance(0.5) ? member : `${member} = ${value}`;
      countsOn = !isString;
      (isString ? strings : numbers).push(p.pick([member, `${name}.${member}`, `${name}["${member}"]`]));
      all.push(`${name}.${member}`);
      return written;
    });
    if (!kind && p.chance(0.2)) members.push(`${p.name("M")} = step("abc").length`);
    return `${kind}enum ${name} { ${members.join(", ")} }`;
  };
  const blocks = p.some(1, p.chance(0.3) ? 2 : 1, block);
  if (!kind) return [...before, ...blocks, `log(${name});`].join("\n");
  const read = `function read${name}() { return [${all}]; }`;
  const early = p.maybe(`log(read${name}());`);
  return [...before, early, ...blocks, read, `log(${all});`].join("\n");
}

function namespaces(p) {
  const name = p.name("N");
  const exported = new Map();
  const block = () => {
    const path = [name, ...p.some(0, 2, (depth) => p.pick([`A${depth}`, `B${depth}`]))];
    const key = path.join(".");
    if (!exported.has(key)) exported.set(key, []);
    const visible = () => path.flatMap((_, at) => exported.get(path.slice(0, at + 1).join(".")) ?? []);
    const statements = p.some(1, 3, () => {
      const member = p.name("m");
      const value = number(p, visible());
      const [statement, use] = p.pick([
        [`export const ${member} = ${value};`, member],
        [`export let ${member} = ${value}; ${member}++;`, `(${member} += 1)`],
        [`export var { a: ${member} } = { a: ${value} };`, `({ ${member} }).${member}`],
        [`export function ${member}() { return ${value}; }`, `${member}()`],
        [`export class ${member} { static a = ${value}; }`, `${member}.a`],
        [`export enum ${member} { A = 3 }`, `${member}.A`],
        [
          `namespace _${member} { export const a = ${value}; } export import ${member} = _${member}.a;`,
          member,
        ],
        [`export interface ${member} {}`, "1"],
      ]);
      exported.get(key).push(use);
      return statement;
    });
    return `namespace ${key} { ${statements.join(" ")} log(${visible()}); }`;
  };
  const merged = p.pick(["", "", `function ${name}() {}`, `class ${name} {}`, `enum ${name} { First }`]);
  return [merged, ...p.some(1, 3, block)].join("\n");
}

const TYPES = [
  "string",
  "number[]",
  "Date",
  "() => void",
  "string | null",
  "Alias",
  "Kind",
  "Shape",
  "1 | 2",
  "any",
];

function classes(p) {
  const name = p.name("C");
  const isLegacy = p.options.experimentalDecorators;
  const form = p.pick(["declared", "declared", "abstract", "expression"]);
  const decorates = p.chance(0.5) && !(isLegacy && form === "expression");
  const decorator = () => (decorates ? p.maybe(`@mark("${p.name("d")}") `) : "");
  const onParameter = () => (isLegacy ? decorator() : "");
  const [uses, own] = [[], []];

  const member = () => {
    const plain = p.name("m");
    const isStatic = p.chance(0.2);
    const key = p.pick([plain, plain, plain, plain, `"${plain}-x"`, `[KEYS.${plain}]`, `#${plain}`]);
    const isPrivate = key.startsWith("#");
    const access = key === plain || isPrivate ? `.${key}` : key.startsWith("[") ? key : `[${key}]`;
    const head = `${isPrivate && isLegacy ? "" : decorator()}${isStatic ? "static " : ""}`;
    const value = number(p, isStatic ? [] : own);
    const type = p.pick(TYPES);
    const rest = p.maybe(`, ${key === plain ? onParameter() : ""}...rest: ${p.pick(TYPES)}[]`, 0.3);
    const [text, use] = p.pick([
      [`${head}${key}: ${type} = ${value};`, access],
      [`${head}readonly ${key} = ${value};`, access],
      [`${head}${key}?: ${type};`, access],
      [
        `${head}${key}(${key === plain ? onParameter() : ""}a?: ${type}${rest}): number { return ${value}; }`,
        `${access}()`,
      ],
      [`${head}get ${key}(): ${type} { return ${value}; }`, access],
      p.chance(0.3) ? [`${head}accessor ${key} = ${value};`, access] : [`declare ${plain}: ${type};`],
      form === "abstract"
        ? [`${onParameter()}abstract ${plain}: ${type};`]
        : [`static { log(${number(p)}); }`],
    ]);
    if (use) uses.push(isStatic ? name + use : `this${use}`);
    if (use && !isStatic) own.push(`(this${use} ?? 0)`);
    return text;
  };

  const members = p.some(1, 4, member);
  if (p.chance(0.4)) members.push(p.pick(["watched = 1;", "watched!: number;", "declare watched: number;"]));
  if (p.chance(0.5)) {
    const modifier = () => p.pick(["", "public ", "private readonly "]);
    const parameters = p.some(0, 2, (at) => `${onParameter()}${modifier()}p${at}: ${p.pick(TYPES)} = ${at}`);
    if (p.chance(0.2)) parameters.push(`${onParameter()}...rest: string[]`);
    members.push(
      `constructor(${parameters}) { ${p.maybe('log("early");')} super(); log(Object.keys(this)); }`,
    );
  }
  const body = `extends Base {\n  ${members.join("\n  ")}\n  show() { return [${uses}]; }\n}`;
  const declaration =
    form === "expression"
      ? `const ${name} = class ${body};`
      : `${decorator()}${form === "abstract" ? "abstract " : ""}class ${name} ${body}`;
  // tsc's own lowering loses the name of a class expression that has a computed key or a private name.
  const hasName = form !== "expression" || !/\[KEYS|#|accessor/.test(body);
  return `{
type Alias = ${p.pick(["string", "boolean[]", "{ a: 1 }"])}; interface Shape {} enum Kind { A = ${p.pick(["1", '"a"'])} }
class Base { set watched(value: number) { log("set", value); } }
${declaration}
const made = new (${name} as any)();
log(${hasName} && ${name}.name, { ...made }, made.show());
}`;
}

function patterns(p) {
  const names = [];
  const bind = () => names[names.push(p.name("v")) - 1];
  const pattern = (depth) => {
    const keys = p.shuffle(["a", "b", "c"]).slice(0, p.between(0, 2));
    const parts = keys.map((key) => {
      const written = p.chance(0.2) ? `[step("${key}")]` : key;
      if (key === "a" && depth > 0) return `${written}: ${pattern(depth - 1)}`;
      const fallback = p.maybe(` = ${number(p)}`);
      return `${written}: ${bind()}${fallback}`;
    });
    return `{ ${[...parts, ...(p.chance(0.7) ? [`...${bind()}`] : [])].join(", ")} }`;
  };
  const target = pattern(p.between(0, 2));
  const value = "({ a: { a: { b: 1, z: 2 }, b: 3 }, b: 4, z: 5 } as any)";
  const show = `log(${names});`;
  return p.pick([
    `{ const ${target} = ${value}, { ...again } = ${value}; ${show} log(again); }`,
    `{ let ${[...names, "result"]}; result = (${target} = ${value}); ${show} log(result); }`,
    `((${target}: any, later = [${names}]) => log(later))(${value});`,
    `(function (this: void, first: number, ${target}: any = ${value}) { ${show} })(1);`,
    `for (const ${target} of [${value}]) ${show}`,
    `{ const [${target}] = [${value}]; ${show} }`,
    `try { throw ${value}; } catch (${target}: any) { ${show} }`,
  ]);
}

function waiting(p) {
  const value = () => number(p, ["this.a", "arguments.length", "(await given)", "super.base()"], 1);
  const statement = () =>
    p.pick([
      `log(${value()});`,
      `log(await (async () => ${value()})());`,
      `for await (const item of this.items()) { log(item); ${p.maybe("break;")} }`,
      `try { await Promise.reject(1); } catch { log(${value()}); } finally { this.a **= 2; }`,
      `super.other ${p.pick(["=", "??=", "||="])} 4; log(this.other);`,
      `{ await using held = { async [Symbol.asyncDispose]() { log("freed"); } }; log("held"); }`,
      `{ using held = { [Symbol.dispose]() { log("freed"); } }; log("held"); }`,
    ]);
  // An arrow function's `await` belongs to the arrow, so these values stay out of the nested ones that `number` makes.
  const body = p.some(1, 3, statement).filter((text) => !/b: \(\) => .*await/.test(text));
  return `later(() => new (class extends class { base() { return 7; } } {
  a = 2;
  async *items() { try { yield 1; yield* [2, 3]; } finally { log("closed"); } }
  async run(given: number) { ${body.join(" ")} }
})().run(3));`;
}

const PRAGMAS = [
  "/** @jsx h */",
  "/* @jsx h */\n/* @jsxFrag Part */",
  "/** @jsxImportSource third */",
  "/** @jsxRuntime classic */",
  "/**\n * @jsxRuntime classic\n * @jsx h\n * @jsxFrag Part\n */",
  "/** @jsxRuntime automatic */",
  "// @jsx h",
];
const TEXTS = ["a b", " a\n   b ", "&amp;&nbsp;&#65;", "\n", " ", "{/* none */}", '{" "}', "é\\n"];

function jsx(p) {
  const element = (depth) => {
    const tag = p.pick(["div", "my-tag", "svg:path", "View", "views.Item", ""]);
    const attribute = (at) =>
      p.pick([
        `a${at}`,
        `data-${at}="x &lt; \\n"`,
        `b${at}={${number(p)}}`,
        "{...step({ c: 1 })}",
        `key="k"`,
      ]);
    const attributes = tag ? [...new Set(p.some(0, 3, attribute))].join(" ") : "";
    const child = () =>
      p.pick([
        p.pick(TEXTS),
        `{${number(p)}}`,
        depth > 0 ? element(depth - 1) : "",
        p.maybe("{...[1, 2]}", 0.2),
      ]);
    return `<${tag} ${attributes}>${p.some(0, 3, child).join("")}</${tag}>`;
  };
  const name = p.name("view");
  p.files[`${name}.tsx`] = `${p.maybe(p.pick(PRAGMAS))}
import * as React from "react";
import { createElement as h, Fragment as Part } from "factory";
const View = "view", views = { Item: "item" };
${p.maybe("namespace Extra { export let a = 1; }", 0.2)}
export default ${element(2)};`;
  p.head.push(`import ${name} from "./${name}";`);
  return `log(${name});`;
}

function modules(p) {
  const name = p.name("part");
  const ran = `log("${name} ran");`;
  const inner = `${name}-inner`;
  p.files[`${inner}.ts`] =
    `log("inner ran"); export const inner = 1; export interface Inner {} export default 2;`;
  const uses = p.pick([
    [`import { inner, type Inner } from "./${inner}";`, "inner"],
    [`import two, * as all from "./${inner}";`, "two + all.inner"],
    [`import { Inner, inner } from "./${inner}"; let typed: Inner | typeof inner;`, "3"],
    [`import {} from "./${inner}";`, "3"],
    [`import "./${inner}";`, "3"],
    [`import all = require("./${inner}");`, p.pick(["all.inner", "3"])],
    [`import * as all from "./${inner}"; import alias = all.inner;`, p.pick(["alias", "3"])],
  ]);
  const value = `{ ...{ value: ${uses[1]} }, strict: (function (this: unknown) { return !this; })() }`;
  const [exported, imported, use] = p.pick([
    [`export = ${value};`, `import ${name} = require("./${name}");`, name],
    [`const whole = ${value}; export = whole;`, `import ${name} from "./${name}";`, name],
    [`export default ${value};`, `import ${name} from "./${name}";`, name],
    [`export default class { static a = ${value}; }`, `import ${name} from "./${name}";`, `${name}.a`],
    [`export enum Kind { A = ${uses[1]} }`, `import { Kind as ${name} } from "./${name}";`, name],
    [
      `export namespace Box { export const a = ${value}; }`,
      `import * as ${name} from "./${name}";`,
      `${name}.Box`,
    ],
    [
      `const a = ${value}; interface A {} export { a, A };`,
      `import { a as ${name} } from "./${name}";`,
      name,
    ],
  ]);
  // `require` runs where it stands and `import` first, so each gets a file of its own.
  p.files[`${name}.ts`] = `${uses[0]}\n${ran}\n${exported}`;
  p.files[`${name}-user.ts`] = `${imported}\nlog(${use});`;
  p.head.push(`import "./${name}-user";`);
  return "";
}

const CONSTRUCTS = [enums, enums, namespaces, classes, classes, classes, patterns, waiting, jsx, modules];

module.exports = { generateProgram, generateSettings };
