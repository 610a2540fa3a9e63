import type {
  Compilation,
  LoaderContext,
  NormalModule,
  OffloadedLoaders,
  Offloader,
  PortableTranslation,
  WorkDone,
} from "@bundler/compiler";
import type { LoaderDispatcher } from "./loader-dispatcher";
import type { ThreadPolicy } from "./policy";
import { TaskWriter } from "./task-writer";

/** Decides which of one compilation's work goes to the threads. */
export class ThreadOffloader implements Offloader {
  private readonly tasks = new TaskWriter();
  private dispatcher: LoaderDispatcher | undefined = undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly policy: ThreadPolicy,
  ) {}

  countParsed(characters: number): void {
    this.policy.countParsed(characters);
  }

  offer(
    module: NormalModule,
    path: string,
    settle: (done?: WorkDone & { text: string }) => void,
    translation?: PortableTranslation,
  ): boolean {
    const workers = this.policy.forShortTasks();
    if (!workers || !this.compilation.compiler.files.direct) return false;
    const base = this.tasks.describe(workers, module, { translation });
    if (!base.next) return false;
    workers.pool.run({
      task: { ...base, path },
      runHere: settle,
      done: (outcome) => settle(outcome as (WorkDone & { text: string }) | undefined),
      fail: () => settle(),
    });
    return true;
  }

  takeLoaders(module: NormalModule, context: LoaderContext): OffloadedLoaders | undefined {
    const { LoaderDispatcher } = require("./loader-dispatcher") as typeof import("./loader-dispatcher");
    this.dispatcher ??= new LoaderDispatcher(this.compilation, this.policy, this.tasks);
    return this.dispatcher.take(module, context);
  }
}
