export * from "./core";
export * from "./modules";
export * from "./contexts";
export * from "./chunking";
export * from "./rendering";
export * from "./threads";
export * from "./watching";
export * from "./caching";
export { replaceFile } from "./assets/replace-file";
