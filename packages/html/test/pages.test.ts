import { createHash } from "node:crypto";
import { build, launchBrowser, serve } from "@bundler/testing";

const NO_CONFIG = { target: "web", entry: undefined };
const NAMED_ASSETS = { assetModuleFilename: "[name][ext]" };
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

let browser;
beforeAll(async () => void (browser = await launchBrowser()), 120_000);
afterAll(() => browser.close());

async function visit(result, path, read) {
  expect(result.errors).toEqual([]);
  const server = await serve(result.outputPath);
  const page = await browser.newPage();
  try {
    await page.goto(server.url + path);
    return await page.evaluate(read);
  } finally {
    await page.close();
    await server.close();
  }
}

test("references are rewritten, and everything else stays as written", async () => {
  const page = (a, b, rest) => `<!DOCTYPE html>\r\n<HTML><head><!-- <img src="./no.png"> -->\r
    <link REL=icon href=${a}>${rest.style}</head>
    <p class = 'x'>&copy; <img srcset="${rest.set}" alt=''><svg><use xlink:href=${b} /></svg>
    <i style="${rest.inline}"></i><a href="./other.html"><img src="https://example.com/x.png"></a>
    <!-- webpackIgnore: true --><img src="./ignored.png"><script>var inline = "<img src='./no.png'>"</script>`;
  const result = await build(
    {
      "index.html": page("/a.png", "'img/b.svg#id'", {
        set: "img/c%20d.png 1x,/a.png 2x",
        style: `<style>p { background: url("img/b.svg") }</style>`,
        inline: "background: url(&quot;/a.png&quot;)",
      }),
      "public/a.png": "a",
      "img/b.svg": "b",
      "img/c d.png": "c",
    },
    { ...NO_CONFIG, output: NAMED_ASSETS },
  );
  expect(result.errors).toEqual([]);
  expect(result.files).toEqual(["a.png", "b.svg", "c d.png", "index.html"]);
  expect(result.read("index.html")).toBe(
    page('"a.png"', '"b.svg#id"', {
      set: "c%20d.png 1x,a.png 2x",
      style: `<style>p { background: url(b.svg) }</style>`,
      inline: "background: url(a.png)",
    }),
  );
});

describe.each([
  ["development", {}],
  ["production", { optimization: { runtimeChunk: "single" } }],
  ["production", { output: { module: true } }],
])("in %s with %j", (mode, config) => {
  test("scripts run in their order and share modules, and sheets apply in theirs", async () => {
    const result = await build(
      {
        "index.html": `<!doctype html><head><script type="module" src="/src/late.ts"></script>
          <link rel="stylesheet" href="first.css"><link rel="stylesheet" media="print" href="print.css">
          <script src="src/early.js"></script></head>
          <body><script type="module">import { log } from "./src/log.js"; log("inline");</script></body>`,
        "src/log.js":
          "const lines = []; export const log = (line) => { lines.push(line); window.lines = lines; };",
        "src/early.js": `import { log } from "./log.js"; log("early");`,
        "src/late.ts": `import { log } from "./log.js"; import "./late.css"; log("late" as string);`,
        "src/late.css": "body { color: rgb(0, 0, 2) }",
        "first.css": "body { color: rgb(0, 0, 1); margin: 3px }",
        "print.css": "body { margin: 9px }",
      },
      { ...NO_CONFIG, mode, ...config },
    );
    const seen = await visit(result, "", () => {
      const { color, margin } = getComputedStyle(document.body);
      return [window.lines, color, margin];
    });
    expect(seen).toEqual([["early", "late", "inline"], "rgb(0, 0, 2)", "3px"]);
  });
});

test("several pages each load their own code, with integrity hashes that hold", async () => {
  const result = await build(
    {
      "index.html": `<script defer src="./a.js"></script>`,
      "about/index.html": `<title>About</title><script src="./b.js" integrity="stale"></script>`,
      "a.js": `document.title = "a"`,
      "about/b.js": `import "./b.css"; document.title = "b"`,
      "about/b.css": "body { margin: 4px }",
    },
    {
      target: "web",
      mode: "production",
      entry: ["./index.html", "./about/index.html"],
      output: { filename: "js/[contenthash].js", crossOriginLoading: "anonymous", html: { integrity: true } },
    },
  );
  const [, file, integrity] = /src=\.\.\/(\S*).*? integrity="(.*?)"/.exec(result.read("about/index.html"));
  expect(integrity).toBe(`sha384-${createHash("sha384").update(result.read(file)).digest("base64")}`);
  expect(await visit(result, "", () => document.title)).toBe("a");
  expect(await visit(result, "about/", () => document.title + getComputedStyle(document.body).margin)).toBe(
    "b4px",
  );
});

