import { codeFrame, findPlace } from "@bundler/diagnostics";
import { findBuiltFile } from "./build-middleware";
import { type Builds, statsOf } from "./builds";

interface Script {
  text: string;
  map?: string;
}

const FRAME = /((?:https?|webpack|webpack-internal):\/\/\S+):(\d+):(\d+)\)?$/gm;
const MAX_FRAMES = 20;

/** The first place in a stack that is the project's own, through source maps if there are any. Only the build is read. */
export function locateError(stack: string, builds: Builds): { place: string; frame: string } | undefined {
  for (const [, url, line, column] of [...stack.matchAll(FRAME)].slice(0, MAX_FRAMES)) {
    if (url.includes("/node_modules/")) continue;
    const script = url.startsWith("http") ? servedScript(url, builds) : evaluatedScript(url, builds);
    const found =
      script && findPlace({ ...script, loc: { start: { line: Number(line), column: Number(column) - 1 } } });
    if (found?.lineText === undefined || found.source?.includes("/node_modules/")) continue;
    const file = (found.source ?? url).replace(/^[\w-]+:\/\/(@[^/]*\/)?[^/]*\/(\.\/)?|\?.*/g, "");
    const place = found.source ? `${file}:${found.line}:${found.column + 1}` : `${file} (generated code)`;
    return { place, frame: codeFrame(found) };
  }
  return undefined;
}

function servedScript(url: string, builds: Builds): Script | undefined {
  const read = (address: URL) =>
    findBuiltFile(builds, decodeURIComponent(address.pathname))?.content.toString();
  const text = read(new URL(url));
  return text === undefined ? undefined : withMap(text, (name) => read(new URL(name, url)));
}

/** With an `eval` devtool, a module is one line of its chunk: a string that ends by naming itself. */
function evaluatedScript(url: string, { stats }: Builds): Script | undefined {
  for (const { compilation } of stats ? statsOf(stats) : []) {
    for (const { name, source } of compilation.getAssets()) {
      const chunk = /\.[cm]?js(\?|$)/.test(name) ? source.source().toString() : "";
      const at = chunk.indexOf(`sourceURL=${url}\\n`);
      if (at < 0) continue;
      const line = chunk.slice(chunk.lastIndexOf("\n", at), chunk.indexOf("\n", at));
      return withMap(JSON.parse(line.slice(line.indexOf('"'), line.lastIndexOf('"') + 1)), () => undefined);
    }
  }
  return undefined;
}

function withMap(text: string, readBeside: (name: string) => string | undefined): Script {
  const comment = "//# sourceMappingURL=";
  const at = text.lastIndexOf(comment);
  const name = at < 0 ? undefined : text.slice(at + comment.length).split("\n", 1)[0];
  if (!name?.startsWith("data:")) return { text, map: name && readBeside(name) };
  return { text, map: Buffer.from(name.slice(name.indexOf(",") + 1), "base64").toString() };
}
