export { perform, performOnDisk } from "./file-calls";
export { FileSystemInfo } from "./file-system-info";
export { Snapshot } from "./snapshot";
export { isUnsure, Versions } from "./versions";
