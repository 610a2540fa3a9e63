const section = (id: number, ...content: number[]) => [id, content.length, ...content];
const name = (text: string) => [text.length, ...Buffer.from(text)];

/** A WebAssembly module whose export `add(a, b)` gives `a + b`, passed through the import `scale` of `./scale.js`. */
export const ADD_WASM = Buffer.from([
  ...Buffer.from("\0asm\x01\0\0\0"),
  ...section(1, 2, 0x60, 1, 0x7f, 1, 0x7f, 0x60, 2, 0x7f, 0x7f, 1, 0x7f),
  ...section(2, 1, ...name("./scale.js"), ...name("scale"), 0, 0),
  ...section(3, 1, 1),
  ...section(7, 1, ...name("add"), 0, 1),
  ...section(10, 1, 9, 0, 0x20, 0, 0x20, 1, 0x6a, 0x10, 0, 0x0b),
]);
