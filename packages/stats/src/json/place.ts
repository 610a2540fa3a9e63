import { type Compilation, NormalModule } from "@bundler/compiler";
import {
  codeFrame,
  type Diagnostic,
  findPlace,
  LineIndex,
  type Place,
  type RealLocation,
  type SourceLocation,
} from "@bundler/diagnostics";
import type { Module, RequestShortener } from "@bundler/module-graph";

/** `loader` names the one that threw or emitted it. */
type Placed = Pick<Diagnostic, "loc" | "range" | "file"> & { loader?: string };

export interface ProblemPlace {
  loc?: SourceLocation;
  /** The file, with a line and column if those of the user's file are known. */
  place: string;
  frame?: string;
}

export function placeOf(
  problem: Placed,
  module: Module,
  compilation: Compilation,
  shortener: RequestShortener,
): ProblemPlace {
  const name = shortener.shorten(module.nameForCondition()) ?? module.readableIdentifier(shortener);
  const file = String(name).replace(/^\.\//, "");
  const loc = problem.loc ?? (problem.range && module.locate(problem.range));
  const isReal = typeof loc === "object" && "start" in loc && loc.start;
  const found = isReal ? new UsersFile(module, compilation).find(loc, problem) : undefined;
  if (!found) return { loc, place: file };
  return { loc, place: `${file}:${found.line}:${found.column + 1}`, frame: codeFrame(found) || undefined };
}

/** Leads from a module's source, which is what its loaders gave, to the file that the user wrote. */
export class UsersFile {
  /** Absent if the loaders made the module from no file. */
  readonly text: string | undefined;
  private readonly generated: string | undefined;
  private readonly loaders: NormalModule["loaders"];
  private readonly map: object | null | undefined;

  constructor(
    module: Module,
    private readonly compilation: Compilation,
  ) {
    const source = module.originalSource();
    this.generated = source?.source().toString();
    this.loaders = (module as Partial<NormalModule>).loaders ?? [];
    const isChanged = UsersFile.differsFromSource(module);
    this.map =
      NormalModule.getCompilationHooks(compilation).translationMap.call(module) ??
      (isChanged ? source?.map() : undefined);
    this.text = isChanged ? readUsersFile(module, compilation) : this.generated;
  }

  static differsFromSource(module: Module): boolean {
    return Boolean((module as Partial<NormalModule>).loaders?.length || module.buildInfo?.isTranslated);
  }

  /** Gives nothing for code that a loader or the translation added. */
  find(loc: RealLocation, problem: Pick<Placed, "loader" | "file"> = {}): Place | undefined {
    const { generated: text, text: written, map, loaders } = this;
    if (loaders.length === 0) {
      const place = findPlace({ text, loc, map });
      return map && place?.source === undefined ? undefined : place;
    }
    if (written === undefined) return undefined;
    // A loader names a place in its input, which is the file only for the one that runs first.
    if (problem.loader !== undefined) {
      const isFirst = problem.loader === this.compilation.requestShortener.shorten(loaders.at(-1)?.loader);
      return isFirst || written === text ? findPlace({ text: written, loc }) : undefined;
    }
    // A type checker names the file, and counts its lines. Its columns may count from 1, so nothing is marked.
    if (problem.file) return findPlace({ loc });

    // A map leads only as far back as the loaders have passed one on.
    const mapped = findPlace({ text, loc, map });
    if (mapped?.lineText === undefined) return undefined;
    const isRight = new LineIndex(written).line(mapped.line) === mapped.lineText;
    return isRight ? mapped : findAgain(findPlace({ text, loc }) as Place, text ?? "", written);
  }
}

/**
 * Looks in the user's file for the same line, else for the marked text, else for the string in that. A text that is
 * there several times is taken only if the loaders' output has it as often.
 */
function findAgain(place: Place, generated: string, written: string): Place | undefined {
  const { line, lineText = "", column, length } = place;
  const marked = lineText.slice(column, column + length);
  const lineStart = generated.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  // Loaders change a string's quotes, and CSS may have none.
  const unify = (text: string) => text.replaceAll("'", '"');
  const find = (text: string, start: number) => {
    if (text.length < 2) return undefined;
    const [theirs, ours] = [generated, written].map((whole) => offsetsOf(unify(text), unify(whole)));
    if (ours.length === 1) return ours[0];
    return ours.length === theirs.length ? ours[theirs.indexOf(lineStart + start)] : undefined;
  };
  const indent = lineText.length - lineText.trimStart().length;
  const sameLine = find(lineText.trim(), indent);
  let start = sameLine === undefined ? find(marked, column) : sameLine + column - indent;
  let text = marked;
  if (start === undefined) {
    text = /["']([^"']+)["']/.exec(marked)?.[1] ?? "";
    start = find(text, column + marked.indexOf(text));
  }
  return start === undefined ? undefined : findPlace({ text: written, range: [start, start + text.length] });
}

function offsetsOf(part: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) offsets.push(at);
  return offsets;
}

function readUsersFile(module: Module, { inputFileSystem }: Compilation): string | undefined {
  try {
    const file = (module as NormalModule).resourceResolveData?.path || module.nameForCondition();
    const files = inputFileSystem as { readFileSync?(path: string): Buffer };
    return files
      .readFileSync?.(file as string)
      .toString()
      .replace(/^\uFEFF/, "");
  } catch {
    // Loaders can make a module from no file.
    return undefined;
  }
}
