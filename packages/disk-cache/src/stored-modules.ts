import { randomBytes } from "node:crypto";
import { join, sep } from "node:path";
import { type DiskStore, type Mark, type Reading, snapshots, type Versions } from "@bundler/cache";
import {
  type CacheReport,
  type Compilation,
  type ModuleStore,
  type NeedBuildContext,
  NormalModule,
} from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { loaderRequestInputs } from "@bundler/rebuilds";
import { PathSet } from "@bundler/watcher";
import { adoptResult, type BuildResult, differingParts, resultOf } from "./build-result";
import { describeMiss, type ModuleMiss } from "./misses";
import type { ModuleSetups } from "./module-setup";
import { StoredOutput } from "./stored-output";

interface StoredModule {
  /** Tells this build of the module from every other. */
  build: string;
  marks: Mark[];
  sharedValues: string;
  /** Only for a module that may hold the names of files. */
  naming: string | undefined;
  result: BuildResult;
}

/** A module that is being built. */
interface Wanted {
  /** From before the build, in which plugins may add loaders. */
  etag: string;
  /** What the cache would have given, while it is being verified. */
  expected?: BuildResult;
}

interface Ledger extends CacheReport {
  builds: Map<Module, string>;
  output?: StoredOutput | false;
}

const { perform, isUnsure, Versions: VersionsClass } = snapshots();

/** Keeps the modules that are made from files. Others, such as contexts and externals, are cheaper to build than to check. */
export class StoredModules implements ModuleStore {
  private readonly ledgers = new WeakMap<Compilation, Ledger>();
  private readonly wanted = new WeakMap<Module, Wanted>();
  private readonly session = randomBytes(8).toString("base64url");
  private buildCount = 0;
  private versions!: Versions;
  private startTime = 0;

  constructor(
    private readonly store: DiskStore,
    private readonly setups: ModuleSetups,
    private readonly verifies: boolean,
  ) {}

  /** Child compilations share their parent's view of the files. */
  beginBuild(classes: Compilation["compiler"], startTime: number): void {
    this.versions = new VersionsClass(classes, this.store.hashes);
    this.startTime = startTime;
  }

  reportOf(compilation: Compilation): Ledger {
    let ledger = this.ledgers.get(compilation);
    if (!ledger) this.ledgers.set(compilation, (ledger = { hits: 0, misses: new Map(), builds: new Map() }));
    return ledger;
  }

  outputOf(compilation: Compilation): StoredOutput | undefined {
    const ledger = this.reportOf(compilation);
    ledger.output ??=
      StoredOutput.suits(compilation) &&
      new StoredOutput(this.store, compilation, ledger.builds, this.setups.namingOf(compilation));
    return ledger.output || undefined;
  }

  endBuild(compilation: Compilation): void {
    const { output } = this.reportOf(compilation);
    if (output) output.keep();
  }

  restore(module: Module, context: NeedBuildContext, callback: (restored: boolean) => void): void {
    if (!isStorable(module)) return callback(false);
    const { compilation } = context;
    const etag = this.setups.etagOf(module);
    const miss = (reason: ModuleMiss, expected?: BuildResult): void => {
      this.wanted.set(module, { etag, expected });
      this.reportOf(compilation).builds.delete(module);
      this.noteMiss(module, compilation, reason);
      callback(false);
    };
    const hidden = this.setups.hiddenOptionOf(module);
    if (hidden) {
      this.noteMiss(module, compilation, { code: "hidden-option", subject: hidden });
      return callback(false);
    }
    // The watcher or a plugin has found a module out of date that is in use.
    if (module.buildInfo.cacheable !== undefined) return miss({ code: "outdated" });
    perform(this.find(module, compilation, etag), compilation.compiler.files, (error, found) => {
      if (!found) return miss({ code: "unreadable", subject: error?.message });
      if ("code" in found) return miss(found);
      if (this.verifies) return miss({ code: "verifying" }, found.result);
      adoptResult(module, found.result);
      if (module.loaders.length > 0) watchMarks(module, found.marks);
      module.needBuild(context, (fault, needed) => {
        if (fault || needed) return miss({ code: "outdated" });
        const ledger = this.reportOf(compilation);
        ledger.hits++;
        ledger.builds.set(module, found.build);
        callback(true);
      });
    });
  }

