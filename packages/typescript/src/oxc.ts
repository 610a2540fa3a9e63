import type { OxcError, TransformOptions, TransformResult } from "oxc-transform" with {
  "resolution-mode": "import",
};
import { HELPERS } from "./own-modules";

export type { OxcError, TransformOptions, TransformResult };

const NOT_ASCII = /\P{ASCII}/gu;

let oxc: typeof import("oxc-transform", { with: { "resolution-mode": "import" } }) | undefined;

/** oxc is an ES module, which not every host can load on the spot. Returns nothing if it is there already. */
export function loadTranspiler(): Promise<void> | undefined {
  return oxc ? undefined : import("oxc-transform").then((loaded) => void (oxc = loaded));
}

/** oxc's own result, with requests for helpers that a build can resolve. */
export function runOxc(filename: string, text: string, options: TransformOptions): TransformResult {
  oxc ??= require("oxc-transform") as NonNullable<typeof oxc>;
  // oxc prints `</script` with a backslash, which the tag of a template would see.
  const plugins = { taggedTemplateEscape: true, ...options.plugins };
  const { code, map, errors, helpersUsed } = oxc.transformSync(filename, text, { ...options, plugins });
  return {
    code: withEscapes(withOwnHelpers(code, Object.values(helpersUsed)), text),
    map,
    // The bundle wraps a module that has top-level await, and links names that are strings itself.
    errors: errors.filter(
      ({ message }) => !/^(?:Top-level await is|Arbitrary module .* are) not av/.test(message),
    ),
    helpersUsed,
  };
}

/** Lowered code calls helpers from a package that the project doesn't have. */
function withOwnHelpers(code: string, requests: string[]): string {
  for (const request of requests) {
    code = code.replace(`"${request}"`, `"${HELPERS}${request.slice(request.lastIndexOf("/") + 1)}"`);
  }
  return code;
}

/** oxc prints `"\xe9"` and `&eacute;` as the character, which a page in another encoding than UTF-8 would misread. */
function withEscapes(code: string, text: string): string {
  if (Buffer.byteLength(code) === code.length) return code;
  const written = new Set(text.match(NOT_ASCII));
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(NOT_ASCII, (character) =>
    written.has(character) ? character : character.replace(/[^]/g, escape),
  );
}
