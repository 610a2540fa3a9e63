import * as ours from "@bundler/hooks";
import * as tapable from "tapable";

const {
  AsyncParallelHook,
  AsyncSeriesHook,
  HookMap,
  MultiHook,
  SyncHook,
  nameHooks,
  pendingTaps,
  thrownBy,
  timeTaps,
} = ours;

const KINDS = `SyncHook SyncBailHook SyncWaterfallHook AsyncParallelHook AsyncParallelBailHook AsyncSeriesHook
  AsyncSeriesBailHook AsyncSeriesWaterfallHook`.split(/\s+/);

/** Taps a hook in a way that the seed decides, calls it, and returns all that could be observed. */
async function observe(library, kind, seed) {
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const hook = new library[kind](["a", "b"]);
  const log: unknown[] = [];
  if (random(4) === 0)
    hook.intercept({ call: (a) => log.push(["call", a]), tap: ({ name }) => log.push(["tap", name]) });
  for (let i = random(6); i > 0; i--) {
    const options = {
      name: `t${i}`,
      stage: random(3) - 1,
      before: random(4) === 0 ? `t${i + 1}` : undefined,
    };
    const outcome = random(8);
    const work = (a, b) => {
      log.push([options.name, a, b]);
      if (outcome === 0) throw new Error(options.name);
      return outcome < 3 ? `${a}+${i}` : undefined;
    };
    const type = kind.startsWith("Sync") ? 0 : random(3);
    if (type === 0) hook.tap(options, work);
    else if (type === 1) hook.tapPromise(options, async (a, b) => work(a, b));
    else
      hook.tapAsync(
        options,
        (a, b, done) => void (async () => work(a, b))().then((result) => done(null, result), done),
      );
  }
  const result = await hook.promise("x", "y").catch((error) => `threw ${error.message}`);
  // Which of several parallel faults comes first is a matter of timing.
  return kind.includes("Parallel") && String(result).startsWith("threw") ? "threw" : { log, result };
}

test.each(KINDS)("%s behaves as tapable's does", async (kind) => {
  for (let seed = 1; seed <= 150; seed++) {
    expect(await observe(ours, kind, seed * 7919)).toEqual(await observe(tapable, kind, seed * 7919));
  }
});

test.each([
  [
    "tap",
    () => {
      throw undefined;
    },
  ],
  [
    "tapAsync",
    () => {
      throw 0;
    },
  ],
  ["tapPromise", () => Promise.reject()],
])("a falsy failure in %s still fails the call, and names the plugin", async (method, fail) => {
  const hook = new AsyncSeriesHook([]);
  hook[method]("Silent", fail);
  await expect(hook.promise()).rejects.toThrow("Silent failed with");
});

test("a hook lists the plugins' own functions, and an interceptor may replace them", () => {
  const hook = new ours.SyncBailHook([]);
  const own = () => 1;
  hook.tap(ours.perFolder("Own"), own);
  expect([hook.call(), hook.taps[0].fn, ours.unrepeatableTap(hook)]).toEqual([1, own, undefined]);
  hook.intercept({ register: ({ name, type }) => ({ name, type, fn: () => 2 }) });
  expect([hook.call(), ours.unrepeatableTap(hook).name]).toEqual([2, "Own"]);
});

test("a promise becomes a callback and back", async () => {
  const again = (promise) => ours.awaited((callback) => ours.settle(promise, callback));
  expect(await again(Promise.resolve(1))).toBe(1);
  await expect(again(Promise.reject())).rejects.toThrow("failed without an error");
});

test("a loop hook starts again for as long as a tap gives a result", () => {
  const hook = new ours.SyncLoopHook([]);
  let runs = 0;
  hook.tap("count", () => (++runs < 3 ? true : undefined));
  hook.call();
  expect(runs).toBe(3);
});

test("an error knows the innermost tap that threw it", async () => {
  const { outer, inner } = nameHooks({ outer: new AsyncSeriesHook([]), inner: new SyncHook([]) }, "owner");
  outer.tapPromise("Outer", async () => inner.call());
  inner.tap("Inner", () => {
    throw new Error("fault");
  });
  expect(thrownBy(await outer.promise().catch((error) => error))).toEqual({
    plugin: "Inner",
    hook: "owner.inner",
  });
});

test("a tap is pending until it calls back, and a second call is ignored", () => {
  const hook = new AsyncParallelHook([], "make");
  const done = jest.fn();
  let callback;
  hook.tapAsync("Slow", (given) => (callback = given));
  hook.callAsync(done);
  expect(pendingTaps()).toContainEqual({ plugin: "Slow", hook: "make" });
  callback();
  callback();
  expect(pendingTaps()).not.toContainEqual({ plugin: "Slow", hook: "make" });
  expect(done).toHaveBeenCalledTimes(1);
});

test("tapPromise with a function that returns no promise names the plugin", async () => {
  const hook = new AsyncSeriesHook([]);
  hook.tapPromise("Forgetful", () => undefined);
  await expect(hook.promise()).rejects.toThrow("Forgetful used tapPromise");
});

test("a synchronous hook refuses asynchronous taps", () => {
  expect(() => new SyncHook([], "seal").tapAsync("Late", () => {})).toThrow("use tap on seal");
});

test("taps are timed only while somebody listens", () => {
  const map = new HookMap(() => new SyncHook([]), "call");
  map.for("require").tap("Timed", () => {});
  const timings = [];
  const stop = timeTaps((timing) => timings.push(timing));
  map.get("require").call();
  stop();
  map.get("require").call();
  expect(timings).toMatchObject([{ plugin: "Timed", hook: "call.for(require)" }]);
});

test("a MultiHook taps each of its hooks, with shared options", () => {
  const hooks = [new SyncHook([]), new SyncHook([])];
  new MultiHook(hooks).withOptions({ stage: 5 }).tap("Both", () => {});
  expect(hooks.map(({ taps }) => taps)).toMatchObject([
    [{ name: "Both", stage: 5 }],
    [{ name: "Both", stage: 5 }],
  ]);
});
