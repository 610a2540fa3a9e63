export type { Binding, BindingKind, ScopeFacts } from "./scope-facts";
