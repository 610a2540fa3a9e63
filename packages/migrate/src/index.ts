export { findCopies, type Copy } from "./copies";
export { migrate, type MigrateOptions } from "./migrate";
export { planChanges, type Change } from "./plan";
export { readProject, type Project } from "./project";
