import { project } from "@bundler/testing";

const { builtInPlugins, createCompiler, createMultiCompiler } = require("@bundler/core");

const compile = (compiler: any) =>
  new Promise<any>((resolve, reject) =>
    compiler.compile((error: Error, compilation: any) => (error ? reject(error) : resolve(compilation))),
  );

test("a wrong option is refused with the nearest right name", () => {
  expect(() => createCompiler({ output: { filenam: "a.js" } })).toThrow(/output\.filenam[^]*"filename"/);
});

test("the user's plugins see the options as written, and their changes get defaults", () => {
  let seen;
  const plugin = ({ options }: any) => {
    seen = options.optimization.minimize;
    options.mode = "development";
  };
  const { options } = createCompiler({ plugins: [plugin] });
  expect(seen).toBeUndefined();
  expect(options.optimization).toMatchObject({ minimize: false, moduleIds: "named" });
});

test("the set-up hooks fire in order", () => {
  const names = [
    "environment",
    "afterEnvironment",
    "entryOption",
    "afterPlugins",
    "afterResolvers",
    "initialize",
  ];
  const fired: string[] = [];
  const plugin = ({ hooks }: any) =>
    names.forEach((name) => hooks[name].tap("Test", () => void fired.push(name)));
  createCompiler({ plugins: [plugin] });
  expect(fired).toEqual(names);
});

test("only production gets the optimisers", () => {
  const namesIn = (mode: string) =>
    builtInPlugins(createCompiler({ mode }).options, {}).map((plugin: any) => plugin.constructor.name);
  expect(namesIn("production")).toContain("ModuleConcatenationPlugin");
  expect(namesIn("development")).not.toContain("ModuleConcatenationPlugin");
});

test("a minifier that is given as a part replaces the built-in one", async () => {
  const context = project({ "src/index.js": "console.log(1);" });
  const minify = async ({ code }: any) => ({ code: `/* mine */${code}`, licenses: [] });
  const { assets } = await compile(createCompiler({ mode: "production", context }, { minify }));
  expect(assets["main.js"].source()).toMatch(/^\/\* mine \*\//);
});

test.each(["web", "node"])(
  "no built-in plugin of a development build for %s rules out a patch",
  async (target) => {
    const context = project({
      "src/index.js":
        'import "./a.css"; import "./b.ts"; import "./c.json"; import("./d.js"); new URL("e.txt", import.meta.url);',
      "src/a.css": "a { color: red; }",
      "src/b.ts": "export const b: number = 1;",
      "src/c.json": "{}",
      "src/d.js": "",
      "src/e.txt": "",
    });
    const compiler = createCompiler({ mode: "development", target, context });
    await compile(compiler);
    const { logging } = await compile(compiler);
    expect(logging.get("Bundler.Rebuild")[0].args[0]).not.toContain(" taps ");
  },
);

test("configs that depend on each other in a circle are refused", async () => {
  const multi = createMultiCompiler([
    { name: "a", dependencies: ["b"] },
    { name: "b", dependencies: ["a"] },
  ]);
  const error = await new Promise<Error>((resolve) => multi.run(resolve));
  expect(error.message).toContain("a → b → a");
});
