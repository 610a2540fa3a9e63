"use strict";

/** Values that make conversions and built-ins throw, or that show when they are read. `id` hides them from a minifier. */
const VALUES = [
  '"%"',
  '"a%20b"',
  '"\\ud800"',
  '"\\xe9<!--"',
  "-1",
  "1.5",
  "2",
  "null",
  "undefined",
  "[1, 2]",
  "Symbol()",
  "Object.create(null)",
  "class {}",
  '{ get key() { log("getter"); return 1 } }',
  "{ get key() { throw new RangeError() } }",
];

/** Each `x` and `y` stands for an operand. These can throw wherever they stand. */
const RISKY = [
  "decodeURIComponent(x)",
  "decodeURI(x)",
  "encodeURI(x)",
  "encodeURIComponent(x)",
  "escape(x)",
  "parseInt(x)",
  "parseFloat(x)",
  "isNaN(x)",
  "String(x)",
  "Number(x)",
  "String.fromCodePoint(x)",
  "String.fromCharCode(x)",
  "Math.abs(x)",
  "Math.max(x, y)",
  "Symbol.for(x)",
  "Date.UTC(x)",
  "new Uint8Array(x)",
  "new Array(x)",
  "new Set(x)",
  "new WeakSet(x)",
  "new RegExp(x)",
  "Object.keys(x)",
  "Object.hasOwn(x, y)",
  "JSON.parse(x)",
  "x.key",
  "x?.key",
  '"key" in x',
  "x instanceof y",
  "[...x]",
  "({ ...x })",
  "+x",
  'x + ""',
  "`${x}-${y}`",
  "(({ key }) => key)(x)",
];

/** These are kept only where a `try` block discards them. */
const PROBES = [
  "x < y",
  "x == 1",
  "({ [x]: 1 })",
  "(class extends x {})",
  "window",
  "document.title",
  "/(?<=a)/",
];

const HARMLESS = [
  "x === y",
  "typeof x",
  "!x",
  "x ?? y",
  "[x, y]",
  '"a\\n\'b"',
  "`\\u00a0\\``",
  "1 / 2",
  "/[/'`]/.source",
];

/** A loop over a few pairs of values, which logs for each whether its `try` block got to its end. */
function probeStatement(random) {
  const operand = () => random.pick(["a", "b"]);
  const fill = (forms) => random.pick(forms).replace(/(?<![\w\\])[xy]\b/g, operand);
  const expression = () => fill(random.chance(0.75) ? RISKY : HARMLESS);
  let count = 0;
  const statement = (isInTry, depth) => {
    const name = `v${count++}`;
    const discarded = () => (isInTry && random.chance(0.3) ? fill(PROBES) : expression());
    const forms = [
      discarded,
      discarded,
      () => `void (${discarded()})`,
      () => `${operand()} && (${discarded()})`,
      () => `const ${name} = ${discarded()}`,
      () => `log((${discarded()}, "${name}"))`,
      () => `const { key: ${name} } = ${operand()}`,
      () => `const ${name} = ${expression()}; log(${operand()} ? typeof ${name} : "${name}")`,
      () => `const ${name} = log("${name}"); log(\`\${${operand()}}\${${name}}\`.replace(/class.*/, ""))`,
      () => `log("${name}")`,
    ];
    const nested = [
      () => `if (${operand()}) { ${statements(isInTry, depth + 1)} }`,
      () => `const ${name} = () => { ${statements(isInTry, depth + 1)} }; ${name}()`,
      () => attempt(depth + 1),
    ];
    return random.pick(depth < 2 && random.chance(0.25) ? nested : forms)();
  };
  const statements = (isInTry, depth) =>
    Array.from({ length: random.between(1, 3) }, () => statement(isInTry, depth)).join("; ");
  const attempt = (depth, body = statements(true, depth)) =>
    `try { ${body}; log("passed") } catch (error) { log(error.name) }` +
    (random.chance(0.2) ? ' finally { log("finally") }' : "");
  const body = random.chance(0.5)
    ? attempt(0)
    : `function run() { ${statements(false, 0)} } ${attempt(0, "run()")}`;
  const calls = Array.from({ length: 4 }, () => `[${random.pick(VALUES)}, ${random.pick(VALUES)}]`);
  return `for (const [a, b] of id([${calls.join(", ")}])) { ${body} }`;
}

module.exports = { probeStatement };
