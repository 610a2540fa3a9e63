import * as fs from "node:fs";
import { ADD_WASM, build, launchBrowser, serve, write } from "@bundler/testing";

let browser;
beforeAll(async () => void (browser = await launchBrowser()), 120_000);
afterAll(() => browser.close());

const LAZY = {
  "index.js": `import("./lazy.js").then(({ word }) => report(word), (error) => report(error.name + " " + error.type));`,
  "lazy.js": `export const word = "lazy";`,
};
const MAIN = `<script src="main.js"></script>`;

/** Builds for the web, opens a page, and gives what its code passes to `report`. */
async function reported(files, config = {}, html = MAIN, intercept = undefined) {
  const result = await build(files, { target: "web", ...config });
  expect(result.errors).toEqual([]);
  write(result.outputPath, { "index.html": `<!doctype html>${html}` });
  const server = await serve(result.outputPath, intercept);
  const page = await browser.newPage();
  try {
    return await new Promise((resolve, reject) => {
      page.on("pageerror", reject);
      page
        .exposeFunction("report", resolve)
        .then(() => page.goto(server.url, { waitUntil: "commit" }))
        .catch(reject);
    });
  } finally {
    await page.close();
    await server.close();
  }
}

/** Answers the first requests for a chunk with an error. */
function failing(times) {
  return (request, response) => {
    if (!request.url.includes("lazy") || times-- <= 0) return false;
    response.writeHead(503).end();
    return true;
  };
}

describe("a lazy chunk", () => {
  test.each(["development", "production"])("loads in %s, from beside a script in a folder", async (mode) => {
    const output = { filename: "scripts/main.js", chunkFilename: "chunks/[id].[contenthash].js" };
    expect(await reported(LAZY, { mode, output }, `<script src="scripts/main.js"></script>`)).toBe("lazy");
  });

  test("loads as an ES module", async () => {
    expect(
      await reported(LAZY, { output: { module: true } }, `<script type="module" src="main.mjs"></script>`),
    ).toBe("lazy");
  });

  test("loads under a name that a URL must escape", async () => {
    const files = {
      ...LAZY,
      "index.js": LAZY["index.js"].replace("import(", `import(/* webpackChunkName: "100% a'b" */ `),
    };
    expect(await reported(files)).toBe("lazy");
  });

  test("fails with a ChunkLoadError", async () => {
    expect(await reported(LAZY, {}, MAIN, failing(1))).toBe("ChunkLoadError error");
  });

  test.each([
    ["script", {}, MAIN],
    ["module", { module: true }, `<script type="module" src="main.mjs"></script>`],
  ])("is retried as a %s when the options say so", async (_kind, format, html) => {
    const output = { ...format, chunkLoadRetries: 2, chunkLoadRetryDelay: 1 };
    expect(await reported(LAZY, { output }, html, failing(2))).toBe("lazy");
  });

  test("can be asked for again after it has failed", async () => {
    const index = `const load = () => import("./lazy.js"); load().catch(load).then(({ word }) => report(word));`;
    expect(await reported({ ...LAZY, "index.js": index }, {}, MAIN, failing(1))).toBe("lazy");
  });

  test("is not looked for where an element named currentScript points", async () => {
    expect(await reported(LAZY, {}, `<img name="currentScript" src="elsewhere/a.js">${MAIN}`)).toBe("lazy");
  });

  test("loads under a policy that asks for nonces and Trusted Types, and starts a worker", async () => {
    const files = {
      "index.js": `__webpack_nonce__ = document.currentScript.nonce; import("./lazy.js");`,
      "lazy.js": `new Worker(new URL("./worker.js", import.meta.url)).onmessage = ({ data }) => report(data);`,
      "worker.js": `import("./word.js").then(({ word }) => postMessage(word));`,
      "word.js": `export const word = "allowed";`,
    };
    const policy = (request, response) => {
      const scripts = request.url === "/" ? "'nonce-n0nce'" : "'self'";
      const rules = `default-src 'none'; script-src ${scripts}; worker-src 'self'; require-trusted-types-for 'script'; trusted-types app`;
      response.setHeader("content-security-policy", rules);
    };
    const config = { mode: "production", output: { trustedTypes: "app" } };
    expect(await reported(files, config, `<script nonce="n0nce" src="main.js"></script>`, policy)).toBe(
      "allowed",
    );
  });
});

