import { Diagnostic, didYouMean, type Range } from "@bundler/diagnostics";
import type { ExportsInfo, Module, ModuleGraph, RequestShortener } from "@bundler/module-graph";
import type { NamedImportDependency } from "./named-import-dependency";
import { resolveExport } from "./resolve-export";
import { starExports } from "./star-exports";

const LISTED_EXPORTS = 12;

/** Says why an import finds nothing in `target`, if that is so. */
export function missingExport(
  moduleGraph: ModuleGraph,
  dependency: NamedImportDependency,
  target: Module,
  range: Range | undefined,
): Diagnostic | undefined {
  const ids = dependency.getIds(moduleGraph);
  const end = resolveExport(moduleGraph, target, ids);
  if (!end || end.local || end.ids.length === 0) return undefined;
  // A re-export of something missing is reported where it stands.
  if (end.module !== target && end.ids.length >= ids.length) return undefined;
  // The module's own error says enough.
  if (end.module.getNumberOfErrors() > 0) return undefined;

  const [wanted] = end.ids;
  const { buildMeta } = end.module;
  const importer = end.importer ?? moduleGraph.getParentModule(dependency);
  const type = end.module.getExportsType(moduleGraph, importer?.buildMeta?.strictHarmonyModule);
  if (type === "dynamic" || (type !== "namespace" && wanted === "default")) return undefined;
  const owner = describe(moduleGraph, end.module, dependency.request);
  // Tools and the patterns in `ignoreWarnings` look for the wording of these messages.
  const { name } = dependency as { name?: string | null };
  const verb = dependency.type.includes("export") ? "reexported" : "imported";
  const alias = name ? ` (${verb} as '${name}')` : "";
  const problem = (message: string, hint?: string, code = "missing-export") =>
    new Diagnostic(message, { code, hint, range });
  // A member of a namespace that another module passes on is there, and is not imported by name.
  const isDiscouraged =
    type === "default-with-named" && buildMeta.defaultObject === "redirect-warn" && end.module === target;
  if (type === "default-only" || isDiscouraged) {
    if (wanted === "__esModule") return undefined;
    return problem(
      `${isDiscouraged ? "Should not" : "Can't"} import the named export '${wanted}'${alias} from ${owner}, which has only a default export.`,
      `Import the default export and read "${wanted}" from it.`,
    );
  }

  const exportsInfo = moduleGraph.getExportsInfo(end.module);
  if (exportsInfo.isExportProvided(wanted) !== false) return undefined;
  const stars = starExports(moduleGraph, end.module);
  // Only a re-export that nobody imports can find a barrel unread.
  if (stars.partial) return undefined;
  const providers = stars.ambiguous.get(wanted);
  const isDirect = end.module === target && target === moduleGraph.getResolvedModule(dependency);
  const message = `export '${wanted}'${alias} was not found in '${isDirect ? dependency.request : owner}'`;
  if (!providers) return problem(message, otherExports(wanted, exportsInfo));
  const places = providers
    .map((provider) => describe(moduleGraph, provider, provider.identifier()))
    .join(" and ");
  return problem(
    `${owner} does not export "${wanted}", because its "export *" statements find different ones in ${places}.`,
    `Choose one there with: export { ${wanted} } from "…"`,
    "ambiguous-export",
  );
}

function otherExports(name: string, exportsInfo: ExportsInfo): string | undefined {
  const names = exportsInfo.getProvidedExports();
  if (!Array.isArray(names)) return undefined;
  const nearest = didYouMean(name, names);
  if (nearest) return `Did you mean "${nearest}"?`;
  if (names.length === 0) return "It exports nothing.";
  const more = names.length > LISTED_EXPORTS ? ` and ${names.length - LISTED_EXPORTS} more` : "";
  return `It exports ${names.slice(0, LISTED_EXPORTS).join(", ")}${more}.`;
}

function describe(moduleGraph: ModuleGraph, module: Module, fallback: string): string {
  const shortener = moduleGraph.getMetaIfExisting(moduleGraph)?.requestShortener as
    | RequestShortener
    | undefined;
  if (!shortener) return fallback;
  const readable = module.readableIdentifier(shortener);
  return readable.slice(readable.lastIndexOf("!") + 1).replace(/^\.\//, "");
}
