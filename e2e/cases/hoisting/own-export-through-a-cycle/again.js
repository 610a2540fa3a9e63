export { value } from "./index.js";