test("chunks that a script would ask for are preloaded", async () => {
  const result = await build(
    {
      "index.html": `<head></head><script type="module" src="./a.js"></script>`,
      "a.js": `import(/* webpackPreload: true, webpackChunkName: "soon" */ "./b.js")`,
      "b.js": "",
    },
    {
      ...NO_CONFIG,
      output: { module: true, filename: "[name].js" },
      optimization: { runtimeChunk: "single" },
    },
  );
  expect(result.read("index.html")).toBe(
    `<head><link rel="modulepreload" href="runtime.js"><link rel="modulepreload" href="soon.js"></head><script type="module" src="main.js"></script>`,
  );
});

test("output.html makes a page for an entry that has none", async () => {
  const result = await build({ "index.js": "" }, { target: "web", output: { html: { title: "A < B" } } });
  expect(result.read("main.html")).toBe(
    `<!doctype html><html><head><title>A &lt; B</title></head><body><script defer src="main.js"></script></body></html>`,
  );
});

test("an imported page is its text", async () => {
  const result = await build(
    {
      "index.js": `import page from "./page.html"; console.log(page)`,
      "page.html": `<img src="a.png">`,
      "a.png": "",
    },
    { output: { ...NAMED_ASSETS, publicPath: "/cdn/" } },
  );
  expect(result.run()).toBe(`<img src="/cdn/a.png">`);
});

test("a page that loads the output doesn't take the place of src/index.js", async () => {
  const files = {
    "index.html": `<script src="dist/main.js"></script>`,
    "src/index.js": "",
    "dist/main.js": "",
  };
  expect((await build(files, NO_CONFIG)).files).toEqual(["main.js"]);
});

test.each([
  ["a byte order mark", (text) => `\uFEFF${text}`],
  ["UTF-16", utf16],
])("a page saved with %s is read", async (_, save) => {
  const result = await build(
    { "index.html": save(`<p>é</p><script src="src/index.js"></script>`), "src/index.js": "" },
    NO_CONFIG,
  );
  expect(result.read("index.html")).toBe(`<p>é</p><script src="main.js"></script>`);
});

test("a missing file is reported at its attribute", async () => {
  const { stats } = await build({ "index.html": `<p>\n<img src="./gone.png">` }, NO_CONFIG);
  expect(stats.toString("errors-only")).toContain("index.html:2:6");
});

test("inlined code runs under the policy that is made for it", async () => {
  const result = await build(
    {
      "index.html": `<head><meta charset="utf-8"><style>\r\np { margin: 1px }</style></head><p><script type="module" src="a.js"></script>`,
      "a.js": `import "./a.css"; document.title = "</script><!--" + getComputedStyle(document.querySelector("p")).margin`,
      "a.css": "p { margin-top: 2px }",
    },
    { ...NO_CONFIG, mode: "production", output: { html: { inline: true, csp: true } } },
  );
  expect(result.read("index.html")).toMatch(
    /^<head><meta charset=utf-8><meta http-equiv="Content-Security-Policy"/,
  );
  expect(result.read("index.html")).not.toMatch(/src=|href=/);
  expect(await visit(result, "", () => document.title)).toBe("</script><!--2px 1px 1px");
});

test("fonts are preloaded on request, and plugins can add and change tags", async () => {
  const plugin = (compiler) =>
    compiler.hooks.compilation.tap("Test", (compilation) => {
      const hooks = compiler.webpack.html.HtmlModulesPlugin.getCompilationHooks(compilation);
      hooks.injectTags.tap("Test", (tags) => [
        ...tags,
        { tag: "noscript", children: "!", injectTo: "body-prepend" },
      ]);
      hooks.transformTags.tap("Test", (tags) => tags.forEach((tag) => (tag.remove = tag.tag === "script")));
    });
  const result = await build(
    {
      "index.html": `<head><link rel=stylesheet href=a.css></head><body></body>`,
      "a.css": "@font-face { src: url(a.woff2), url(a.ttf) }",
      "a.woff2": "",
      "a.ttf": "",
    },
    {
      ...NO_CONFIG,
      output: NAMED_ASSETS,
      module: { parser: { css: { fontPreload: true } } },
      plugins: [plugin],
    },
  );
  expect(result.read("index.html")).toBe(
    `<head><link rel=stylesheet href="main.css"><link rel="preload" as="font" type="font/woff2" href="a.woff2" crossorigin="anonymous"></head><body><noscript>!</noscript></body>`,
  );
});

test("a page with only a sheet gets no script", async () => {
  const result = await build(
    { "index.html": `<link rel="stylesheet" href="a.css">`, "a.css": "" },
    NO_CONFIG,
  );
  expect([result.files, result.read("index.html")]).toEqual([
    ["index.html", "main.css"],
    `<link rel="stylesheet" href="main.css">`,
  ]);
});

