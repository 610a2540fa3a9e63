import { runInNewContext } from "node:vm";
import { minify, run } from "./run";

const SKIPPED = /^(?:console|eval|globalThis|Function|Promise|Intl|WebAssembly|Atomics)$/;
const GLOBALS: string[] = runInNewContext("Object.getOwnPropertyNames(globalThis)").filter(
  (name: string) => !SKIPPED.test(name),
);
const methodsOf = (object: string): string[] =>
  runInNewContext(
    `Object.entries(Object.getOwnPropertyDescriptors(${object} ?? 0)).filter(([, { value }]) => typeof value === "function").map(([name]) => name)`,
  );

const RECEIVERS = { String: '"a"', Number: "(1)", Array: "[1]", RegExp: "/a/", Object: "({})", BigInt: "1n" };
const CALLEES = [
  ["URL", ["URL.canParse", "new URL"]],
  ...GLOBALS.map((name) => [
    name,
    [name, `new ${name}`, ...methodsOf(name).map((method) => `${name}.${method}`)],
  ]),
  ...Object.entries(RECEIVERS).map(([name, value]) => [
    `${name}.prototype`,
    methodsOf(`${name}.prototype`).map((method) => `${value}.${method}`),
  ]),
] as [string, string[]][];

const VALUES = ["-1", "1.5", '"%"', '"\\ud800"', "null", "1n", "[1]", "Symbol()", "Object.create(null)"];

/** Each call is made with the value written out, and with the value unknown. */
function callsOf(callees: string[]) {
  return callees.flatMap((callee) => [
    [`${callee}()`, ""],
    ...VALUES.flatMap((value) => [
      [`${callee}(${value})`, ""],
      [`${callee}(x)`, value],
      [`${callee}(1, x)`, value],
    ]),
  ]);
}

const PLACES = {
  "in a `try` block": (call: string, value: string) =>
    `id((x) => { try { ${call}; return true } catch { return false } })(${value})`,
  "in a function that a `try` block calls": (call: string, value: string) =>
    `passes(() => { const f = (x) => { ${call} }; f(${value}) })`,
};

describe.each(Object.entries(PLACES))("a call that throws stays %s", (_, place) => {
  test.each(CALLEES)("%s", async (_name, callees) => {
    const calls = callsOf(callees);
    const program = (some: string[][]) =>
      `function passes(f) { try { f(); return true } catch { return false } }\n` +
      some.map(([call, value]) => `log(${place(call, value)});`).join("\n");
    const outcomes = run(program(calls));
    expect(outcomes).toHaveLength(calls.length);
    const throwing = calls.filter((_call, index) => outcomes[index] === "false");
    const minified = run((await minify(program(throwing))).code);
    expect(
      throwing.filter((_call, index) => minified[index] !== "false").map((call) => call.join(" with ")),
    ).toEqual([]);
  });
});
