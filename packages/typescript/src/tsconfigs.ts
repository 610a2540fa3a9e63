import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Diagnostic, LineIndex } from "@bundler/diagnostics";
import { decodeText } from "@bundler/resolver";
import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigJsonResolved,
} from "get-tsconfig";
import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";

export type CompilerOptions = TsConfigJson.CompilerOptions;

/** The settings of a source file, and the paths that a change to them would show in. */
export interface Settings {
  compilerOptions: CompilerOptions;
  files: readonly string[];
  missing: readonly string[];
  /** The paths that a request may stand for, in order. */
  mapPath?: ((request: string) => string[]) | null;
}

interface Project {
  config: TsConfigJsonResolved;
  /** The file, and those that it extends. */
  files: string[];
  includes(file: string): boolean;
  mapPath: Settings["mapPath"];
}

interface Search {
  found: string | undefined;
  missing: string[];
}

const READ = /^readFileSync:(.*):utf-?8$/s;

/** Finds the `tsconfig.json` that governs a file. It reads each once, so it serves one build. */
export class Tsconfigs {
  private readonly searches = new Map<string, Search>();
  private readonly projects = new Map<string, Project>();
  private readonly settings = new Map<string, Settings>();

  settingsFor(file: string): Settings {
    let settings = this.settings.get(file);
    if (!settings) this.settings.set(file, (settings = this.findSettings(file)));
    return settings;
  }

  /** The settings of one config, whatever files it includes. */
  settingsOf(config: string): Settings {
    const project = this.project(config);
    return { compilerOptions: project.config.compilerOptions ?? {}, files: project.files, missing: [] };
  }

  /** As in an editor: the nearest config, unless a project that it refers to includes the file. */
  private findSettings(file: string): Settings {
    const { found, missing } = this.search(dirname(file));
    if (!found) return { compilerOptions: {}, files: [], missing };
    const paths = new Set([found]);
    const files: string[] = [];
    let owner = this.project(found);
    for (const path of paths) {
      const project = this.project(path);
      files.push(...project.files);
      if (path !== found && project.includes(file)) {
        owner = project;
        break;
      }
      for (const reference of project.config.references ?? []) paths.add(referredFile(path, reference.path));
    }
    return { compilerOptions: owner.config.compilerOptions ?? {}, files, missing, mapPath: owner.mapPath };
  }

  private search(folder: string): Search {
    let search = this.searches.get(folder);
    if (search) return search;
    const path = join(folder, "tsconfig.json");
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) search = { found: path, missing: [] };
    else {
      // An installed package doesn't follow the project's settings.
      const isTop = dirname(folder) === folder || /[\\/]node_modules$/.test(folder);
      const above = isTop ? undefined : this.search(dirname(folder));
      search = { found: above?.found, missing: [path, ...(above?.missing ?? [])] };
    }
    this.searches.set(folder, search);
    return search;
  }

  private project(path: string): Project {
    let project = this.projects.get(path);
    if (!project) this.projects.set(path, (project = readProject(path)));
    return project;
  }
}

function referredFile(from: string, reference: string): string {
  const path = resolve(dirname(from), reference);
  return path.endsWith(".json") ? path : join(path, "tsconfig.json");
}

/** A config that can't be used. `files` are those to watch for a repair. */
export class TsconfigError extends Diagnostic {
  constructor(
    message: string,
    readonly files: string[],
  ) {
    super(message, { code: "invalid-tsconfig" });
  }
}

function readProject(path: string): Project {
  const reads = new Reads();
  try {
    const config = parseTsconfig(path, reads);
    // Unlike tsc, we also translate the JSX of JavaScript files.
    const withScripts = { ...config, compilerOptions: { ...config.compilerOptions, allowJs: true } };
    const matches = createFilesMatcher({ path, config: withScripts }, true);
    // tsc reports a mapped path that lacks its "./", and then follows it all the same.
    for (const targets of Object.values(config.compilerOptions?.paths ?? {})) {
      targets.forEach(
        (target, index) => (targets[index] = /^\.|^\/|^\w:/.test(target) ? target : `./${target}`),
      );
    }
    const mapPath = createPathsMatcher({ path, config });
    return { config, files: reads.files, mapPath, includes: (file) => matches(file) !== undefined };
  } catch (error) {
    const message = `${path} can't be used: ${reads.fault ?? (error as Error).message}`;
    throw new TsconfigError(message, [path, ...reads.files]);
  }
}

/** get-tsconfig asks its cache before it reads a file. Answering there lets us decode, check and record each. */
class Reads extends Map<string, string> {
  readonly files: string[] = [];
  fault: string | undefined;

  override get(key: string): string | undefined {
    const file = READ.exec(key)?.[1];
    if (!file) return super.get(key);
    const { text } = decodeText(readFileSync(file));
    this.files.push(resolve(file));
    const errors: ParseError[] = [];
    parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length === 0) return text;
    const { line, column = 0 } = new LineIndex(text).positionAt(errors[0].offset);
    const problem = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new Error((this.fault = `${problem} at ${file}:${line}:${column + 1}`));
  }
}
