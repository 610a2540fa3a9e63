import { runOxc, type TransformOptions, type TransformResult } from "./oxc";

/** One run of oxc. Its output is the better place to look: types are gone, and the layout is known. */
interface Run extends Pick<TransformResult, "code" | "helpersUsed"> {
  text: string;
  options: TransformOptions;
  hasClass: boolean;
  isDecorated: boolean;
}

/**
 * The constructs that oxc translates wrongly, or not at all. Each test starts with something that an ordinary file fails
 * at once. A false alarm costs only time.
 */
const FAULTS: Record<string, (run: Run) => boolean> = {
  // oxc keeps comments only in some places.
  "a magic comment that would be lost": ({ code, text }) =>
    text.includes("webpack") && countMagicComments(code) < countMagicComments(text),

  "CommonJS exports beside imports": ({ code }) =>
    code.includes("exports") &&
    /^(?:module\.)?exports\b/m.test(code) &&
    /^import[ "]/m.test(code) &&
    !/^export (?!\{\};)/m.test(code),

  // It knows only the experimental ones of TypeScript.
  decorators: ({ isDecorated, options }) => isDecorated && !options.decorator?.legacy,

  "an accessor field": ({ text, hasClass }) =>
    hasClass &&
    text.includes("accessor") &&
    /(?:^|[{;})]|static|public|private|protected|override|@[\w$.]+)[ \t]*accessor +[\w$#["']/m.test(text),

  // oxc doesn't follow aliases, type parameters or rest parameters.
  "decorator metadata": ({ helpersUsed }) => "decorateMetadata" in helpersUsed,

  // Static members come too early, and some decorators are dropped or get no name.
  "decorators beside static, abstract or private members": ({ text, isDecorated }) =>
    isDecorated && /\bstatic\s|\babstract\s+(?!class\b)|\.#|#[\w$]+ in\b/.test(text),

  "a decorator on a computed or quoted member": ({ code, helpersUsed }) =>
    "decorate" in helpersUsed && /\], [\w$]+\.prototype, [^"]/.test(code),

  "a decorator on a rest parameter": ({ text, isDecorated }) =>
    isDecorated && /[\w$)]\s*\.\.\.[\w$[{]/.test(text),

  // The key is evaluated inside the next member's, even if that is not computed.
  "an assigned field with a computed name": ({ code, hasClass, options }) =>
    hasClass && Boolean(options.assumptions?.setPublicClassFields) && /\bthis\[_[\w$]+\] = /.test(code),

  // For a target with fields but no static blocks, the block's replacement may never be called.
  "a static block": ({ code, hasClass }) => hasClass && code.includes("_staticBlock"),

  // The class is renamed, and as a default export it is left undeclared.
  "a class without a name that has static members": ({ code, text, hasClass }) =>
    hasClass &&
    text.includes("static") &&
    /\bclass\s*(?:[{<]|extends\b|implements\b)/.test(text) &&
    (/\b_Class\d*\b/.test(code) || (/\bstatic\s*\{/.test(text) && !code.includes("static {"))),

  "super in a function that is lowered": ({ code, text, helpersUsed }) =>
    "superPropGet" in helpersUsed
      ? /\bsuper\.[\w$]+`/.test(text)
      : code.includes("_superprop_") && SUPER_WRITE.test(text),

  "object rest that is nested, or that a later parameter may use": ({ code, text, helpersUsed }) =>
    ("objectWithoutProperties" in helpersUsed || "objectDestructuringEmpty" in helpersUsed) &&
    (NESTED_REST.test(text) || LATER_PARAMETER.test(code) || /\bvar\s/.test(text)),

  "a for await loop with two labels": ({ text, helpersUsed }) =>
    "asyncIterator" in helpersUsed && /:\s*[\w$]+\s*:\s*for\s+await\b/.test(text),
};

const TYPESCRIPT_FAULTS: typeof FAULTS = {
  // A block doesn't see what another exports, and an exported variable is copied.
  "a namespace": ({ code, text }) =>
    code.includes(" || (") && /^\t*\}\)\([\w$]+ \|\| \(/m.test(code) && /\b(?:namespace|module)\s/.test(text),

  // A string gets a reverse entry unless oxc has worked it out.
  "an enum member that is not a literal": ({ code, text }) =>
    text.includes("enum") && /^\t+([\w$]+)\[\1\[".*"\] = (?!(?:-?[1-9]|0|-?\.\d)[\d.e+-]*\] = )/m.test(code),

  // It is not written in where it is used, and that may be ahead of the declaration.
  "a const enum with a computed string": ({ code, text }) =>
    text.includes("const enum") && /^\t+[\w$]+\["[^"\n]*"\] = (?!"[^"\n]*";$)/m.test(code),

  "an ambient const enum": ({ text }) => text.includes("declare") && /\bconst\s+enum\s/.test(text),

  // tsc drops it, and oxc runs the module.
  "an import of no names": ({ code, text, options }) =>
    (code.includes('import "') || code.includes("{} from")) &&
    !options.typescript?.onlyRemoveTypeImports &&
    /\{\s*\}\s*from\s*["']/.test(text),
  ...FAULTS,
};

const LATER_PARAMETER = /[(,] ?_ref\d*(?: = \{\})?(?:, [\w$]+)*, (?:[\w$]+ = |[{[])/;
const SUPER_WRITE = /\bsuper(?:\.[\w$]+|\[.*\])\s*(?:\+\+|--|[^\s\w(=!]*=(?!=)|[\]},])|(?:\+\+|--)super\b/;
const NESTED_REST = /[:[]\s*\{[^{}]*\.\.\.[\w$.]+\s*\}\s*[=,}\]]/;

const countMagicComments = (text: string): number => text.match(/\bwebpack[A-Z]\w+\s*:/g)?.length ?? 0;

const AT_NAME =
  /(?<![\w"'`/])@(?!(?:media|keyframes|supports|import|container|layer|font-face)\b|[\w-]+\/|\$\{)[\p{ID_Start}_$(]/gu;
const OPEN_COMMENT = /\/\/|^\s*\*(?!.*\*\/)|\/\*(?!.*\*\/)/;

/**
 * oxc drops some decorators without a trace, so the text must tell. A "§" in the place of an "@" is a syntax error just
 * where that was code, and not part of a string or a comment.
 */
function hasDecorators(text: string, { lang, sourceType }: TransformOptions): boolean {
  if (!mayHaveDecorators(text)) return false;
  const { errors } = runOxc("sample", text.replace(AT_NAME, "§"), { lang, sourceType, jsx: "preserve" });
  return errors.some(({ message }) => message.includes("§"));
}

/** Tags in comments and rules of CSS are common, and aren't worth a second parse. */
function mayHaveDecorators(text: string): boolean {
  for (const { index } of text.matchAll(AT_NAME)) {
    const before = text.slice(Math.max(0, index - 500), index);
    if (!OPEN_COMMENT.test(before.slice(before.lastIndexOf("\n") + 1))) return true;
  }
  return false;
}

/** Names a construct of the text that oxc's result can't be trusted with. */
export function findOxcFault(
  text: string,
  options: TransformOptions,
  result: TransformResult,
): string | undefined {
  const { code, helpersUsed } = result;
  const hasClass = code.includes("class ");
  const run = {
    code,
    helpersUsed,
    text,
    options,
    hasClass,
    isDecorated: hasClass && hasDecorators(text, options),
  };
  const faults = options.lang?.startsWith("ts") ? TYPESCRIPT_FAULTS : FAULTS;
  for (const construct in faults) if (faults[construct](run)) return construct;
  return undefined;
}
