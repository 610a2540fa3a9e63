export { JsonData, JsonExportsDependency } from "./json-facts";
export { JsonModulesPlugin } from "./json-modules-plugin";
