export { JavascriptGenerator } from "./javascript-generator";
export { JavascriptModulesPlugin } from "./javascript-modules-plugin";
