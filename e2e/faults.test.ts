import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project, run, write } from "@bundler/testing";

const CLI = path.join(__dirname, "../packages/cli/bin/bundler.js");

function application(word: string, count = 3) {
  const files: Record<string, string> = {
    "bundler.config.js": 'module.exports = { mode: "development", target: "node" };',
  };
  const names = Array.from({ length: count }, (_, index) => `part${index}/index.js`);
  for (const name of names) files[`src/${name}`] = `export default "${word}";`;
  const loads = names.map((name) => `import("./${name}")`);
  files["src/index.js"] =
    `Promise.all([${loads}]).then((all) => console.log("${word}", ...new Set(all.map((m) => m.default))));`;
  return files;
}

function bundle(folder: string, fault = "", shell = "") {
  write(folder, { "fault.js": `const fs = require("fs"); ${fault}` });
  const command = `${shell} exec "$0" --require ./fault.js "$1"`;
  const { status, signal, stdout, stderr } = spawnSync("sh", ["-c", command, process.execPath, CLI], {
    cwd: folder,
    encoding: "utf8",
  });
  return { status, signal, output: stdout + stderr };
}

/** Code that makes the nth write to the output folder stop half-way, and then runs `then`. */
const atWrite = (nth: number, then: string) => `
  const { writevSync } = fs;
  let count = 0;
  fs.writevSync = (file, pieces) => {
    if (++count !== ${nth}) return writevSync(file, pieces);
    writevSync(file, [pieces[0].subarray(0, 5)]);
    ${then};
  };`;

const outputOf = (folder: string) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(folder, "dist"))
      .map((name) => [name, fs.readFileSync(path.join(folder, "dist", name), "utf8")]),
  );

test.each([
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the file system is read-only"],
  ["EACCES", "permission denied"],
])("%s while writing gives a clear error, and leaves the old files whole", (code, reason) => {
  const folder = project(application("old"));
  bundle(folder);
  const before = outputOf(folder);
  write(folder, application("new"));
  const { status, output } = bundle(
    folder,
    atWrite(1, `throw Object.assign(new Error("fault"), { code: "${code}" })`),
  );
  expect(status).toBe(1);
  expect(output).toContain(reason);
  expect(output).not.toMatch(/^\s+at /m);
  expect(outputOf(folder)).toEqual(before);
});

test.each([1, 2, 4])(
  "after a kill during write %i, no file is half written, and the next build is right",
  (nth) => {
    const clean = project(application("new"));
    bundle(clean);
    const folder = project(application("old"));
    bundle(folder);
    const [before, after] = [outputOf(folder), outputOf(clean)];
    write(folder, application("new"));

    expect(bundle(folder, atWrite(nth, 'process.kill(process.pid, "SIGKILL")')).signal).toBe("SIGKILL");
    for (const name of Object.keys(before))
      expect([before[name], after[name]]).toContain(outputOf(folder)[name]);
    expect(bundle(folder).status).toBe(0);
    expect(outputOf(folder)).toEqual(after);
  },
);

test("a write that the system cuts short is an error, not a short file", () => {
  const folder = project(application("x".repeat(20_000)));
  const { status, output } = bundle(folder, "", "ulimit -f 8; export NODE_DISABLE_COMPILE_CACHE=1;");
  expect([status, outputOf(folder)]).toEqual([1, {}]);
  expect(output).toContain("Can't write");
});

test("hundreds of files and loaders need only a few file handles", () => {
  const rule = '{ test: /index\\.js$/, loader: "./loader.js" }';
  const folder = project({
    ...application("few", 300),
    "loader.js": "module.exports = function (source) { setTimeout(this.async(), 1, null, source); };",
    "bundler.config.js": `module.exports = { mode: "development", target: "node", module: { rules: [${rule}] } };`,
  });
  expect(bundle(folder, "", "ulimit -n 40;")).toMatchObject({ status: 0 });
  expect(run(path.join(folder, "dist/main.js"))).toBe("few few");
});
