export * from "./walker";
export * from "./facts";
export * from "./constants";
export * from "./esm";
export * from "./commonjs";
export * from "./urls";
export * from "./outline";
export * from "./hot";
