export { type Delta, Graph, GraphNode } from "./graph";
export { type Question, Reads } from "./reads";
export { interpose, onUse } from "./spy";
