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
  const found = isReal ? findInUsersFile(problem, loc, module, compilation) : undefined;
  if (!found) return { loc, place: file };
  return { loc, place: `${file}:${found.line}:${found.column + 1}`, frame: codeFrame(found) || undefined };
}

/** A module's source is what its loaders gave, which the user has never seen. */
function findInUsersFile(
  problem: Placed,
  loc: RealLocation,
  module: Module,
  compilation: Compilation,
): Place | undefined {
  const source = module.originalSource();
  const text = source?.source().toString();
  const { loaders = [] } = module as Partial<NormalModule>;
  const isTransformed = loaders.length > 0 || module.buildInfo?.isTranslated;
  const map =
    NormalModule.getCompilationHooks(compilation).translationMap.call(module) ??
    (isTransformed ? source?.map() : undefined);
  if (loaders.length === 0) return findPlace({ text, loc, map });

  const written = readUsersFile(module, compilation);
  if (written === undefined) return undefined;
  // A loader names a place in its input, which is the file only for the one that runs first.
  if (problem.loader !== undefined) {
    const isFirst = problem.loader === compilation.requestShortener.shorten(loaders.at(-1)?.loader);
    return isFirst || written === text ? findPlace({ text: written, loc }) : undefined;
  }
  // A type checker names the file, and counts its lines. Its columns may count from 1, so nothing is marked.
  if (problem.file) return findPlace({ loc });

  // A map leads only as far back as the loaders have passed one on.
  const mapped = findPlace({ text, loc, map });
  if (mapped?.lineText === undefined) return undefined;
  const lines = new LineIndex(written);
  const isRight = lines.line(mapped.line) === mapped.lineText;
  return isRight ? mapped : findAgain(findPlace({ text, loc }) as Place, written, lines);
}

/** Looks in the user's file for the same line, or else for the marked text, if there is only one such. */
function findAgain(
  { lineText = "", column, length }: Place,
  written: string,
  lines: LineIndex,
): Place | undefined {
  const line = lineText.trim();
  const marked = lineText.slice(column, column + length);
  const only = (text: string) => {
    const at = text.length > 1 ? written.indexOf(text) : -1;
    return at >= 0 && at === written.lastIndexOf(text) ? at : undefined;
  };
  const lineStart = only(line);
  // Loaders change a string's quotes.
  const otherQuotes = marked.replace(/["']/g, (quote) => (quote === '"' ? "'" : '"'));
  const start =
    lineStart === undefined
      ? (only(marked) ?? only(otherQuotes))
      : lineStart + column - lineText.indexOf(line);
  if (start === undefined) return undefined;
  return findPlace({ text: written, loc: lines.locationOf([start, start + marked.length]) });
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