  keep(built: Module, compilation: Compilation, callback: () => void): void {
    const wanted = this.wanted.get(built);
    if (!wanted) return callback();
    this.wanted.delete(built);
    const module = built as NormalModule;
    const { buildInfo } = module;
    const result = resultOf(module);
    if (wanted.expected) verify(module, compilation, wanted.expected, result);
    if (module.getNumberOfErrors() > 0 || !buildInfo.cacheable) {
      this.noteMiss(module, compilation, { code: buildInfo.cacheable ? "failed" : "not-cacheable" });
      return callback();
    }
    // A module that comes from the cache runs no loader, so nothing else would notice that their requests lead elsewhere.
    const asked = loaderRequestInputs(module, compilation);
    // A resolver lists the folders above the project too, which another checkout may lack.
    const isAbove = (path: string): boolean =>
      join(compilation.compiler.context, sep).startsWith(join(path, sep));
    const paths = {
      files: union(buildInfo.fileDependencies, asked && [...asked.files].filter((path) => !isAbove(path))),
      folders: union(buildInfo.contextDependencies, asked?.folders),
      missing: union(buildInfo.missingDependencies, asked?.missing),
    };
    const { module: forFiles, contextModule: forFolders } = compilation.options.snapshot;
    const marking = this.versions.mark(paths, this.startTime, forFiles ?? {}, forFolders);
    perform(marking, compilation.compiler.files, (_, marks) => {
      if (!marks) return callback();
      // A loader comes by them through the files that it emits and the modules that it runs.
      const mayHoldFileNames =
        module.loaders.length > 0 && (buildInfo.assets !== undefined || asked !== undefined);
      const build = this.session + this.buildCount++;
      this.reportOf(compilation).builds.set(module, build);
      this.store.dependOn(buildInfo.buildDependencies ?? []);
      this.store.set(keyOf(module, compilation), wanted.etag, {
        build,
        marks,
        sharedValues: this.setups.sharedValuesOf(compilation),
        naming: mayHoldFileNames ? this.setups.namingOf(compilation) : undefined,
        result,
      } satisfies StoredModule);
      callback();
    });
  }

  private *find(
    module: NormalModule,
    compilation: Compilation,
    etag: string,
  ): Reading<StoredModule | ModuleMiss> {
    let firstMiss: ModuleMiss | undefined;
    for (const candidate of this.store.candidates<StoredModule>(keyOf(module, compilation), etag)) {
      if (candidate.miss) {
        firstMiss ??= candidate.miss;
        continue;
      }
      const change = yield* this.versions.findChange(candidate.value.marks);
      const miss = change ? missFor(change) : this.compareValues(compilation, candidate.value);
      firstMiss ??= miss;
      if (miss) continue;
      candidate.use();
      return candidate.value;
    }
    return firstMiss ?? { code: "not-stored" };
  }

  /** `needBuild` would find a changed value too, but too late to try another stored version, and without its name. */
  private compareValues(
    compilation: Compilation,
    { sharedValues, naming, result }: StoredModule,
  ): ModuleMiss | undefined {
    if (sharedValues !== this.setups.sharedValuesOf(compilation))
      return { code: "value-changed", subject: "the set of defined names" };
    if (naming && naming !== this.setups.namingOf(compilation))
      return { code: "value-changed", subject: "`output.publicPath` or a template for file names" };
    for (const [name, version] of result.buildInfo.valueDependencies ?? []) {
      if (typeof version === "string" && version !== compilation.valueCacheVersions.get(name))
        return { code: "value-changed", subject: `the value of "${name.replace(/^defined /, "")}"` };
    }
    return undefined;
  }

  private noteMiss(module: Module, compilation: Compilation, miss: ModuleMiss): void {
    const described = describeMiss(miss, (path) => compilation.requestShortener.shorten(path));
    this.reportOf(compilation).misses.set(module, described);
  }
}

/** A subclass that builds in its own way may keep its results anywhere. */
function isStorable(module: Module): module is NormalModule {
  const { build, needBuild } = NormalModule.prototype;
  return module.build === build && module.needBuild === needBuild;
}

function union(
  own: Iterable<string> | undefined,
  more: Iterable<string> | undefined,
): Iterable<string> | undefined {
  return more ? new Set([...(own ?? []), ...more]) : own;
}

/** A watcher has to hear of all that the stored module was checked against. */
function watchMarks({ buildInfo }: NormalModule, marks: readonly Mark[]): void {
  const lists = {
    file: "fileDependencies",
    folder: "contextDependencies",
    missing: "missingDependencies",
  } as const;
  for (const [kind, path] of marks) (buildInfo[lists[kind]] ??= new PathSet()).add(path);
}

function keyOf(module: Module, compilation: Compilation): string {
  return `${compilation.compilerPath}module|${module.identifier()}`;
}

function missFor(change: Mark): ModuleMiss {
  return { code: isUnsure(change) ? "changed-during-build" : "file-changed", subject: change[1] };
}

function verify(module: Module, compilation: Compilation, stored: BuildResult, fresh: BuildResult): void {
  let parts: string[];
  try {
    parts = differingParts(stored, fresh);
  } catch {
    parts = ["result"];
  }
  if (parts.length === 0) return;
  const name = module.readableIdentifier(compilation.requestShortener);
  compilation.errors.push(
    new Diagnostic(
      `The cached ${name} differs from a fresh build, in its ${parts.includes("source") ? "source" : parts.join(", ")}.`,
      {
        code: "cache-mismatch",
        module,
        hint:
          "A loader or a plugin reads something that it doesn't declare. " +
          "It should call addDependency() or cacheable(false); " +
          "or list the input in cache.buildDependencies or cache.version.",
      },
    ),
  );
}
