export * from "./right.js";
export * from "./source.js";
