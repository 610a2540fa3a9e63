export { ConstantsPlugin } from "./constants-plugin";
export { type Definitions, DefinePlugin } from "./define-plugin";
export { ProvidePlugin } from "./provide-plugin";
