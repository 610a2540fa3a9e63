export * from "./exports";
export * from "./hoisting";
export * from "./chunks";
export * from "./minify";
