import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { callOxc, type OxcAnswer, type OxcRequest } from "./oxc-call";

/** An idle process is kept this long, for the files of the next compilation. */
const IDLE_MS = 1000;

interface Job {
  request: OxcRequest;
  resolve(answer: OxcAnswer | Promise<OxcAnswer>): void;
}

/** oxc recurses over the tree, and its stack overflowing is a signal that would end the build's process. */
export class OxcProcess {
  private static current: OxcProcess | undefined;
  private readonly child: ChildProcess;
  private readonly jobs = new Map<number, Job>();
  private nextId = 0;
  private static sending: Promise<unknown> | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  /** The process that minifies files side by side. It starts on first use. */
  static shared(): OxcProcess {
    return (OxcProcess.current ??= new OxcProcess());
  }

  /** Sending needs the event loop, so work that is to go on beside oxc's waits for this first. */
  static async filesSent(): Promise<void> {
    await OxcProcess.sending;
  }

  private constructor() {
    this.child = fork(join(__dirname, "oxc-child.js"), {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.child.on("message", ({ id, answer }: { id: number; answer: OxcAnswer }) => {
      this.jobs.get(id)?.resolve(answer);
      this.jobs.delete(id);
      if (this.jobs.size === 0) this.rest();
    });
    this.child.on("exit", (code, signal) => this.ended(signal ?? `exit code ${code}`));
    this.child.on("error", () => {
      if (this.child.pid !== undefined) return;
      // No process could be started.
      for (const { request, resolve } of this.takeJobs()) resolve(callOxc(request));
    });
    this.rest();
  }

  run(request: OxcRequest): Promise<OxcAnswer> {
    clearTimeout(this.idleTimer);
    this.child.ref();
    this.child.channel?.ref();
    return new Promise((resolve) => {
      const id = this.nextId++;
      this.jobs.set(id, { request, resolve });
      OxcProcess.sending = new Promise((sent) =>
        this.child.connected ? this.child.send({ id, request }, sent) : sent(null),
      );
    });
  }

  private rest(): void {
    this.child.unref();
    this.child.channel?.unref();
    this.idleTimer = setTimeout(() => {
      this.takeJobs();
      if (this.child.connected) this.child.disconnect();
    }, IDLE_MS).unref();
  }

  private takeJobs(): Job[] {
    if (OxcProcess.current === this) OxcProcess.current = undefined;
    const jobs = [...this.jobs.values()];
    this.jobs.clear();
    return jobs;
  }

  /** Of several files, any may be the cause. Each is then tried alone, so that the others come out as they would have. */
  private async ended(cause: string): Promise<void> {
    const jobs = this.takeJobs();
    if (jobs.length === 1) return jobs[0].resolve({ error: `oxc crashed with ${cause}`, crashed: true });
    for (const { request, resolve } of jobs) resolve(await new OxcProcess().run(request));
  }
}
