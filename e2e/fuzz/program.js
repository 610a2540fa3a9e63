"use strict";

const { NAMES, createGraph, exportsOf, reach } = require("./graph");
const { probeStatement } = require("./probes");
const { createRandom } = require("./random");
const { isIdentifier, use } = require("./uses");

/**
 * The files of the program that a seed names. It starts at m0.js and uses the globals of trace.js.
 * While it loads it reads only from modules that have finished, and it leaves other reads for later.
 */
function generateProgram(seed) {
  const random = createRandom(seed);
  const modules = createGraph(random);
  const files = {
    "package.json": JSON.stringify({ type: "module", sideEffects: sideEffectsFlag(random, modules) }),
  };
  for (const module of modules) {
    const statements = module.commonjs
      ? commonjsStatements(random, module)
      : esmStatements(random, module, modules);
    const separator = random.chance(0.5) ? "\n" : ";\n";
    files[module.file] = statements.join(separator) + random.pick(["", separator, " // end"]);
  }
  files["other.js"] = otherEntry(random, modules);
  return files;
}

/** An entry that is built beside the program, and never run. */
function otherEntry(random, modules) {
  const statements = modules
    .filter(() => random.chance(0.4))
    .map((module) => {
      const [name] = random.pick([...exportsOf(module)]) ?? [];
      const local = `x${module.index}`;
      const clause =
        name === undefined || random.chance(0.2) ? `* as ${local}` : `{ ${quoted(name)} as ${local} }`;
      return `import ${clause} from "./${module.file}"; log(${local})`;
    });
  return statements.join("\n");
}

/** Now and then a truthful flag, so that modules are skipped unread. */
function sideEffectsFlag(random, modules) {
  if (random.chance(0.6)) return undefined;
  const isLoud = (module) => [...reach(module)].some(({ quiet, awaits }) => !quiet || awaits);
  return [...modules.filter(isLoud).map(({ file }) => file), "other.js"];
}

const quoted = (name) => (isIdentifier(name) ? name : JSON.stringify(name));
const alias = (from, to) => (from === to ? from : `${from} as ${to}`);

function commonjsStatements(random, { index, requests, quiet }) {
  const object = random.pick(["exports", "module.exports"]);
  return [
    '"use strict"',
    ...requests.map(
      (target) => `${quiet ? "Object" : "log"}(require("./${target.file}").constant${target.index})`,
    ),
    `${object}.constant${index} = ${index}`,
    `${object}.plain${index} = function named(ask) { return ask === "this" ? typeof this : "plain${index}" }`,
    `${object}.object${index} = { key: "key${index}", method() { return this.key } }`,
    // Once the object escapes, its exports are known only at run time.
    ...(random.chance(0.4) ? [random.pick(["Object(module)", "Object(exports)"])] : []),
    // A name that a hoisted neighbour may declare.
    `var ${random.pick(["a", "b", "value"])} = typeof Map`,
    `${object}.object${index}.global = typeof Foo`,
    ...(quiet ? [] : [`log("m${index}")`]),
  ];
}

