import { build } from "@bundler/testing";

const FILES = {
  "worker.js": `import { parentPort } from "worker_threads"; import("./word.js").then(({ word }) => parentPort.postMessage(word));`,
  "word.js": `export const word = "hello";`,
};
const start = (callee, options = "") =>
  `new ${callee}(new URL("./worker.js", import.meta.url)${options}).on("message", console.log);`;

test.each([
  ["imported", `import { Worker } from "worker_threads"; ${start("Worker")}`],
  [
    "imported under another name",
    `import { Worker as Thread } from "node:worker_threads"; ${start("Thread", ", {},")}`,
  ],
  [
    "read from a namespace",
    `import * as threads from "worker_threads"; ${start("threads.Worker", ", { ...{} }")}`,
  ],
  ["required", `const { Worker } = require("worker_threads"); ${start("Worker")}`],
  ["global", start("Worker", `, { type: "module" }`)],
])("Node starts a bundled worker where Worker is %s", async (_how, index) => {
  expect((await build({ ...FILES, "index.js": index }, { mode: "production" })).run()).toBe("hello");
});

test("a worker has its own name, file name and format", async () => {
  const index = `import { Worker } from "worker_threads"; ${start("Worker", `, { name: "greeter" }`)}`;
  const result = await build(
    { ...FILES, "index.js": index },
    { output: { module: true, workerChunkFilename: "threads/[name].mjs" } },
  );
  expect([result.run("main.mjs"), result.files]).toEqual([
    "hello",
    ["main.mjs", "threads/greeter.mjs", "word_js.mjs"],
  ]);
});

test("a class of the module's own that is called Worker gets a plain file", async () => {
  const index = `class Worker { constructor(url) { console.log(require("fs").readFileSync(url, "utf8")); } }
    new Worker(new URL("./word.js", import.meta.url));`;
  expect((await build({ ...FILES, "index.js": index })).run()).toBe(FILES["word.js"]);
});

test("workers that start each other get hashed names", async () => {
  const starting = (file) =>
    `import { Worker } from "worker_threads"; const start = () => new Worker(new URL("./${file}", import.meta.url));`;
  const files = {
    "index.js": `${starting("a.js")} start();`,
    "a.js": `${starting("b.js")} start();`,
    "b.js": `${starting("a.js")} console.log(typeof start);`,
  };
  expect((await build(files, { output: { chunkFilename: "[contenthash].js" } })).run()).toBe("function");
});
