export { ConstantsPlugin } from "./constants-plugin";
export { addDefinitions, type Definitions, DefinePlugin } from "./define-plugin";
export { ProvidePlugin } from "./provide-plugin";
