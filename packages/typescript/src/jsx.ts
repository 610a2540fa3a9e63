import type { CompilerOptions } from "./tsconfigs";

/** How a file's JSX becomes calls. */
export type JsxSettings =
  | { runtime: "automatic"; importSource: string }
  | { runtime: "classic"; pragma: string; pragmaFrag: string };

type Pragmas = Partial<Record<string, string>>;

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const PRAGMA = /@(jsx(?:frag|importsource|runtime)?)[ \t]+([^\s*]+)/gi;
const TRANSLATED_BY_TSC = /^react(?:-jsx(?:dev)?)?$/i;

/**
 * Weighs a file's pragmas against its `tsconfig.json` as tsc does. The text comes back with its pragmas struck out and
 * its length unchanged, since oxc would read them again by other rules.
 */
export function readJsx(text: string, options: CompilerOptions): { text: string; jsx: JsxSettings } {
  const head = text.includes("@jsx") ? (LEADING_COMMENTS.exec(text)?.[0] ?? "") : "";
  if (!head) return { text, jsx: settingsOf({}, options) };
  const pragmas: Pragmas = {};
  for (const [comment] of head.matchAll(COMMENT)) {
    if (comment.startsWith("//") && TRANSLATED_BY_TSC.test(options.jsx ?? "")) continue;
    for (const [, name, value] of comment.matchAll(PRAGMA)) {
      const key = name.toLowerCase();
      // Of two, tsc takes the first factory, but the last runtime and source.
      if (key === "jsx" || key === "jsxfrag") pragmas[key] ??= value;
      else pragmas[key] = value;
    }
  }
  return {
    text: head.replaceAll(/@(?=jsx)/gi, " ") + text.slice(head.length),
    jsx: settingsOf(pragmas, options),
  };
}

function settingsOf(pragmas: Pragmas, options: CompilerOptions): JsxSettings {
  if (!isClassic(pragmas, options)) {
    return {
      runtime: "automatic",
      importSource: pragmas.jsximportsource ?? options.jsxImportSource ?? "react",
    };
  }
  const namespace = options.reactNamespace ?? "React";
  return {
    runtime: "classic",
    pragma: pragmas.jsx ?? options.jsxFactory ?? `${namespace}.createElement`,
    pragmaFrag: pragmas.jsxfrag ?? options.jsxFragmentFactory ?? `${namespace}.Fragment`,
  };
}

/** `preserve` leaves JSX to the next tool, and that is this one. It is classic only where a factory is named. */
function isClassic(
  pragmas: Pragmas,
  { jsx = "preserve", jsxImportSource, jsxFactory }: CompilerOptions,
): boolean {
  if (pragmas.jsxruntime === "classic") return true;
  if (pragmas.jsxruntime === "automatic" || pragmas.jsximportsource || /^react-jsx/i.test(jsx)) return false;
  if (/^react$/i.test(jsx)) return !jsxImportSource;
  return Boolean(pragmas.jsx ?? jsxFactory);
}
