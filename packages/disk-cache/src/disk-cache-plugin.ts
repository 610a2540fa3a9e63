import { Cache, createHash, type DiskStore, openDiskStore } from "@bundler/cache";
import type { Compilation, Compiler } from "@bundler/compiler";
import type { FileCacheOptions } from "@bundler/config";
import { cacheSettings, fingerprintOf } from "./fingerprint";
import { ModuleSetups } from "./module-setup";
import { StoredModules } from "./stored-modules";

const NAME = "DiskCachePlugin";
const TAP = { name: NAME, stage: Cache.STAGE_DISK };
const LOGGER = "bundler.Cache";
/** This many new entries are worth saving soon. */
const LARGE_CHANGE = 100;

/** Keeps built modules, and what plugins put in the cache, on disk. */
export class DiskCachePlugin {
  /** `releases` names the code that builds. A cache that other code wrote is not used. */
  constructor(
    private readonly options: FileCacheOptions,
    private readonly releases: string[],
  ) {}

  apply(compiler: Compiler): void {
    const session = new Session(compiler, this.options, this.releases);
    const { hooks } = compiler.cache;
    hooks.get.tapPromise(TAP, async (key, etag) => (await session.open()).get(key, etag));
    hooks.store.tapPromise(TAP, async (key, etag, value) => (await session.open()).set(key, etag, value));
    hooks.storeBuildDependencies.tapPromise(TAP, async (requests) =>
      (await session.open()).dependOn(requests),
    );
    hooks.beginIdle.tap(TAP, () => session.saveWhenIdle());
    hooks.endIdle.tap(TAP, () => session.stopWaiting());
    hooks.shutdown.tapPromise(TAP, () => session.save());
    // After other plugins' taps, which may write files that the build then reads. Child compilers inherit the tap.
    compiler.hooks.beforeCompile.tapPromise(
      { name: NAME, stage: Infinity },
      async () => void (await session.open()),
    );
    compiler.hooks.thisCompilation.tap(NAME, () => session.beginBuild());
    compiler.hooks.afterCompile.tap(NAME, (compilation) => session.endBuild(compilation));
  }
}

/** One compiler's use of its cache folder. */
class Session {
  private readonly createdAt = Date.now();
  private opening: Promise<DiskStore> | undefined;
  private store: DiskStore | undefined;
  private modules: StoredModules | undefined;
  private timer: NodeJS.Timeout | undefined;
  private hasSaved = false;

  constructor(
    private readonly compiler: Compiler,
    private readonly options: FileCacheOptions,
    private readonly releases: string[],
  ) {}

  open(): Promise<DiskStore> {
    return (this.opening ??= this.timed("open", () => this.load()));
  }

  beginBuild(): void {
    this.modules?.beginBuild(this.compiler, Date.now());
  }

  endBuild(compilation: Compilation): void {
    this.modules?.endBuild(compilation);
    logReport(compilation);
  }

  saveWhenIdle(): void {
    const {
      idleTimeout = 0,
      idleTimeoutForInitialStore = 0,
      idleTimeoutAfterLargeChanges = 0,
    } = this.options;
    const isLarge = (this.store?.unsavedCount ?? 0) >= LARGE_CHANGE;
    const delay = Math.min(
      idleTimeout,
      this.hasSaved ? Infinity : idleTimeoutForInitialStore,
      isLarge ? idleTimeoutAfterLargeChanges : Infinity,
    );
    this.stopWaiting();
    this.store?.release();
    this.timer = setTimeout(() => void this.save(), Math.min(delay, 2 ** 31 - 1)).unref();
  }

  stopWaiting(): void {
    clearTimeout(this.timer);
  }

  async save(): Promise<void> {
    this.stopWaiting();
    this.hasSaved = true;
    await this.timed("save", async () => this.store?.save());
  }

  private async load(): Promise<DiskStore> {
    const { compiler, options } = this;
    const { managedPaths, unmanagedPaths, immutablePaths } = compiler;
    const logger = compiler.getInfrastructureLogger(LOGGER);
    const settings = Object.entries(cacheSettings(compiler, options, this.releases));
    const store = await openDiskStore({
      ...options,
      location: options.cacheLocation as string,
      root: compiler.context,
      // Copying is repaid only in a process that stays.
      allowCollectingMemory: options.allowCollectingMemory && compiler.watchMode,
      settings: Object.fromEntries(settings.map(([name, value]) => [name, fingerprintOf(value) ?? null])),
      snapshot: { ...compiler.options.snapshot, managedPaths, unmanagedPaths, immutablePaths },
      loadedAt: this.createdAt,
      warn: (message) => logger.warn(message),
      onSkipped: (key, reason) =>
        logger.log(`Not cached: ${compiler.requestShortener.shorten(key)}. ${reason}`),
    });
    store.dependOn(Object.values(options.buildDependencies ?? {}).flat());
    const setups = new ModuleSetups((fingerprint) =>
      createHash(options.hashAlgorithm)
        .update(store.paths.stringify(fingerprint))
        .digest("base64url")
        .slice(0, 16),
    );
    compiler.moduleStore = this.modules = new StoredModules(store, setups, options.verify === true);
    return (this.store = store);
  }

  private async timed<T>(label: string, work: () => Promise<T>): Promise<T> {
    const logger = this.options.profile ? this.compiler.getInfrastructureLogger(LOGGER) : undefined;
    logger?.time(label);
    const result = await work();
    logger?.timeEnd(label);
    return result;
  }
}

/** One line for each reason, with some of its modules. `bundler trace` lists them all. */
function logReport(compilation: Compilation): void {
  const report = compilation.compiler.moduleStore?.reportOf(compilation);
  if (!report) return;
  const logger = compilation.getLogger(LOGGER);
  logger.log(`${report.hits} modules came from the cache, and ${report.misses.size} were built.`);
  const counts = new Map<string, { count: number; example: string }>();
  for (const [module, { text }] of report.misses) {
    const tally = counts.get(text) ?? {
      count: 0,
      example: module.readableIdentifier(compilation.requestShortener),
    };
    counts.set(text, tally);
    tally.count++;
  }
  for (const [text, { count, example }] of counts)
    logger.log(`${example}${count > 1 ? ` and ${count - 1} more` : ""}: ${text}`);
}
