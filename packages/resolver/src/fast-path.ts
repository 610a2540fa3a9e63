import { basename, dirname, isAbsolute, sep } from "node:path";
import { type Folder, type FolderTree, DECLINED } from "./folders";
import type { InputFiles } from "./input-files";
import { Search } from "./search";
import { planSearch, type SearchPlan } from "./search-plan";
import { Trail } from "./trail";
import type { Resolution, ResolveOptions, ResolvePart } from "./types";

/** A request that was resolved at once. Answers are shared, so nobody may change one. */
export interface Answer {
  /** The path and query as one string, with `\0` before any `#` or `?` in the path. */
  readonly resource: string | false;
  readonly resolution: Resolution;
  readonly trail: Trail;
}

export type FastPath = (directory: string, request: string) => Answer | undefined;

/** Fragments, subpath imports, escapes, URLs and Windows paths. */
const NOT_PLAIN = /[#\0\\:]|^\?|^$/;

export function createFastPath(
  options: ResolveOptions,
  files: InputFiles,
  part?: ResolvePart,
): FastPath | undefined {
  if (part) {
    if (options.plugins?.length || options.resolveToContext) return undefined;
    const resolve = part(options);
    return cached(files, (tree, directory, request) => {
      let found;
      try {
        found = resolve(directory, request);
      } catch {
        // Many resolvers throw for a request that they can't find.
        return undefined;
      }
      return answerFromPart(tree, found);
    });
  }
  const plan = planSearch(options);
  return plan && cached(files, (tree, directory, request) => search(plan, tree, directory, request));
}

function cached(
  files: InputFiles,
  find: (tree: FolderTree, directory: string, request: string) => Answer | undefined,
): FastPath {
  let { tree } = files;
  let directories = new Map<string, Map<string, Answer | null>>();
  return (directory, request) => {
    if (tree !== files.tree) {
      tree = files.tree;
      directories = new Map();
    }
    let answers = directories.get(directory);
    if (!answers) directories.set(directory, (answers = new Map()));
    let answer = answers.get(request);
    if (answer === undefined) {
      try {
        answer = find(tree, directory, request) ?? null;
      } catch (error) {
        // enhanced-resolve meets a failure of the file system too, and reports it.
        if (error !== DECLINED && !(error as NodeJS.ErrnoException).syscall) throw error;
        answer = null;
      }
      answers.set(request, answer);
    }
    return answer ?? undefined;
  };
}

function search(plan: SearchPlan, tree: FolderTree, directory: string, request: string): Answer | undefined {
  const mark = request.indexOf("?");
  const path = mark < 0 ? request : request.slice(0, mark);
  const query = mark < 0 ? "" : request.slice(mark);
  if (NOT_PLAIN.test(path) || /[#\0]/.test(query) || directory.includes("\0") || !isAbsolute(directory))
    return undefined;
  // An `exports` field sees the query as part of the subpath.
  if (query && !/^\.{0,2}\//.test(path)) return undefined;

  const attempt = new Search(plan, tree, tree.at(directory));
  const found = attempt.request(path, plan.fullySpecified);
  if (!found) return undefined;
  const { folder, name } = found;
  const file = plan.symlinks ? folder.realPathOf(name) : folder.prefix + name;
  if (file !== folder.prefix + name) {
    attempt.trail.followLinks(tree, folder.prefix + name);
    attempt.trail.probe(tree.at(dirname(file)), basename(file));
  }
  return answerFor(withPackage({ path: file, query, fragment: "" }, folder, name), attempt.trail);
}

function answerFromPart(tree: FolderTree, found: Resolution | undefined): Answer | undefined {
  if (!found) return undefined;
  const { path, query = "", fragment = "" } = found;
  const trail = new Trail();
  if (path === false) return { resource: false, resolution: found, trail };
  const folder = tree.at(dirname(path));
  trail.probe(folder, basename(path));
  trail.probeUpwards(folder, "package.json");
  return answerFor(withPackage({ path, query, fragment }, folder, basename(path)), trail);
}

function withPackage({ path, query, fragment }: Resolution, folder: Folder, name: string): Resolution {
  const { packageFile } = folder;
  const inner = packageFile && folder.prefix.slice(packageFile.folder.prefix.length);
  return {
    path,
    query,
    fragment,
    descriptionFileData: packageFile?.data,
    descriptionFilePath: packageFile?.path,
    descriptionFileRoot: packageFile?.folder.path,
    relativePath:
      inner === undefined ? undefined : `./${sep === "/" ? inner : inner.replaceAll(sep, "/")}${name}`,
  };
}

function answerFor(resolution: Resolution, trail: Trail): Answer {
  return { resource: resourceOf(resolution), resolution, trail };
}

export function resourceOf({ path, query = "", fragment = "" }: Resolution): string {
  return `${String(path).replaceAll("?", "\0?")}${query}`.replaceAll("#", "\0#") + fragment;
}
