import { build } from "@bundler/testing";

const files = {
  "dir/a.js": "exports.name = 'a';",
  "dir/.hidden.js": "",
  "dir/in/b.js": "exports.name = 'b';",
};

test.each([
  ["false, /\\.js$/", "./a.js"],
  ["true, /\\.js$/", "./a.js,./in/b.js"],
  ["true, /b/", "./in/b,./in/b.js"],
])("require.context with %s has the keys %s", async (options, keys) => {
  const result = await build({
    ...files,
    "index.js": `console.log(require.context("./dir", ${options}).keys().join());`,
  });
  expect(result.run()).toBe(keys);
});

test("a computed import loads its own chunk, and rejects an unknown name", async () => {
  const result = await build({
    ...files,
    "index.js": `const load = (name) => import(\`./dir/\${name}.js\`).then((m) => m.name, (error) => error.code);
      Promise.all(["in/b", "c"].map(load)).then((all) => console.log(all.join()));`,
  });
  expect([result.files.length, result.run()]).toEqual([3, "b,MODULE_NOT_FOUND"]);
});
