"use strict";

/** Few names, so that modules clash with each other, with globals and with what bundlers generate. */
const NAMES = [
  "a",
  "b",
  "c",
  "value",
  "Foo",
  "name",
  "length",
  "Map",
  "module",
  "exports",
  "m1_a",
  "toString",
];
const KINDS = ["constant", "text", "counter", "function", "plain", "arrow", "class", "object"];
const AMBIGUOUS = Symbol("ambiguous");

/** Chooses the modules of a program, what they export and how they depend on each other. No code yet. */
function createGraph(random) {
  const traits = {
    cycles: random.pick([0, 0, 0.1, 0.25]),
    commonjs: random.pick([0, 0, 0.25]),
    await: random.pick([0, 0, 0, 0.2, 0.5]),
    quiet: random.pick([0.1, 0.5, 0.8]),
  };
  const modules = Array.from({ length: random.between(2, 10) }, (_, index) =>
    createModule(random, traits, index),
  );
  for (const module of modules) connect(random, traits, module, modules);
  for (const module of modules.toReversed()) addReexports(random, module);
  do dropBrokenReexports(modules);
  while (dropStarsOfAmbiguousModules(modules));
  return modules;
}

/** V8 lists some names that the standard calls ambiguous, if they come through a further `export *`. */
function dropStarsOfAmbiguousModules(modules) {
  const isAmbiguous = (module) =>
    [...NAMES, "not a name"].some((name) => resolve(module, name) === AMBIGUOUS);
  return modules.some((module) => {
    const before = module.stars.length;
    module.stars = module.stars.filter((target) => !isAmbiguous(target));
    return module.stars.length < before;
  });
}

function createModule(random, traits, index) {
  const commonjs = index > 0 && random.chance(traits.commonjs);
  const module = {
    index,
    commonjs,
    file: `m${index}.${commonjs ? "cjs" : "js"}`,
    /** It logs nothing, so that an optimiser may drop or skip it. */
    quiet: index > 0 && random.chance(traits.quiet),
    awaits: !commonjs && random.chance(traits.await),
    locals: new Map(),
    reexports: new Map(),
    stars: [],
    requests: [],
  };
  const declare = (exported, local, kind) => module.locals.set(exported, { module, local, kind });
  if (commonjs) {
    // Node and bundlers settle a clash with a CommonJS name differently, so these names are unique.
    for (const kind of ["constant", "plain", "object"]) declare(`${kind}${index}`, `${kind}${index}`, kind);
    declare("default", "default", "exports");
    return module;
  }
  for (const local of random.shuffle(NAMES).slice(0, random.between(0, 4))) {
    const exported = random.chance(0.75) ? local : random.pick([...NAMES, "default", "not a name"]);
    if (!module.locals.has(exported)) declare(exported, local, random.pick(KINDS));
  }
  if (!module.locals.has("default") && random.chance(0.35)) {
    declare("default", undefined, random.pick(KINDS.filter((kind) => kind !== "counter")));
  }
  return module;
}

function connect(random, traits, module, modules) {
  for (const target of random.shuffle(modules)) {
    const forward = target.index > module.index;
    const likelihood = forward ? (target.index === module.index + 1 ? 0.7 : 0.3) : traits.cycles;
    if (module.commonjs && !(forward && target.commonjs)) continue;
    if (!random.chance(likelihood) || (!forward && target.commonjs)) continue;
    module.requests.push(target);
    if (!module.commonjs && random.chance(0.3)) module.stars.push(target);
  }
}

function addReexports(random, module) {
  if (module.commonjs) return;
  for (const target of module.requests) {
    if (random.chance(0.15)) {
      const isDefault = !module.locals.has("default") && random.chance(0.25);
      module.reexports.set(isDefault ? "default" : `ns${module.index}_${target.index}`, { target });
    }
    for (const [imported, binding] of exportsOf(target)) {
      const exported = random.chance(0.6) ? imported : random.pick([...NAMES, "default"]);
      const taken = module.locals.has(exported) || module.reexports.has(exported);
      const foreign = binding.module.commonjs || binding.kind === "namespace";
      if (taken || !random.chance(0.2)) continue;
      module.reexports.set(foreign ? `r${module.index}_${module.reexports.size}` : exported, {
        target,
        imported,
      });
    }
  }
}

/** A later re-export can make an earlier one ambiguous or circular, and Node refuses to link that. */
function dropBrokenReexports(modules) {
  for (let changed = true; changed;) {
    changed = false;
    for (const module of modules) {
      for (const name of module.reexports.keys()) {
        const { target, imported } = module.reexports.get(name);
        if (imported === undefined) continue;
        const seen = new Set();
        const binding = resolve(target, imported, seen);
        if (!binding || binding === AMBIGUOUS || seen.has(`${module.index} ${name}`))
          changed = module.reexports.delete(name);
      }
    }
  }
}

function resolve(module, name, seen = new Set()) {
  const key = `${module.index} ${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  if (module.locals.has(name)) return module.locals.get(name);
  const reexport = module.reexports.get(name);
  if (reexport) {
    if (reexport.imported !== undefined) return resolve(reexport.target, reexport.imported, seen);
    return (reexport.binding ??= { module: reexport.target, kind: "namespace" });
  }
  if (name === "default") return undefined;
  const found = new Set(module.stars.map((target) => resolve(target, name, seen)).filter(Boolean));
  return found.size > 1 ? AMBIGUOUS : [...found][0];
}

/** The bindings that can be imported from a module, by name. */
function exportsOf(module) {
  const names = [...reach(module, "stars")].flatMap((each) => [
    ...each.locals.keys(),
    ...each.reexports.keys(),
  ]);
  const pairs = names.map((name) => [name, resolve(module, name)]);
  return new Map(pairs.filter(([, binding]) => binding && binding !== AMBIGUOUS));
}

function reach(module, edges = "requests") {
  const reached = new Set([module]);
  for (const each of reached) for (const target of each[edges]) reached.add(target);
  return reached;
}

module.exports = { NAMES, createGraph, exportsOf, reach };
