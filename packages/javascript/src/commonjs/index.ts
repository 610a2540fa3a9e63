export { AmdPlugin } from "./amd-plugin";
export { CommonJsPlugin } from "./commonjs-plugin";
export { ImportCallPlugin } from "./import-call-plugin";
