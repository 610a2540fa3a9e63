import { fileURLToPath } from "node:url";
import { NormalModule, type Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";

const dataUrls = (): typeof import("./data-url") => require("./data-url");

/** Lets a request be a `data:` URL. Rules match it by `mimetype`. */
export class DataUriPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("DataUriPlugin", (compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.resolveForScheme.for("data").tap("DataUriPlugin", (found) => {
        Object.assign(found.data, dataUrls().parseDataUrl(found.resource));
        // The URL has no folder, and one module serves all its importers.
        found.context = compiler.context;
      });
      NormalModule.getCompilationHooks(compilation)
        .readResource.for("data")
        .tap("DataUriPlugin", ({ _module: { resource } }) => {
          const parts = dataUrls().parseDataUrl(resource);
          if (parts) return dataUrls().decodeDataUrl(parts);
          throw new Diagnostic(`The data URL "${resource.slice(0, 100)}" has no comma before its content.`, {
            code: "invalid-url",
          });
        });
    });
  }
}

/** Lets a request be a `file:` URL. It gives the same module as the file's path does. */
export class FileUriPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("FileUriPlugin", (_compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.resolveForScheme.for("file").tap("FileUriPlugin", (found) => {
        const url = new URL(found.resource);
        const path = fileURLToPath(url);
        const resource = path.replace(/[#?]/g, "\0$&") + url.search + url.hash;
        Object.assign(found, { path, query: url.search, fragment: url.hash, resource });
        return true;
      });
    });
  }
}
