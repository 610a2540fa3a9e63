import type { Module, ModuleGraph, RequestShortener } from "@bundler/module-graph";

/** Why a module is not hoisted into its importers' scope. */
export type Obstacle =
  | { code: "hoisting-unsupported"; text: string }
  | { code: "hoisting-async" | "hoisting-entry" | "hoisting-dynamic-exports" }
  | { code: ImporterObstacle; importer: Module }
  | { code: "hoisting-shared"; importer: Module; other: Module };

type ImporterObstacle =
  | "hoisting-not-imported"
  | "hoisting-importer"
  | "hoisting-other-chunk"
  | "hoisting-some-runtimes"
  | "hoisting-copied-exports";

const BY_IMPORTER: Record<ImporterObstacle, string> = {
  "hoisting-not-imported": "reaches it by other means than an import statement",
  "hoisting-importer": "imports it, and cannot be hoisted itself",
  "hoisting-other-chunk": "imports it from another chunk",
  "hoisting-some-runtimes": "needs it in only some of its runtimes",
  "hoisting-copied-exports": "copies its exports at run time",
};

export function recordObstacle(moduleGraph: ModuleGraph, module: Module, obstacle: Obstacle): void {
  moduleGraph.addReason(module, obstacle);
  moduleGraph
    .getOptimizationBailout(module)
    .push((shortener) => `ModuleConcatenation bailout: ${describe(obstacle, shortener)}`);
}

function describe(obstacle: Obstacle, shortener: RequestShortener): string {
  switch (obstacle.code) {
    case "hoisting-unsupported":
      return obstacle.text;
    case "hoisting-async":
      return "Module is async";
    case "hoisting-entry":
      return "Module is an entry point";
    case "hoisting-dynamic-exports":
      return "Some of the module's exports are known only at run time";
    case "hoisting-shared": {
      const [one, other] = [obstacle.importer, obstacle.other].map((each) =>
        each.readableIdentifier(shortener),
      );
      return `Module is imported by ${one} and ${other}, which are in different scopes`;
    }
    default:
      return `${obstacle.importer.readableIdentifier(shortener)} ${BY_IMPORTER[obstacle.code]}`;
  }
}
