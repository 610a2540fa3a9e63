import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Options } from "../types";
import { isHandledByRules } from "./handled";

const PAGE = /\.html$/i;
const PAGES = ["./index.html", "./src/index.html"];
const SCRIPT_SOURCE = /<script\b[^>]*\ssrc\s*=\s*["']?([^"'\s>?#]+)/gi;

export function fillEntries(options: Options): void {
  const { entry, context } = options;
  if (typeof entry === "function") return;
  for (const [name, description] of Object.entries(entry)) {
    const requests = (description.import ??= [defaultPage(options) ?? "./src"]);
    const pages = requests.filter((request) => PAGE.test(request));
    if (pages.length < 2 || !buildsPages(options)) continue;
    // Pages can't share an entry, so each gets one that is named for its path.
    delete entry[name];
    for (const page of pages) {
      const path = relative(context, resolve(context, page)).replaceAll("\\", "/");
      const others = requests.filter((request) => !pages.includes(request));
      entry[path.replace(/^(?:\.\.\/)*(?:src\/)?/, "").replace(PAGE, "")] = {
        ...description,
        import: [...others, page],
      };
    }
  }
}

function buildsPages({ experiments: { html }, module }: Options): boolean {
  return html === true || (html !== false && !isHandledByRules(module.rules, "file.html"));
}

/** Beside `src/index.js`, a page that loads no source file is a plugin's template, or loads the output. */
function defaultPage(options: Options): string | undefined {
  const { context, output, plugins } = options;
  const page = PAGES.find((path) => existsSync(join(context, path)));
  if (!page || !buildsPages(options)) return undefined;
  if (plugins.some((plugin) => plugin && /^Html\w*Plugin$/.test(plugin.constructor.name))) return undefined;
  const outputFolder = output.path ?? join(context, "dist");
  const isSource = ([, url]: string[]): boolean => {
    const file = join(url.startsWith("/") ? context : dirname(join(context, page)), url);
    const fromOutput = relative(outputFolder, file);
    return (fromOutput.startsWith("..") || isAbsolute(fromOutput)) && existsSync(file);
  };
  // Without its zero bytes, UTF-16 reads as ASCII does.
  const text = readFileSync(join(context, page), "utf8").replaceAll("\0", "");
  const hasScript = ["js", "ts", "tsx", "jsx"].some((extension) =>
    existsSync(join(context, `src/index.${extension}`)),
  );
  return !hasScript || [...text.matchAll(SCRIPT_SOURCE)].some(isSource) ? page : undefined;
}
