import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Compiler } from "@bundler/compiler";
import { timeTaps } from "@bundler/hooks";
import { checkOptions } from "./check-options";

const NAME = "ProfilingPlugin";
/** Shorter taps would fill the trace and show nothing. */
const SHORTEST_TAP = 0.05;

/** Writes the time of each tap, and a CPU profile, as a trace that Chrome's Performance panel and Perfetto open. */
export class ProfilingPlugin {
  readonly outputPath: string;

  constructor(options: { outputPath?: string } = {}) {
    checkOptions(NAME, options, { outputPath: "string" });
    this.outputPath = resolve(options.outputPath ?? "events.json");
  }

  apply(compiler: Compiler): void {
    let stop: (() => Promise<object[]>) | undefined;
    const start = async () => void (stop ??= await startTrace());
    const finish = async () => {
      const stopping = stop?.();
      stop = undefined;
      if (!stopping) return;
      mkdirSync(dirname(this.outputPath), { recursive: true });
      writeFileSync(this.outputPath, JSON.stringify(await stopping));
    };
    compiler.hooks.beforeRun.tapPromise(NAME, start);
    compiler.hooks.watchRun.tapPromise(NAME, start);
    compiler.hooks.done.tapPromise({ name: NAME, stage: Infinity }, finish);
    compiler.hooks.shutdown.tapPromise(NAME, finish);
  }
}

async function startTrace(): Promise<() => Promise<object[]>> {
  const { Session } = require("node:inspector/promises") as typeof import("node:inspector/promises");
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");

  // Traces and CPU profiles count microseconds on the monotonic clock.
  const origin = Number(process.hrtime.bigint() / 1000n) - performance.now() * 1000;
  const events: object[] = [];
  const add = (name: string, cat: string, time: number, fields: object) =>
    events.push({
      id: events.length + 1,
      name,
      cat,
      pid: process.pid,
      tid: 0,
      ts: Math.round(origin + time * 1000),
      ...fields,
    });
  const frames = [{ frame: "build", url: "bundler", name: "", processId: process.pid }];
  add("TracingStartedInBrowser", "disabled-by-default-devtools.timeline", performance.now(), {
    ph: "I",
    args: { data: { frames } },
  });
  const stopTiming = timeTaps(({ plugin, hook, start, end }) => {
    if (end - start >= SHORTEST_TAP)
      add(plugin, "blink.user_timing", start, { ph: "X", dur: (end - start) * 1000, args: { hook } });
  });

  return async () => {
    stopTiming();
    const { profile } = await session.post("Profiler.stop");
    session.disconnect();
    add("CpuProfile", "disabled-by-default-devtools.timeline", performance.now(), {
      ph: "I",
      args: { data: { cpuProfile: profile } },
    });
    return events;
  };
}
