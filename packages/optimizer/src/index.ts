export * from "./exports";
export * from "./hints/plugin";
export * from "./hoisting";
export * from "./chunks";
export * from "./minify";
