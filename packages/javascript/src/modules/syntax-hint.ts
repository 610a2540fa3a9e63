import { extname } from "node:path";
import type { NormalModule } from "@bundler/compiler";
import type { Diagnostic } from "@bundler/diagnostics";
import { kindOf, parseResource, type RequestShortener } from "@bundler/module-graph";

/** The likely cause of a syntax error in a script, where that lies in the config. */
export function syntaxHint(
  fault: Diagnostic,
  module: NormalModule,
  shortener: RequestShortener,
): string | undefined {
  if (fault.code !== "syntax-error" || kindOf(module) !== "javascript") return undefined;
  const extension = extname(parseResource(module.getResource()).path);
  const { descriptionFileData, descriptionFilePath } = module.resourceResolveData ?? {};
  const text = module.originalSource()?.source().toString() ?? "";
  if (module.type === "javascript/dynamic" && /^(?:import|export)\b/.test(text.slice(fault.range?.[0]))) {
    if (extension === ".cjs") return "A .cjs file is CommonJS. Rename it to .mjs, or use require().";
    if (descriptionFileData?.type === "commonjs" && descriptionFilePath) {
      return `The file is CommonJS because ${shortener.shorten(descriptionFilePath)} has "type": "commonjs". Change that, or rename the file to .mjs.`;
    }
  }
  if (module.buildInfo.isTranslated) return undefined;
  if (module.loaders.length > 0) {
    const names = module.loaders.map(({ loader }) => shortener.shorten(loader)).join(", ");
    return `The fault is in the code that ${names} gave. It may need one more loader to become JavaScript.`;
  }
  if (extension === ".wasm") return "Set `experiments.asyncWebAssembly: true` to import WebAssembly.";
  if (/^(?:\.[cm]?js)?$/.test(extension)) {
    const isTag = /^<[a-z>]/i.test(text.slice(fault.range?.[0]));
    return isTag && extension
      ? "JSX is understood in .jsx and .tsx files. Rename this one, or give it a loader."
      : undefined;
  }
  if (/^\.(?:s[ac]ss|less|styl)$/.test(extension)) {
    return `No rule handles ${extension} files. Add one with its loader and \`type: "css/auto"\`.`;
  }
  return `No rule handles ${extension} files, so this one was read as JavaScript. Give it a loader or a \`type\` in \`module.rules\`.`;
}
