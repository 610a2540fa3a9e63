"use strict";

const { NAMES, exportsOf } = require("./graph");

const isIdentifier = (name) => /^\w+$/.test(name);

function member(random, object, name) {
  return isIdentifier(name) && random.chance(0.8)
    ? `${object}.${name}`
    : `${object}[${JSON.stringify(name)}]`;
}

/**
 * An expression that observes a binding through `code`, in one of the ways that suit its kind.
 * It calls only functions of modules after `user`, so that a cycle can't recurse for ever.
 */
function use(random, code, binding, user, depth = 0) {
  const direct = isIdentifier(code);
  if (direct && random.chance(0.1)) return `show({ ${code} })`;
  if (random.chance(0.05)) return `typeof ${code}`;
  if (random.chance(0.1)) {
    const inner = random.pick(NAMES);
    if (!code.split(/\W/).includes(inner))
      return `((${inner}) => ${inner} + ${use(random, code, binding, user, depth)})("+")`;
  }
  const mayCall = binding.module.index > user.index;
  switch (binding.kind) {
    case "namespace":
      return useNamespace(random, code, binding.module, user, depth);
    case "exports":
      return use(random, `${code}.plain${binding.module.index}`, { ...binding, kind: "plain" }, user, depth);
    case "plain":
      if (direct && random.chance(0.3)) return `${code}("this")`;
      return random.pick([`${code}()`, `${code}?.()`, `${code}\`t\``, `named(${code})`]);
    case "function":
    case "arrow":
      return mayCall && random.chance(0.8) ? `${code}()` : `named(${code})`;
    case "class":
      if (!mayCall) return `named(${code})`;
      return random.pick([
        `new ${code}().method()`,
        `${code}.field`,
        `${code}.own()`,
        `new (class extends ${code} {})().method()`,
        `named(${code})`,
      ]);
    case "object":
      return random.pick([
        `${code}.key`,
        `${code}?.key`,
        `${code}.method()`,
        `show(${code})`,
        `(({ key } = ${code}) => key)()`,
      ]);
    default:
      return random.pick([code, code, `\`\${${code}}\``, `String(${code}).at(0)`, `${code}?.toString()`]);
  }
}

function useNamespace(random, code, module, user, depth) {
  const exports = [...exportsOf(module)];
  if (exports.length === 0 || depth > 2 || random.chance(0.15)) return `show(${code})`;
  const [name, binding] = random.pick(exports);
  if (random.chance(0.08)) return `(${JSON.stringify(random.pick([name, "a", "b"]))} in ${code})`;
  if (random.chance(0.25)) {
    const shorthand = isIdentifier(name) && name !== "default" && !code.split(/\W/).includes(name);
    const local = shorthand ? name : `taken${depth}`;
    const pattern = shorthand ? name : `${JSON.stringify(name)}: ${local}`;
    return `(() => { const { ${pattern} } = ${code}; return ${use(random, local, binding, user, depth + 1)} })()`;
  }
  return use(random, member(random, code, name), binding, user, depth + 1);
}

module.exports = { isIdentifier, use };
