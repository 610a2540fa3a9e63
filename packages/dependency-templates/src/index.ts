export * from "./core";
export * from "./esm";
export * from "./commonjs";
export * from "./urls";
