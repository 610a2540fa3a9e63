const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** Words that can't name a binding, and that ES3 forbids after a dot. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally
  for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

export function isSafeIdentifier(name: string): boolean {
  return IDENTIFIER.test(name) && !RESERVED_WORDS.has(name);
}

/** `["a", "b-c", "0"]` becomes `.a["b-c"][0]`. */
export function propertyAccess(properties: ArrayLike<string>, start = 0): string {
  let code = "";
  for (let i = start; i < properties.length; i++) {
    const name = properties[i];
    code += isSafeIdentifier(name) ? `.${name}` : `[${INDEX.test(name) ? name : JSON.stringify(name)}]`;
  }
  return code;
}

/** The key of a property in an object literal. */
export function propertyName(name: string): string {
  // Unless it is computed, this key sets the literal's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return isSafeIdentifier(name) ? name : JSON.stringify(name);
}
