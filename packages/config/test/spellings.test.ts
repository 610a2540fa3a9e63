import * as path from "node:path";
import { normalize, validate, validateModuleOptions } from "@bundler/config";

function normalized(config): any {
  validate(config);
  return normalize(config as never);
}
const taken = (pattern: RegExp, ...paths: string[]) => paths.filter((item) => pattern.test(item));

test("older spellings get today's form", () => {
  const { experiments, module, cache } = normalized({
    experiments: {
      css: { exportsOnly: true },
      lazyCompilation: { client: "c" },
      asset: true,
      buildHttp: ["https://a/"],
    },
    cache: { type: "filesystem", compression: "zstd" },
  });
  expect(experiments).toMatchObject({
    css: true,
    lazyCompilation: { backend: { client: "c" } },
    buildHttp: { allowedUris: ["https://a/"] },
  });
  expect([module.generator.css, cache.compression]).toEqual([{ exportsOnly: true }, "brotli"]);
});

test("an optional build dependency counts by being there or not", () => {
  const cacheWith = (dependency: string) =>
    normalized({ cache: { type: "filesystem", buildDependencies: { a: [{ dependency, optional: true }] } } })
      .cache;
  expect(cacheWith(__filename)).toEqual({ type: "filesystem", buildDependencies: { a: [__filename] } });
  expect(cacheWith(`${__filename}.gone`)).toMatchObject({
    buildDependencies: { a: [] },
    version: expect.stringContaining("gone"),
  });
});

describe("a glob", () => {
  test("in a condition matches at any depth, and may exclude", () => {
    const test = { glob: ["lib/**/*.js", "!*.spec.js"] };
    const config = {
      optimization: { splitChunks: { cacheGroups: { a: { test } } } },
      output: { clean: { keep: test } },
    };
    const { optimization, output } = normalized(config);
    const paths = ["/p/lib/a.js", "C:\\p\\lib\\b\\c.js", "lib/a.js", "/p/lib/a.spec.js", "/p/mylib/a.js"];
    expect(taken(optimization.splitChunks.cacheGroups.a.test, ...paths)).toEqual(paths.slice(0, 3));
    expect(taken(output.clean.keep, ...paths)).toEqual(paths.slice(0, 3));
    expect(config.output.clean.keep).toBe(test);
  });

  test("in noParse matches the file of a request", () => {
    const { noParse } = normalized({ module: { noParse: "*.min.js" } }).module;
    const requests = ["/p/a.min.js", "/p/l.js!/p/a.min.js?x", "/p/l.min.js!/p/a.js"];
    expect(taken(noParse, ...requests)).toEqual(requests.slice(0, 2));
  });

  test("in snapshot names the outermost folder", () => {
    const context = path.resolve("/p");
    const { managedPaths } = normalized({
      context,
      snapshot: { managedPaths: ["node_modules", "./vendor"] },
    }).snapshot;
    expect(managedPaths[0].exec("/p/node_modules/a/node_modules/b/c.js")[1]).toBe("/p/node_modules/");
    expect(
      taken(managedPaths[1], path.join(context, "vendor/a"), path.join(context, "x/vendor/a")),
    ).toHaveLength(1);
  });

  test("in a rule's restrictions leaves the user's rule as it was", () => {
    const inner = { resolve: { restrictions: ["*.css"] } };
    const { rules } = normalized({ module: { rules: [{ oneOf: [inner] }] } }).module;
    expect(taken(rules[0].oneOf[0].resolve.restrictions[0], "/p/a.css", "/p/a.js")).toEqual(["/p/a.css"]);
    expect(inner.resolve.restrictions).toEqual(["*.css"]);
  });
});

test("options that only advise or tune are reported, and stop nothing", () => {
  const reported: string[] = [];
  const config = {
    experiments: { outputModul: true },
    performance: { hotspots: true, unusedConfig: false },
    module: { rules: [{ threads: false }], parser: { "javascript/auto": { mine: 1 } } },
  };
  validate(config, ({ path: place, hint }) =>
    reported.push(place + (hint?.startsWith("Did") ? ` ${hint}` : "")),
  );
  expect(reported).toEqual([
    'experiments.outputModul Did you mean "outputModule"?',
    "performance.hotspots",
    'module.parser["javascript/auto"].mine',
  ]);
});

test("a rule's parser options may have a plugin's keys, but no wrong value", () => {
  expect(() => validateModuleOptions("parser", "javascript/auto", { mine: 1 })).not.toThrow();
  expect(() => validateModuleOptions("parser", "javascript/auto", { url: 1 })).toThrow(
    /\n  parser\.url must be/,
  );
  expect(() => validateModuleOptions("parser", "javascript/auto", { topLevelThis: "global" })).toThrow(
    /not supported/,
  );
});
