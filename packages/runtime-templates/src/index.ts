export { CodeStyle, type Environment, type StyleOptions } from "./code-style";
export { js, type Part } from "./js";
export { Template } from "./template";
export { literal } from "./text";
