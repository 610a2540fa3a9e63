import * as values from "./values.mjs";

const lookUp = (name) => values[name];
console.log(Object.getPrototypeOf(values), Object.isExtensible(values), lookUp("constructor"), lookUp("one"));

for (const attempt of [1, 2]) await import("./throws.mjs").catch(({ message }) => console.log(attempt, message));
