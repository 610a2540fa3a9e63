import { templates } from "../src";

/** Runs pieces of the runtime with `globals` in scope, and gives the function that they have extended. */
export function install(pieces: string[], globals = {}, members = {}): any {
  const require = Object.assign(
    (id) => require.m[id](),
    { m: {}, f: {}, p: "/dist/", u: (id) => `${id}.js` },
    members,
  );
  const code = [
    templates.interop.hasOwnProperty(),
    ...pieces.map((piece) => `(function() {\n${piece}\n})();`),
  ].join("\n");
  new Function("__webpack_require__", ...Object.keys(globals), code)(require, ...Object.values(globals));
  return require;
}

/** As much of a document as the runtime uses. `elements` are those in its head. */
export function createDocument() {
  const elements = [];
  const head = {
    appendChild: (element) => elements.push(Object.assign(element, { parentNode: head })),
    removeChild: (element) => elements.splice(elements.indexOf(element), 1),
  };
  return {
    elements,
    head,
    getElementsByTagName: (name) => elements.filter(({ tagName }) => tagName === name),
    createElement: (tagName): any => ({
      tagName,
      getAttribute(name) {
        return this[name];
      },
      setAttribute(name, value) {
        this[name] = value;
      },
    }),
  };
}