test("the images of a web app manifest are built, and its name follows theirs", async () => {
  const manifest = {
    start_url: "/",
    icons: [{ src: "icon.png" }, { src: "https://example.com/far.png" }],
    shortcuts: [{ icons: [{ src: "/top.png" }] }],
  };
  const built = async (icon) => {
    const result = await build(
      {
        "index.html": `<link rel="manifest" href="/app.webmanifest">`,
        "public/app.webmanifest": JSON.stringify(manifest),
        "public/icon.png": icon,
        "public/top.png": "top",
      },
      { ...NO_CONFIG, output: { assetModuleFilename: "files/[contenthash][ext]" } },
    );
    const name = /href="(.*?)"/.exec(result.read("index.html"))[1];
    const { icons, shortcuts, start_url } = JSON.parse(result.read(name));
    const images = [icons[0], shortcuts[0].icons[0]].map(({ src }) => result.read(`files/${src}`));
    expect([...images, icons[1].src, start_url]).toEqual([icon, "top", "https://example.com/far.png", "/"]);
    return name;
  };
  expect(await built("one")).not.toBe(await built("two"));
});

test("a manifest that isn't JSON is an error", async () => {
  const files = { "index.html": `<link rel="manifest" href="manifest.json">`, "manifest.json": "{" };
  expect((await build(files, NO_CONFIG)).errors).toMatchObject([{ code: "invalid-manifest" }]);
});

test("references inside srcdoc are followed, and escaped for each frame around them", async () => {
  const frame = (text) =>
    `<iframe srcdoc="${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;
  const page = (sheet, image) => frame(`<style>@import ${sheet};</style>${frame(`<img src="${image}">`)}`);
  const result = await build(
    { "index.html": page('"./src/a.css"', "./src/b.png"), "src/a.css": "p {}", "src/b.png": "b" },
    { ...NO_CONFIG, output: { assetModuleFilename: "x&[name][ext]" } },
  );
  expect(result.read("index.html")).toBe(page("url(x&a.css)", "x&amp;b.png"));
});

test("thumbnails, WebAssembly scripts and parameters that refer to files are assets", async () => {
  const page = (
    url,
  ) => `<meta name="thumbnail" content="${url}"><script type="application/wasm" src="${url}"></script>
    <object><param valuetype="ref" value="${url}"><param value="src/a.bin"></object>`;
  const files = { "index.html": page("src/a.bin"), "src/a.bin": "" };
  expect((await build(files, { ...NO_CONFIG, output: NAMED_ASSETS })).read("index.html")).toBe(page("a.bin"));
});

test("a webpackInline comment decides for its tag, whatever output.html says", async () => {
  const files = (value) => ({
    "index.html": `<link rel="stylesheet" href="a.css"><!-- webpackInline: ${value} --><script src="a.js"></script>`,
    "a.js": "document.title = 'ran'",
    "a.css": "",
  });
  const inlined = await build(files(true), NO_CONFIG);
  expect(inlined.read("index.html").match(/src=|href=/g)).toEqual(["href="]);
  expect(await visit(inlined, "", () => document.title)).toBe("ran");
  const linked = await build(files(false), { ...NO_CONFIG, output: { html: { inline: true } } });
  expect(linked.read("index.html").match(/src=|href=/g)).toEqual(["src="]);
});

test("a tag that a plugin prepends to an empty head comes first", async () => {
  const plugin = (compiler) =>
    compiler.hooks.compilation.tap("Test", (compilation) =>
      compiler.webpack.html.HtmlModulesPlugin.getCompilationHooks(compilation).injectTags.tap("Test", () => [
        { tag: "meta" },
        { tag: "base", injectTo: "head-prepend" },
      ]),
    );
  const result = await build({ "index.html": "<head></head>" }, { ...NO_CONFIG, plugins: [plugin] });
  expect(result.read("index.html")).toBe("<head><base><meta></head>");
});

describe("output.resourceHints", () => {
  const files = {
    "index.html": `<head></head><script type="module" src="a.js"></script>`,
    "a.js": `console.log(new URL("./b.png", import.meta.url), new URL("./c.pdf", import.meta.url));
      console.log(new URL("./more/" + location.hash, import.meta.url));`,
    "more/d.txt": "",
    "b.png": "",
    "c.pdf": "",
  };
  const hinted = async (resourceHints) => {
    const output = { ...NAMED_ASSETS, module: true, resourceHints };
    const result = await build(files, { ...NO_CONFIG, output, optimization: { runtimeChunk: "single" } });
    return result.read("index.html").match(/<link .*?>/g) ?? [];
  };

  test('"none" turns off the hints of rules too', async () => {
    expect(await hinted({ initial: "none", urlHints: [{ test: /png$/, preload: true }] })).toEqual([]);
  });

  test("a rule for all files leaves documents out", async () => {
    expect(await hinted({ initial: false, urlHints: [{ prefetch: true }] })).toEqual([
      '<link rel="prefetch" as="image" href="b.png">',
    ]);
  });

  test("a function can name a default hint's chunk, and a hint at nothing is dropped", async () => {
    const edit = ({ defaultHints }) => [
      ...defaultHints.map(({ rel, chunk }) => ({ rel, chunk, fetchPriority: "high" })),
      { rel: "preconnect" },
    ];
    expect(await hinted(edit)).toEqual([
      '<link rel="modulepreload" href="runtime.mjs" fetchpriority="high">',
    ]);
  });
});