function esmStatements(random, module, modules) {
  const taken = new Set(Array.from(module.locals.values(), ({ local }) => local));
  const freshName = (wish) => {
    let name = isIdentifier(wish) && wish !== "default" && random.chance(0.7) ? wish : random.pick(NAMES);
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  const imports = [];
  const links = module.requests.flatMap((target) =>
    linkStatements(random, module, target, imports, freshName),
  );
  const readFrom = (candidates) => {
    if (candidates.length === 0) return '"nothing"';
    const { local, binding } = random.pick(candidates);
    return use(random, local, binding, module);
  };
  const readAny = () => readFrom(imports);
  const readReady = () => readFrom(imports.filter(({ ready }) => ready));

  const body = [...module.locals].flatMap(([exported, binding]) =>
    declaration(random, exported, binding, readAny, readReady),
  );
  for (let count = random.between(0, 2); count > 0; count--) {
    const name = freshName("");
    body.push(...privateStatements(random, module, name, readReady));
  }
  if (module.awaits)
    body.push(`log("m${module.index} waits")`, ...Array(random.between(1, 3)).fill("await 0"));
  if (!module.quiet) body.push(...observations(random, module, modules, imports));
  // Imports are hoisted, so some of them may stand among the other statements.
  const early = random.between(0, links.length);
  return [...links.slice(0, early), ...body.slice(0, 1), ...links.slice(early), ...body.slice(1)];
}

function linkStatements(random, module, target, imports, freshName) {
  const from = `from "./${target.file}"`;
  const ready = !reach(target).has(module);
  const statements = [];
  if (module.stars.includes(target)) statements.push(`export * ${from}`);
  for (const [exported, { target: source, imported }] of module.reexports) {
    if (source !== target) continue;
    if (random.chance(0.7)) {
      const clause =
        imported === undefined ? `* as ${exported}` : `{ ${alias(quoted(imported), quoted(exported))} }`;
      statements.push(`export ${clause} ${from}`);
    } else {
      const local = freshName(exported);
      const clause = imported === undefined ? `* as ${local}` : `{ ${alias(quoted(imported), local)} }`;
      const isDefault = exported === "default" && imported === undefined;
      const exporting = isDefault
        ? `export default ${local}`
        : `export { ${alias(local, quoted(exported))} }`;
      statements.push(`import ${clause} ${from}`, exporting);
    }
  }
  if (random.chance(0.3)) {
    const local = freshName("ns");
    statements.push(`import * as ${local} ${from}`);
    imports.push({ local, binding: { module: target, kind: "namespace" }, ready });
  }
  for (const [name, binding] of exportsOf(target)) {
    if (!random.chance(0.45)) continue;
    const local = freshName(name);
    statements.push(`import ${name === "default" ? local : `{ ${alias(quoted(name), local)} }`} ${from}`);
    imports.push({
      local,
      binding,
      ready,
      hoisted: binding.kind === "plain" && target.locals.get(name) === binding,
    });
  }
  return statements.length > 0 ? statements : [`import "./${target.file}"`];
}

function declaration(random, exported, { module, local, kind }, readAny, readReady) {
  const label = JSON.stringify(`${local ?? "default"}@${module.index}`);
  const name = local ?? "";
  const self = local ?? "this";
  const values = {
    constant: () => random.pick(["7", "-1", "null", "true", '"s"', "0.5"]),
    text: () => `${label} + ${random.chance(0.3) ? readReady() : '""'}`,
    counter: () => "0",
    arrow: () => `() => ${label} + ${readAny()}`,
    object: () => `{ key: ${label}, method() { return this.key } }`,
    function: () => `function ${name}() { return ${label} + ${readAny()} }`,
    plain: () => `function ${name}(ask) { return ask === "this" ? typeof this : ${label} }`,
    class: () =>
      `class ${name} { static field = ${label} + ${readReady()}; ` +
      (module.quiet || random.chance(0.5) ? "" : `static { log(${self}.field) } `) +
      `static own() { return ${self}.field } method() { return ${label} + ${readAny()} } }`,
  };
  const value = values[kind]();
  if (!local) return [`export default ${value}`];
  const isDeclaration = ["function", "plain", "class"].includes(kind);
  const keyword = kind === "counter" ? "let" : random.pick(["const", "const", "let", "var"]);
  let statement = isDeclaration ? value : `${keyword} ${local} = ${value}`;
  if (kind === "arrow" && random.chance(0.2)) {
    return [
      `if (1) { const inner = ${value}; var ${local} = () => inner() }`,
      `export { ${alias(local, quoted(exported))} }`,
    ];
  }
  if (kind === "plain" && random.chance(0.3)) statement = `/*#__NO_SIDE_EFFECTS__*/ ${statement}`;
  const rest = kind === "counter" && !module.quiet ? [`later(() => ++${local})`] : [];
  if (exported === local && random.chance(0.7)) return [`export ${statement}`, ...rest];
  if (exported === "default" && isDeclaration && random.chance(0.7)) return [`export default ${statement}`];
  return [statement, `export { ${alias(local, quoted(exported))} }`, ...rest];
}

/** Declares a top-level name that isn't exported, by one of the forms that renaming must get right. */
function privateStatements(random, module, name, readReady) {
  const label = `"${name} of m${module.index}"`;
  const statement = random.pick([
    () => `const { ${name} } = { ${name}: ${label} }`,
    () => `const { ${name} = ${label} } = Object.create(null)`,
    () => `const [${name}] = [${readReady()}]`,
    () => `if (false) { var ${name} = 1 }`,
    () => `for (var ${name} of [${label}]) {}`,
    () => `const ${name} = /*#__PURE__*/ String(${label})`,
    () => `class ${name} { static [${label}] = ${readReady()} }`,
    () => `function ${name}() {}`,
    () => `const ${name} = ${readReady()}`,
  ])();
  return module.quiet ? [statement] : [statement, `log(show({ ${name} }))`];
}

function observations(random, module, modules, imports) {
  const statements = [`log("m${module.index}")`];
  for (const { local, binding, ready, hoisted } of imports) {
    // A call that starts a line may become "(", which the line before must not swallow.
    if (hoisted || (ready && binding.kind === "plain")) statements.push(`${local}()`, `log(${local}())`);
    if (ready && random.chance(0.6)) statements.push(`log(${use(random, local, binding, module)})`);
    if (random.chance(0.5)) statements.push(`later(() => ${use(random, local, binding, module)})`);
  }
  if (random.chance(0.1)) statements.push("later(() => typeof Map)");
  for (let count = random.between(0, 2); count > 0; count--) statements.push(probeStatement(random));
  for (const target of modules) {
    if (!random.chance(module.index === 0 ? 0.15 : 0.03)) continue;
    statements.push(lazyUse(random, module, target));
  }
  if (module.index === 0) statements.push("finish()");
  return statements;
}

function lazyUse(random, module, target) {
  const load = `import("./${target.file}")`;
  const [name, binding] = random.pick([...exportsOf(target)]) ?? [];
  const whole = use(random, "loaded", { module: target, kind: "namespace" }, module);
  const forms = [
    `later(() => ${load}.then((loaded) => ${whole}))`,
    `later(async () => { const loaded = await ${load}; return ${whole} })`,
  ];
  if (binding) {
    const key = JSON.stringify(name);
    const part = use(random, "part", binding, module);
    forms.push(
      `later(async () => { const { ${key}: part } = await ${load}; return ${part} })`,
      `later(async () => { const part = (await ${load})[${key}]; return ${part} })`,
      `later(() => ${load}.then(({ ${key}: part }) => ${part}))`,
    );
  }
  return random.pick(forms);
}

module.exports = { generateProgram };
