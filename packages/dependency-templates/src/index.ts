export * from "./core";
export * from "./esm";
export * from "./commonjs";
