import { createHash } from "node:crypto";
import { build } from "@bundler/testing";

const integrityOf = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** Lists each script's integrity value in a file, and keeps the values up to date as integrity plugins do. */
function integrityPlugin({ hooks, webpack }) {
  hooks.thisCompilation.tap("test", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE;
    compilation.hooks.processAssets.tap({ name: "test", stage }, () => {
      const scripts = compilation.getAssets().filter(({ name }) => name.endsWith(".js"));
      const values = scripts.map(({ name, source, info }) => {
        const value = integrityOf(source.source());
        compilation.updateAsset(name, source, { contenthash: [info.contenthash, value].flat() });
        return [name, value];
      });
      compilation.emitAsset("integrity.json", new webpack.sources.RawSource(JSON.stringify(values)));
    });
    const { updateHash } = webpack.optimize.RealContentHashPlugin.getCompilationHooks(compilation);
    updateHash.tap("test", ([content], old) =>
      old.startsWith("sha256-") ? integrityOf(content) : undefined,
    );
  });
}

test("a hash that a plugin adds is of the final file, with the name of its source map", async () => {
  const result = await build(
    { "index.js": 'import("./lazy.js")', "lazy.js": "console.log(1)" },
    {
      mode: "production",
      devtool: "source-map",
      output: { filename: "[name].[contenthash].js" },
      plugins: [integrityPlugin],
    },
  );
  const values = JSON.parse(result.read("integrity.json"));
  expect(values).toHaveLength(2);
  for (const [name, value] of values) {
    expect(result.read(name)).toContain(`sourceMappingURL=${name}.map`);
    expect(value).toBe(integrityOf(result.read(name)));
  }
});
