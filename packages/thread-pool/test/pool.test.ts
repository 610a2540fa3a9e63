import * as path from "node:path";
import { ThreadPool } from "..";

const pools: ThreadPool<string, unknown>[] = [];
afterEach(() => pools.splice(0).forEach((pool) => pool.rest()));

function start(size: number, options = {}) {
  const pool = new ThreadPool<string, unknown>({
    script: path.join(__dirname, "fixtures/tasks.js"),
    ...options,
  });
  pools.push(pool);
  pool.allow(size);
  const run = (task: string, job = {}) =>
    new Promise<any>((done) => pool.run({ task, done, fail: done, ...job }));
  return { pool, run };
}

test("a task gets shared values and answers", async () => {
  const { pool, run } = start(1);
  expect([pool.share("a"), await run("shared"), pool.share("b"), await run("shared")]).toEqual([
    0,
    "a",
    1,
    "a,b",
  ]);
  expect(await run("ask", { answer: (question, reply) => reply(`${question} not`) })).toBe("why not");
});

test.each([
  [5, 4, 1],
  [60, 4, 2],
  [60, 1, 1],
])("%i tasks of one group on %i cores use %i of the threads", async (count, cores, used) => {
  const { run } = start(2, { cores });
  const ids = await Promise.all(Array.from({ length: count }, () => run("thread", { group: "one" })));
  expect(new Set(ids).size).toBe(used);
});

test.each([
  ["exit", { kind: "died", detail: "It exited with the code 7.", step: 3 }],
  ["throw", { kind: "died", detail: "missing is not defined", step: 0 }],
  ["stall", { kind: "stalled", step: 0 }],
])("of several tasks, only the one that does %s fails", async (task, failure) => {
  const { run } = start(1);
  const results = await Promise.all(
    ["thread", task, "thread", "thread", "thread", "thread"].map((name) => run(name)),
  );
  expect(results.splice(1, 1)).toEqual([failure]);
  expect(results.map((result) => typeof result)).toEqual(Array(5).fill("number"));
});

test("a thread that never answers is ended, and another takes its place", async () => {
  const { run } = start(1, { timeout: 3000 });
  expect(await run("spin")).toMatchObject({ kind: "timeout" });
  expect(await run("thread")).toEqual(expect.any(Number));
});

test("without a working thread, short tasks run here and long ones fail", async () => {
  const { pool, run } = start(1, { script: path.join(__dirname, "fixtures/absent.js") });
  const short = new Promise((runHere) =>
    pool.run({ task: "thread", runHere: () => runHere("here"), done() {}, fail() {} }),
  );
  expect([await short, await run("thread")]).toEqual(["here", { kind: "unavailable", step: 0 }]);
});
