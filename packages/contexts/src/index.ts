export { ContextModule } from "./context-module";
export { ContextModuleFactory } from "./context-module-factory";
export type * from "./types";
