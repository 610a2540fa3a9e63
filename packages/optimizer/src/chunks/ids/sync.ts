import { compareStrings, type ModuleId } from "@bundler/chunks";
import type { Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { moduleIdSpace } from "./id-space";
import type { SyncIdOptions } from "./plugins";

const NAME = "SyncModuleIdsPlugin";

/** `read` only reads, `create` only writes, `merge` does both, and `update` also drops unused ids. */
export function syncModuleIds(compiler: Compiler, options: SyncIdOptions): void {
  const { path, test, mode = "merge", context = compiler.context } = options;
  const nameOf = (module: Module): string | null => module.libIdent({ context });
  const files = () => compiler.intermediateFileSystem;
  let ids = new Map<string, ModuleId>();

  if (mode !== "create") {
    compiler.hooks.readRecords.tapAsync(NAME, (done) => {
      files().readFile(path, (error, content) => {
        if (error) return done(error.code === "ENOENT" ? undefined : error);
        try {
          ids = new Map(Object.entries(JSON.parse(String(content))));
        } catch (cause) {
          return done(new Diagnostic(`The module ids in ${path} are not valid JSON.`, { cause }));
        }
        done();
      });
    });
  }

  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.reviveModules.tap(NAME, () => {
      if (mode === "create") return;
      const space = moduleIdSpace(compilation, test);
      for (const module of space.pending) {
        const id = ids.get(nameOf(module) ?? "");
        if (id == null || space.claim(module, id)) continue;
        const message = `The id ${id}, which ${path} gives this module, is taken.`;
        compilation.errors.push(new Diagnostic(message, { code: "id-conflict", module }));
      }
    });
    compilation.hooks.recordModules.tap(NAME, () => {
      if (mode === "read") return;
      if (mode !== "merge") ids = new Map();
      for (const module of compilation.modules) {
        const id = compilation.chunkGraph.getModuleId(module);
        const name = id !== null && (!test || test(module)) && nameOf(module);
        if (name) ids.set(name, id);
      }
    });
  });

  if (mode !== "read") {
    compiler.hooks.emitRecords.tapAsync(NAME, (done) => {
      const sorted = [...ids].sort(([a], [b]) => compareStrings(a, b));
      files().writeFile(path, JSON.stringify(Object.fromEntries(sorted)), (error) => done(error));
    });
  }
}
