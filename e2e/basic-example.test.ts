import * as path from "node:path";
import { build, project } from "@bundler/testing";

const EXAMPLE = path.join(__dirname, "../examples/basic");

test("the basic example prints its receipt from a lazy chunk", async () => {
  const config = require(path.join(EXAMPLE, "bundler.config.js"));
  const result = await build(EXAMPLE, {
    ...config,
    mode: "production",
    entry: "./src",
    output: { path: project() },
  });
  expect(result.run()).toBe("tea 4.50\nscone 3.25\ntotal 7.75");
  expect(result.files.filter((file) => result.read(file).includes("toFixed"))).toHaveLength(1);
  expect(result.read("main.js")).not.toContain("toFixed");
});
