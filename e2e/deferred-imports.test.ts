import { build } from "@bundler/testing";

const files = {
  "index.js": `import defer * as later from "./later.js"; console.log("index");
    import.defer("./later.js").then((again) => console.log(again === later, later.answer));`,
  "later.js": 'console.log("later"); exports.answer = 42;',
};

test("import defer and import.defer() run a module when an export is first read", async () => {
  const result = await build(files, { experiments: { deferImport: true } });
  expect(result.run()).toBe("index\nlater\ntrue 42");
});

test("without the experiment, the error names it", async () => {
  const { errors } = await build(files);
  expect(errors[0]).toMatchObject({ code: "experiment-off", hint: "Set experiments.deferImport to true." });
});
