export { default as strictDefault } from "./flagged.js";
