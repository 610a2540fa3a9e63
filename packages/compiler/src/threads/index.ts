export { parsePoolOf } from "./parse-pool";
