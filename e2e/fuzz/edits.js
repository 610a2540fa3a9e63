"use strict";
// A project, and random edits to it. `files()` gives its text as it stands.

const { generateProgram } = require("./program");

const NAMES = ["alpha", "beta", "gamma", "delta"];

function createProject(random) {
  const modules = new Map();
  const state = {
    data: 0,
    color: 0,
    image: 0,
    classes: new Set(["box"]),
    flagged: true,
    shadowed: false,
    pages: new Set(["a"]),
  };
  let count = 0;

  const add = () => {
    const folder = random.chance(0.3) ? "lib" : "src";
    const module = {
      file: `${folder}/m${count++}.js`,
      commonjs: random.chance(0.2),
      exports: new Set(NAMES.filter(() => random.chance(0.5))),
      links: [],
      body: 0,
      padding: 0,
      awaits: false,
      broken: false,
    };
    modules.set(module.file, module);
    return module;
  };
  const any = () => random.pick([...modules.values()]);
  const link = (from, to = any()) => {
    const kind = random.pick(["named", "named", "namespace", "bare", "lazy", "lazy", "star", "reexport"]);
    const name =
      random.chance(0.9) && to.exports.size > 0 ? random.pick([...to.exports]) : random.pick(NAMES);
    if (to !== from) from.links.push({ kind, file: to.file, name });
  };
  const toggle = (set, member) => set.delete(member) || set.add(member);

  const root = add();
  for (let i = 0; i < 9; i++) link(any(), add());
  for (let i = 0; i < 6; i++) link(i < 3 ? root : any());

  const edits = {
    body: () => any().body++,
    "another body": () => any().body++,
    "two bodies": () => any().body++ + any().body++,
    "moved lines": () => (any().padding = random.between(0, 30)),
    "large size": () => (any().padding = random.pick([0, 400])),
    "new import": () => link(any()),
    "new file": () => link(any(), add()),
    "dropped import": () => any().links.splice(random.between(0, 1), 1),
    export: () => toggle(any().exports, random.pick(NAMES)),
    "module kind": (module = any()) => (module.commonjs = !module.commonjs),
    await: (module = any()) => (module.awaits = !module.awaits),
    "broken syntax": () => (any().broken = true),
    "deleted file": (module = any()) => (module.deleted = module !== root),
    "style rule": () => state.color++,
    "style class": () => toggle(state.classes, random.pick(["wide", "tall"])),
    image: () => state.image++,
    json: () => state.data++,
    "sideEffects flag": () => (state.flagged = !state.flagged),
    "shadowing file": () => (state.shadowed = !state.shadowed),
    "context member": () => toggle(state.pages, random.pick(["b", "c"])),
  };

  return {
    /** Makes one edit, and names it. A fault is mostly mended by the next. */
    edit() {
      const faulty = [...modules.values()].filter((module) => module.broken || module.deleted);
      if (faulty.length > 0 && random.chance(0.8)) {
        for (const module of faulty) module.broken = module.deleted = false;
        return "mended";
      }
      const name = random.pick(Object.keys(edits));
      edits[name]();
      return name;
    },

    files() {
      const files = {
        "index.js": [
          `import "./${root.file}";`,
          'import data from "./data.json";',
          'import * as styles from "./page.module.css";',
          'console.log(styles, new URL("./icon.svg", import.meta.url));',
          'import setting from "./setting";',
          'console.log(data.version, setting, (page) => import("./pages/" + page));',
        ].join("\n"),
        "data.json": JSON.stringify({ version: state.data }),
        "page.module.css": `@import "./base.css";\n${[...state.classes].map((name) => `.${name} { order: ${state.color}; }`).join("\n")}`,
        "base.css": "body { background: url(./icon.svg); }",
        "icon.svg": `<svg id="${state.image}"/>`,
        "setting/index.js": 'export default "folder";',
        "lib/package.json": JSON.stringify({ sideEffects: !state.flagged }),
      };
      if (state.shadowed) files["setting.js"] = 'export default "file";';
      for (const page of state.pages) files[`pages/${page}.js`] = `export default "${page}";`;
      for (const module of modules.values()) if (!module.deleted) files[module.file] = print(module);
      return files;
    },
  };
}

/** A generated program whose files are swapped, one by one, for those of other programs. It seldom links, or needs to. */
function createPatchwork(random) {
  const first = generateProgram(random.between(0, 1e6));
  const [entry] = Object.keys(first).filter((name) => /^m0\./.test(name));
  const files = {
    ...first,
    "index.js": `import * as all from "./${entry}"; import "./other.js"; console.log(all);`,
  };
  return {
    edit() {
      const name = random.pick(Object.keys(first).filter((file) => file.endsWith("js")));
      if (random.chance(0.3)) {
        files[name] = `// Moved down.\n${files[name]}`;
        return `moved lines in ${name}`;
      }
      files[name] = (random.chance(0.7) && generateProgram(random.between(0, 1e6))[name]) || first[name];
      return `swapped ${name}`;
    },
    files: () => ({ ...files }),
  };
}

const ESM = {
  named: (request, name, local) =>
    `import { ${name} as ${local} } from ${request}; uses.push(() => ${local});`,
  namespace: (request, name, local) =>
    `import * as ${local} from ${request}; uses.push(() => ${local}.${name});`,
  bare: (request) => `import ${request};`,
  lazy: (request) => `uses.push(() => import(${request}));`,
  star: (request) => `export * from ${request};`,
  reexport: (request, name, local) => `export { ${name} as ${local} } from ${request};`,
};

function print({ commonjs, exports, links, body, padding, awaits, broken }) {
  const lines = ["// A comment that moves what follows it.\n".repeat(padding), "const uses = [];"];
  links.forEach(({ kind, file, name }, index) => {
    const request = JSON.stringify(`../${file}`);
    if (commonjs && kind !== "lazy") lines.push(`uses.push(() => require(${request}).${name});`);
    else lines.push(ESM[kind](request, name, `link${index}`));
    lines.push(`uses.push("${"x".repeat(body)}");`);
  });
  for (const name of exports) {
    lines.push(`${commonjs ? `exports.${name}` : `export const ${name}`} = () => [uses, ${body}];`);
  }
  if (awaits && !commonjs) lines.push("await 0;");
  lines.push(`console.log(${body});`, broken ? "const = ;" : "");
  return lines.join("\n");
}

module.exports = { createPatchwork, createProject };
