"use strict";
// A project, and random edits to it. `files()` gives it as it stands: text, or `{ link }` for a symbolic link.

const { generateProgram } = require("../program");

const NAMES = ["alpha", "beta", "gamma", "delta"];
const LINKS = [
  "named",
  "named",
  "eager",
  "eager",
  "namespace",
  "bare",
  "lazy",
  "lazy",
  "chunk",
  "star",
  "reexport",
  "as",
];

/** The edits that change nothing but the code of a script, and so must cost nothing but that script. */
const BODY_EDITS = new Set(["body", "another body", "two bodies", "moved lines", "type only"]);

function createProject(random) {
  const modules = new Map();
  const state = {
    data: 0,
    color: 0,
    image: 0,
    token: 0,
    note: 0,
    loader: 0,
    helper: 0,
    version: 0,
    classes: new Set(["box"]),
    flagged: true,
    strict: false,
    shadowed: false,
    partial: false,
    swapped: false,
    store: "v1",
    mapped: "first",
    pages: new Set(["a"]),
    features: new Set(Object.keys(FEATURES).filter(() => random.chance(0.5))),
  };
  let count = 0;
  const moves = [];

  const nameFor = (folder) =>
    `${folder}/m${count++}.${folder === "src" && random.chance(0.25) ? "ts" : "js"}`;
  const add = () => {
    const file = nameFor(random.chance(0.35) ? "lib" : "src");
    const module = {
      file,
      commonjs: file.endsWith(".js") && random.chance(0.15),
      exports: new Set(NAMES.filter(() => random.chance(0.5))),
      links: [],
      extras: new Set(),
      body: 0,
      type: 0,
      padding: 0,
      pure: random.chance(0.3),
    };
    modules.set(file, module);
    return module;
  };
  const any = () => random.pick([...modules.values()]);
  const link = (from, to = any()) => {
    const name =
      random.chance(0.9) && to.exports.size > 0 ? random.pick([...to.exports]) : random.pick(NAMES);
    const kind = random.chance(0.03) ? "worker" : random.pick(LINKS);
    if (to !== from) from.links.splice(random.between(0, from.links.length), 0, { kind, to, name });
  };
  const toggle = (set, member) => set.delete(member) || set.add(member);
  const flip = (object, key) => (object[key] = !object[key]);

  const root = add();
  for (let i = 0; i < 9; i++) link(any(), add());
  for (let i = 0; i < 8; i++) link(i < 4 ? root : any());
  for (let i = 0; i < 4; i++) any().extras.add(random.pick(Object.keys(EXTRAS)));

  const edits = {
    body: () => any().body++,
    "another body": () => any().body++,
    "two bodies": () => any().body++ + any().body++,
    "moved lines": () => (any().padding = random.between(0, 30)),
    "type only": () => any().type++,
    "large size": () => (any().padding = random.pick([0, 400])),
    "new import": () => link(any()),
    "another import": () => link(random.chance(0.5) ? root : any()),
    "new file": () => modules.size < 24 && link(any(), add()),
    "dropped import": () => any().links.splice(random.between(0, 1), 1),
    "reordered imports": () => any().links.reverse(),
    "other name": (links = any().links) => links.length > 0 && (random.pick(links).name = random.pick(NAMES)),
    export: () => toggle(any().exports, random.pick(NAMES)),
    "module kind": (module = any()) => module.file.endsWith(".js") && flip(module, "commonjs"),
    "side effect": () => flip(any(), "pure"),
    await: (module = any()) => (module.awaits = !module.awaits && random.chance(0.4)),
    "broken syntax": () => (any().broken = true),
    "deleted file": (module = any()) => (module.deleted = module !== root),
    "renamed file"(module = any()) {
      const file = `${random.pick(["src", "lib"])}/m${count++}.js`;
      if (module.file.endsWith(".ts")) return;
      if (!module.deleted) moves.push([module.file, file]);
      modules.delete(module.file);
      modules.set((module.file = file), module);
    },
    "other kind of import": () => toggle(any().extras, random.pick(Object.keys(EXTRAS))),
    "another kind of import": () => toggle(any().extras, random.pick(Object.keys(EXTRAS))),
    feature: () => toggle(state.features, random.pick(Object.keys(FEATURES))),
    "style rule": () => state.color++,
    "style class": () => toggle(state.classes, random.pick(["wide", "tall"])),
    "style partial": () => state.token++,
    "shadowing partial": () => flip(state, "partial"),
    "broken sheet": () => (state.brokenSheet = true),
    image: () => state.image++,
    json: () => state.data++,
    "loader's input": () => state.note++,
    "local loader": () => state[random.pick(["loader", "helper"])]++,
    manifest: () => state.version++,
    "sideEffects flag": () => flip(state, "flagged"),
    "type field": () => (state.strict = !state.strict && random.chance(0.5)),
    "shadowing file": () => flip(state, "shadowed"),
    "context member": () => toggle(state.pages, random.pick(["b", "c"])),
    "retargeted link": () => (state.store = state.store === "v1" ? "v2" : "v1"),
    "base tsconfig": () => (state.mapped = state.mapped === "first" ? "second" : "first"),
    "swapped folder"() {
      flip(state, "swapped");
      moves.push(["feature", "moving"], ["spare", "feature"], ["moving", "spare"]);
    },
  };

  return {
    /** Makes one edit, and names it. A fault is mostly mended by the next. */
    edit() {
      const faulty = [...modules.values()].filter((module) => module.broken || module.deleted);
      if ((faulty.length > 0 || state.brokenSheet) && random.chance(0.7)) {
        for (const module of faulty) module.broken = module.deleted = false;
        state.brokenSheet = false;
        return "mended";
      }
      const names = Array.from({ length: random.chance(0.15) ? 3 : 1 }, () =>
        random.pick(Object.keys(edits)),
      );
      for (const name of names) edits[name]();
      return names.join(" and ");
    },

    /** The renames that the last edit calls for, before any file is written. */
    takeMoves: () => moves.splice(0),

    files() {
      const rule = (name) => `.${name} { order: ${state.color}; }`;
      const [feature, spare] = state.swapped ? ["two", "one"] : ["one", "two"];
      const files = {
        "package.json": JSON.stringify({ version: `1.0.${state.version}` }),
        "index.js": [
          `import "./${root.file}";`,
          ...Array.from(state.features, (name) => FEATURES[name]),
        ].join("\n"),
        "data.json": JSON.stringify({ version: state.data, [`key${state.data % 2}`]: 1 }),
        "page.module.css": `@import "./base.css";\n${[...state.classes].map(rule).join("\n")}`,
        "base.css": "body { background: url(./icon.svg); }",
        "one.css": `@import "./tokens";\n${rule("one")}${state.brokenSheet ? '\n@import "./nowhere.css";' : ""}`,
        "two.css": `.two { order: ${state.token}; }`,
        "tokens.css": `:root { --token: ${state.token}; }`,
        "icon.svg": `<svg id="${state.image}"/>`,
        "note.txt": "note",
        "note.extra": `extra ${state.note}`,
        "run.exec": "./setting",
        "loaders/text.js": TEXT_LOADER.replace("VERSION", state.loader),
        "loaders/word.js": `module.exports = "word ${state.helper}";`,
        "loaders/execute.js": EXECUTING_LOADER,
        "setting/index.js": 'export default "folder";',
        "lib/package.json": JSON.stringify({
          sideEffects: !state.flagged,
          type: state.strict ? "module" : undefined,
        }),
        "store/v1/index.js": 'export default "v1";',
        "store/v2/index.js": 'export { default } from "./inner.js";',
        "store/v2/inner.js": 'export default "v2";',
        "node_modules/linked": { link: `../store/${state.store}` },
        "alias.js": { link: `store/${state.store}/index.js` },
        "feature/deep/index.js": `export default "${feature}";`,
        "spare/deep/index.js": `export default "${spare}";`,
        "tsconfig.json": JSON.stringify({ extends: "./base.json" }),
        "base.json": JSON.stringify({
          compilerOptions: { baseUrl: ".", paths: { "@mapped": [`./${state.mapped}.ts`] } },
        }),
        "mapping.ts": 'export { default } from "@mapped";',
        "first.ts": 'export default "first";',
        "second.ts": 'export default "second";',
      };
      if (state.shadowed) files["setting.js"] = 'export default "file";';
      if (state.partial) files.tokens = ":root { --token: shadow; }";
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
    takeMoves: () => [],
    files: () => ({ ...files }),
  };
}

const TEXT_LOADER = `module.exports = function (text) {
  const extra = this.resourcePath.replace(/txt$/, "extra");
  this.addDependency(extra);
  this.emitFile("note-VERSION.txt", text);
  return "export default " + JSON.stringify([text, require("./word"), require("fs").readFileSync(extra, "utf8")]);
};`;

const EXECUTING_LOADER = `module.exports = async function (request) {
  const source = await new Promise((resolve) => this.loadModule("./data.json", (_, text) => resolve(text)));
  return "export default " + JSON.stringify([source, (await this.importModule(request)).default]);
};`;

/** What the entry may import beside the scripts. Each project starts with some of these. */
const FEATURES = {
  data: 'import data from "./data.json"; console.log(data.version);',
  styles: 'import * as styles from "./page.module.css"; console.log(styles);',
  setting: 'import setting from "./setting"; console.log(setting);',
  linked: 'import linked from "linked"; console.log(linked);',
  folder: 'import feature from "./feature/deep/index.js"; console.log(feature);',
  mapped: 'import mapped from "./mapping.ts"; console.log(mapped);',
  pages: 'console.log((page) => import("./pages/" + page));',
  icon: 'console.log(new URL("./icon.svg", import.meta.url));',
};

/** Imports of what is no script of the project. */
const EXTRAS = {
  one: "../one.css",
  two: "../two.css",
  note: "../note.txt",
  run: "../run.exec",
  alias: "../alias.js",
  icon: "../icon.svg",
  data: "../data.json",
  external: "outside",
};

const ESM = {
  named: (request, name, local) =>
    `import { ${name} as ${local} } from ${request}; const use${local} = () => ${local};`,
  namespace: (request, name, local) =>
    `import * as ${local} from ${request}; const use${local} = () => ${name === "alpha" ? local : `${local}.${name}`};`,
  eager: (request, name, local) =>
    `import { ${name} as ${local} } from ${request}; const use${local} = ${local};`,
  bare: (request) => `import ${request};`,
  star: (request) => `export * from ${request};`,
  reexport: (request, name, _local, as) => `export { ${name} as ${as} } from ${request};`,
  as: (request, name, local) => `export * as all${local} from ${request};`,
};

const ANYWHERE = {
  lazy: (request) => `import(${request})`,
  chunk: (request) => `import(/* webpackChunkName: "shared" */ ${request})`,
  worker: (request) => `new Worker(new URL(${request}, import.meta.url))`,
};

function print({ file, commonjs, exports, links, extras, body, type, padding, pure, awaits, broken }) {
  const lines = ["// A comment that moves what follows it.\n".repeat(padding)];
  const uses = [];
  // A re-export takes a name that others import, where the module has one to spare.
  const spare = NAMES.filter((name) => !exports.has(name));
  const freeName = (index) => spare[index] ?? `other${index}`;
  if (file.endsWith(".ts")) lines.push(`interface Unused { field${type}: string }`);
  links.forEach(({ kind, to, name }, index) => {
    const request = JSON.stringify(`../${to.file}`);
    if (ANYWHERE[kind]) uses.push(ANYWHERE[kind](request));
    else if (!commonjs) lines.push(ESM[kind](request, name, `link${index}`, freeName(index)));
    else if (kind === "star" && exports.size === 0) lines.push(`module.exports = require(${request});`);
    else uses.push(`require(${request}).${name}`);
    if (!commonjs && ["named", "eager", "namespace"].includes(kind)) uses.push(`uselink${index}`);
  });
  for (const name of extras) {
    const request = JSON.stringify(EXTRAS[name]);
    if (commonjs) uses.push(`require(${request})`);
    else if (request.endsWith('.css"')) lines.push(`import ${request};`);
    else {
      lines.push(`import ${name} from ${request};`);
      uses.push(name);
    }
  }
  lines.push(`function uses() { return [${uses}, "${"x".repeat(body)}"]; }`);
  for (const name of exports)
    lines.push(`${commonjs ? `exports.${name}` : `export const ${name}`} = () => [uses, ${body}];`);
  if (awaits && !commonjs) lines.push("await 0;");
  lines.push(pure ? "" : `console.log(uses, ${body});`, broken ? "const = ;" : "");
  return lines.join("\n");
}

module.exports = { BODY_EDITS, createPatchwork, createProject };
