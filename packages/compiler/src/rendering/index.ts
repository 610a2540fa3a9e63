export * from "./javascript-files";
export * from "./javascript-hooks";
