import { js, literal, Template, templates } from "../src";

/** Runs pieces of the runtime, and gives the function that they have extended. */
function install(...pieces) {
  const require = () => {};
  new Function("__webpack_require__", pieces.join("\n"))(require);
  return require;
}

test("js removes its margin, indents parts and drops empty lines", () => {
  const code = js`
    if (a) {
      ${["one();", false, "two();"]}
      ${null}
    }
  `;
  expect(code).toBe("if (a) {\n  one();\n  two();\n}");
});

test("text can't end a comment or a string", () => {
  const text = '*/ throw 1; /* " \u2028 \n throw 2';
  const code = `${Template.toComment(text)} ${Template.toLineComment(text)}\nreturn ${literal(text)};`;
  expect(new Function(code)()).toBe(text);
  expect(literal(text)).not.toContain("\u2028");
});

test("a chunk's file name is put together from what the group shares", () => {
  const groups = [
    { chunkIds: [1, 2, "constructor"], pieces: [{ texts: ["1", "two", "constructor"] }, { text: ".js" }] },
    { chunkIds: [3], pieces: [{ text: "own.js" }] },
  ];
  const { u } = install(templates.chunkFilename.chunkFilename("__webpack_require__.u", groups));
  expect([1, 2, 3, "constructor"].map((id) => u(id))).toEqual(["1.js", "two.js", "own.js", "constructor.js"]);
});

test("a task waits for its chunks, and holds up those of a higher rank", () => {
  const { O } = install(templates.startup.onChunksLoaded());
  const loaded = new Set();
  const ran = [];
  O.test = (id) => loaded.has(id);
  O(0, [], () => void ran.push("prefetch"), 5);
  O(0, ["vendor"], () => void ran.push("entry"));
  O();
  expect(ran).toEqual([]);
  loaded.add("vendor");
  O();
  expect(ran).toEqual(["entry", "prefetch"]);
});

test("retries back off, and only a failure to load is retried", async () => {
  const delays = [];
  const require = () => {};
  const code = templates.ensureChunk.ensureChunk({ handlers: true, retries: { count: 3, delay: 100 } });
  new Function("__webpack_require__", "setTimeout", code)(require, (resume, delay) =>
    resume(delays.push(delay)),
  );
  require.f.test = (name, promises) => promises.push(Promise.reject({ name }));
  await expect(require.e("SyntaxError")).rejects.toEqual({ name: "SyntaxError" });
  await expect(require.e("ChunkLoadError")).rejects.toEqual({ name: "ChunkLoadError" });
  expect(delays).toEqual([100, 200, 400]);
});
