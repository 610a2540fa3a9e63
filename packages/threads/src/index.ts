export { ThreadsPlugin } from "./main/plugin";
export type { Translate } from "./protocol";
