export * from "./modules";
export * from "./constants";
export * from "./esm";
export * from "./commonjs";
export * from "./json";
export * from "./rendering";
export * from "./urls";
