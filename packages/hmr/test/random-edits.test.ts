import { running } from "./running";

const SIZE = 9;
const { HOT_SEEDS } = process.env;
const SEEDS = HOT_SEEDS ? Array.from({ length: Number(HOT_SEEDS) }, (_, index) => index + 1) : [1, 10, 27];

interface Node {
  version: number;
  imports: number[];
  lazy: number[];
}

function sourceOf({ version, imports, lazy }: Node, at: number) {
  const calls = [
    ...imports.map((to) => `m${to}(depth)`),
    ...lazy.map((to) => `depth > 0 && import("./m${to}.js").then((m) => m.default(depth - 1))`),
  ];
  return `${imports.map((to) => `import m${to} from "./m${to}.js";`).join("\n")}
    export default async (depth) => "${at}v${version}(" + (await Promise.all([${calls}])) + ")";`;
}

function valueOf(nodes: Node[], at: number, depth: number): string {
  const { version, imports, lazy } = nodes[at];
  const parts = [
    ...imports.map((to) => valueOf(nodes, to, depth)),
    ...lazy.map((to) => depth > 0 && valueOf(nodes, to, depth - 1)),
  ];
  return `${at}v${version}(${parts})`;
}

// Only some lazy chunks are loaded at each step, so modules move between chunks that the program has and hasn't.
test.each(SEEDS)(
  "after each random edit, the program is what a fresh one would be: seed %i",
  async (seed) => {
    let state = seed * 7919;
    const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
    const targets = (at: number, odds: number) =>
      Array.from({ length: SIZE }, (_, to) => to).filter((to) => to > at && below(odds) === 0);
    const nodeFor = (at: number, version: number) => ({
      version,
      imports: targets(at, 4),
      lazy: targets(at, 4),
    });
    const nodes = Array.from({ length: SIZE }, (_, at) => nodeFor(at, 0));
    const filesOf = (list: number[]) =>
      Object.fromEntries(list.map((at) => [`m${at}.js`, sourceOf(nodes[at], at)]));
    const index = `import root from "./m0.js"; globalThis.value = (depth) => root(depth); module.hot.accept("./m0.js");`;
    const app = await running(
      { "index.js": index, ...filesOf([...nodes.keys()]) },
      {
        mode: seed % 2 ? "development" : "production",
        optimization: { minimize: false, splitChunks: { chunks: "all", minSize: 0 } },
      },
    );
    for (let step = 1; step <= 15; step++) {
      const edited = [below(3), below(SIZE)].slice(below(2));
      for (const at of edited) nodes[at] = below(3) ? nodeFor(at, step) : { ...nodes[at], version: step };
      await app.update(filesOf(edited));
      const depth = below(3);
      expect([step, await app.evaluate(`value(${depth})`)]).toEqual([step, valueOf(nodes, 0, depth)]);
    }
  },
);