describe("workers and WebAssembly", () => {
  const WASM = {
    "add.wasm": ADD_WASM,
    "scale.js": `export const scale = (value) => value * 10;`,
    "sum.js": `import { add } from "./add.wasm"; export const sum = add(1, 2);`,
  };

  test.each(["asyncWebAssembly", "syncWebAssembly"])("a page runs %s", async (experiment) => {
    const files = { ...WASM, "index.js": `import("./sum.js").then(({ sum }) => report(sum));` };
    expect(await reported(files, { experiments: { asyncWebAssembly: false, [experiment]: true } })).toBe(30);
  });

  test.each([
    ["classic", {}, MAIN],
    [
      "module",
      { module: true, chunkFilename: "deep/[id].mjs" },
      `<script type="module" src="main.mjs"></script>`,
    ],
  ])("a %s worker loads a chunk that runs WebAssembly", async (_kind, output, html) => {
    const files = {
      ...WASM,
      "index.js": `new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => report(data);`,
      "worker.js": `import("./sum.js").then(({ sum }) => postMessage(sum));`,
    };
    expect(
      await reported(files, { mode: "production", output, experiments: { asyncWebAssembly: true } }, html),
    ).toBe(30);
  });

  test("a shared worker, a service worker and a worklet each run their bundled script", async () => {
    const files = {
      "word.js": `export const word = "ok";`,
      "shared.js": `import { word } from "./word.js"; onconnect = ({ ports }) => ports[0].postMessage(word);`,
      "service.js": `import { word } from "./word.js"; new BroadcastChannel("news").postMessage(word);`,
      "worklet.js": `registerProcessor("p", class extends AudioWorkletProcessor {
        constructor() { super(); import("./word.js").then(({ word }) => this.port.postMessage(word)); }
        process() {}
      });`,
      "index.js": `const heard = (port) => new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data)));
        const context = new OfflineAudioContext(1, 128, 8000);
        const news = heard(new BroadcastChannel("news"));
        navigator.serviceWorker.register(new URL("./service.js", import.meta.url));
        Promise.all([
          heard(new SharedWorker(new URL("./shared.js", import.meta.url), "name").port),
          news,
          context.audioWorklet.addModule(new URL("./worklet.js", import.meta.url))
            .then(() => heard(new AudioWorkletNode(context, "p").port)),
        ]).then(report, (error) => report(String(error)));`,
    };
    const config = { module: { parser: { javascript: { worklet: true } } } };
    expect(await reported(files, config)).toEqual(["ok", "ok", "ok"]);
  });
});

describe("a library", () => {
  const LIBRARY = {
    "index.js": `import { base } from "numbers"; export const later = () => import("./lazy.js").then(({ n }) => base + n);`,
    "lazy.js": `export const n = 2;`,
  };
  const library = (type, output = {}) => ({
    mode: "production",
    externals: ["numbers"],
    output: { library: { type }, ...output },
  });
  const script = (file) =>
    `<script>${fs.readFileSync(require.resolve(file), "utf8").replaceAll("</script", "<\\/script").replaceAll("<!--", "<\\!--")}</script>`;

  test.each(["amd", "umd"])("of type %s works under RequireJS", async (type) => {
    const html = `${script("requirejs/require.js")}<script>
      define("numbers", [], () => ({ base: 40 }));
      require(["main"], (main) => main.later().then(report));</script>`;
    expect(await reported(LIBRARY, library(type), html)).toBe(42);
  });

  test("of type system works under SystemJS", async () => {
    const html = `${script("systemjs/dist/system.js")}<script>
      System.addImportMap({ imports: { numbers: "app:numbers" } });
      System.set("app:numbers", { base: 40 });
      System.import("./main.js").then((main) => main.later()).then(report);</script>`;
    expect(await reported(LIBRARY, library("system"), html)).toBe(42);
  });

  test("of type module is imported by a page", async () => {
    const html = `<script type="importmap">{ "imports": { "numbers": "data:text/javascript,export const base = 40" } }</script>
      <script type="module">import { later } from "./main.mjs"; later().then(report);</script>`;
    expect(await reported(LIBRARY, library("module"), html)).toBe(42);
  });

  test("takes an external from a script that it loads", async () => {
    const files = { "index.js": `import numbers from "numbers"; report(numbers.base);` };
    const numbers = (request, response) =>
      request.url === "/numbers.js" && Boolean(response.end("Numbers = { base: 40 }"));
    expect(
      await reported(files, { externals: { numbers: "script Numbers@/numbers.js" } }, MAIN, numbers),
    ).toBe(40);
  });
});
