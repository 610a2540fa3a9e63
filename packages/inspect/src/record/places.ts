import type { Compilation } from "@bundler/compiler";
import type { Range, SourceLocation } from "@bundler/diagnostics";
import type { Dependency, Module } from "@bundler/module-graph";
import { UsersFile } from "@bundler/stats";

/** Turns places in modules' sources into places in the files that the user wrote. */
export class Places {
  /** Questions about one module come together, and its map is large. */
  private last: { module: Module; file: UsersFile } | undefined;

  constructor(private readonly compilation: Compilation) {}

  /** Gives nothing for a request that a loader or the translation added. */
  lineOfRequest(
    module: Module,
    dependency: { loc?: Dependency["loc"]; request?: string },
  ): number | undefined {
    const { loc, request = "" } = dependency;
    if (!isReal(loc)) return undefined;
    const file = this.fileOf(module);
    if (!file) return loc.start.line;
    // A map may put added code at the statement beside it. Loaders prefix requests, and make them relative.
    const path = request.replace(/^.*!|\?.*/g, "").replace(/^\.\//, "");
    if (!file.text?.includes(path)) return undefined;
    return file.find(loc)?.line ?? onlyLineWith(path, file.text);
  }

  /** Without a line, the text is generated code. */
  statementAt(module: Module, range: Range): { line?: number; text: string } {
    const loc = module.locate(range);
    const text = String(module.originalSource()?.source() ?? "").slice(...range);
    if (!isReal(loc)) return { text };
    const file = this.fileOf(module);
    if (!file) return { line: loc.start.line, text };
    const place = file.find(loc);
    return { line: place?.line, text: place?.lineText?.trim() ?? text };
  }

  private fileOf(module: Module): UsersFile | undefined {
    if (!UsersFile.differsFromSource(module)) return undefined;
    if (this.last?.module !== module) this.last = { module, file: new UsersFile(module, this.compilation) };
    return this.last.file;
  }
}

function isReal(loc: SourceLocation | undefined): loc is Extract<SourceLocation, { start: object }> {
  return typeof loc === "object" && "start" in loc && loc.start !== undefined;
}

function onlyLineWith(part: string, text: string): number | undefined {
  const at = text.indexOf(part);
  return part && at === text.lastIndexOf(part) ? text.slice(0, at).split("\n").length : undefined;
}
