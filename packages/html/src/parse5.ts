/** Loaded on first use: the template of a page plugin gets a parser of this package, and is never parsed by it. */
export const parse5 = () => require("parse5") as typeof import("parse5");
