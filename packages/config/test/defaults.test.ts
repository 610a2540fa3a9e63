import { applyDefaults, normalize } from "@bundler/config";

function filled(config) {
  const options = normalize({ context: "/project", ...config });
  applyDefaults(options);
  return options;
}

test.each([
  [
    {},
    {
      entry: { main: { import: ["./src"] } },
      devtool: false,
      cache: false,
      optimization: { minimize: true, moduleIds: "deterministic" },
    },
  ],
  [
    { mode: "development" },
    {
      cache: { type: "memory" },
      optimization: { minimize: false, moduleIds: "named", nodeEnv: "development" },
    },
  ],
  [
    { target: "web" },
    {
      output: { chunkFormat: "array-push", chunkLoading: "jsonp", publicPath: "auto", globalObject: "self" },
    },
  ],
  [
    { target: "node" },
    { output: { chunkFormat: "commonjs", chunkLoading: "require" }, externalsPresets: { node: true } },
  ],
  [{ target: "webworker" }, { output: { chunkLoading: "import-scripts" } }],
  [{ target: ["web", "es5"] }, { output: { environment: { arrowFunction: false, const: false } } }],
  [{ target: "browserslist:ie 11" }, { output: { environment: { arrowFunction: false } } }],
  [{ output: { module: true } }, { output: { chunkLoading: "import", filename: "[name].mjs", iife: false } }],
  [{ output: { filename: "js/app.js" } }, { output: { chunkFilename: "js/[id].app.js" } }],
  [
    { output: { library: "A", libraryTarget: "umd" } },
    { output: { library: { name: "A", type: "umd" }, uniqueName: "A" } },
  ],
])("%j", (config, expected) => {
  expect(filled(config)).toMatchObject(expected);
});

test("the user's config is never changed", () => {
  const config = { output: { environment: {} }, module: { rules: [] }, resolve: { extensions: ["..."] } };
  const text = JSON.stringify(config);
  filled(config);
  expect(JSON.stringify(config)).toBe(text);
});

test("a key named __proto__ stays data", () => {
  const options = filled(
    JSON.parse('{"entry":{"__proto__":"./a"},"resolve":{"alias":{"__proto__":{"polluted":"1"}}}}'),
  );
  expect(Object.keys(options.entry)).toEqual(["__proto__"]);
  expect("polluted" in options.resolve.alias).toBe(false);
});

test("an unknown target is named", () => {
  expect(() => filled({ target: "wbe" })).toThrow('There is no target "wbe"');
});
