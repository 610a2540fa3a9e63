import type { Guard } from "./plan";

// Places where the tools differ among themselves, and so from oxc.

export const IMPORT_EQUALS: Guard = {
  pattern: /\bimport\s+[\w$]+\s*=|\bexport\s*=/,
  reason: "the file has import = or export =",
};

export const PARAMETER_PROPERTY: Guard = {
  pattern: /\bconstructor\s*\([^]*?(?<=[(,/\n]\s*)(?:public|private|protected|readonly)\s/,
  reason: "the file may have parameter properties",
};

export const JSX_PRAGMA: Guard = { pattern: /[/*]\s*@jsx/, reason: "the file has a JSX pragma" };

/** oxc reads Babel's pragmas, but only ahead of the code, and by other rules where several share a line. */
export const ODD_JSX_PRAGMA: Guard = {
  pattern: /@jsx[^*\n]*@jsx|^(?=((?:\s+|\/\/.*|\/\*[^]*?\*\/)*))\1[^]*[/*]\s*@jsx/,
  reason: "the file has a JSX pragma in an unusual place",
};

export const JSX_WHITE_SPACE: Guard[] = [
  {
    pattern: /[\xa0\u2000-\u200b\u202f\u3000][ \t]*$|^[ \t]*[\xa0\u2000-\u200b\u202f\u3000]|[^\s/]\t+[^\s/]/m,
    reason: "the file may have unusual white space in JSX",
  },
  { pattern: /\w="[^"\n]*\n|\w='[^'\n]*\n/, reason: "the file may have a JSX attribute of several lines" },
];
