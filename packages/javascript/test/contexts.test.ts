import { build } from "@bundler/testing";

const PAGES = {
  "pages/a.js": 'export default "a"; export const title = "A";',
  "pages/b.js": 'module.exports = "b";',
  "pages/deep/c.js": 'export default "c";',
  "pages/.hidden.js": "",
};

test.each([
  ["lazy", ["main.js", "page-a-js.js", "page-b-js.js"], "a b"],
  ["lazy-once", ["main.js", "page-[request].js"], "a b"],
  ["eager", ["main.js"], "a b"],
  ["weak", ["main.js"], "MODULE_NOT_FOUND"],
])("import() of a computed request, in the mode %s", async (mode, files, printed) => {
  const comment = `webpackMode: "${mode}", webpackChunkName: "page-[request]", webpackExclude: /deep/`;
  const index = `const load = async (name) => (await import(/* ${comment} */ \`./pages/\${name}.js\`)).default;
    Promise.all([load("a"), load("b")]).then((all) => console.log(...all), (error) => console.log(error.code));`;
  const result = await build({ ...PAGES, "index.js": index }, { output: { chunkFilename: "[id].js" } });
  expect([result.files, result.run()]).toEqual([files, printed]);
});

test("a request that is wholly an expression warns, and finds nothing", async () => {
  const result = await build({
    "index.js": "try { require(process.title); } catch (e) { console.log(e.code); }",
  });
  expect(result.warnings.map(({ code }) => code)).toEqual(["critical-dependency"]);
  expect(result.run()).toBe("MODULE_NOT_FOUND");
});

test("import.meta.webpackContext takes options", async () => {
  const index = `const pages = import.meta.webpackContext("./pages", { recursive: false, regExp: /js$/ });
    console.log(pages.keys().join(), pages.resolve("./b.js"));`;
  expect((await build({ ...PAGES, "index.js": index })).run()).toBe("./a.js,./b.js ./pages/b.js");
});

test("import.meta.glob gives modules, or functions that load them", async () => {
  const index = `console.log(JSON.stringify(import.meta.glob(["./pages/**/*.js", "!**/b.js"], { eager: true, import: "default" })));
    const lazy = import.meta.glob("/pages/a.*", { import: "title" });
    lazy["/pages/a.js"]().then(console.log);`;
  const result = await build({ ...PAGES, "index.js": index }, { mode: "production" });
  expect(result.run()).toBe('{"./pages/a.js":"a","./pages/deep/c.js":"c"}\nA');
});
