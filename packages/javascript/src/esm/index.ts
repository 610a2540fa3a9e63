export { EsmPlugin } from "./esm-plugin";
