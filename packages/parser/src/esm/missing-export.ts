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
  const fault = (message: string, hint?: string, code = "missing-export") =>
    new Diagnostic(message, { code, hint, range });
  // A member of a namespace that another module passes on is there, and is not imported by name.
  const isDiscouraged =
    type === "default-with-named" && buildMeta.defaultObject === "redirect-warn" && end.module === target;
  if (type === "default-only" || isDiscouraged) {
    if (wanted === "__esModule") return undefined;
    return fault(
      `${owner} has only a default export, so "${wanted}" should not be imported by name.`,
      `Import the default export and read "${wanted}" from it.`,
    );
  }

  const exportsInfo = moduleGraph.getExportsInfo(end.module);
  if (exportsInfo.isExportProvided(wanted) !== false) return undefined;
  const stars = starExports(moduleGraph, end.module);
  // Only a re-export that nobody imports can find a barrel unread.
  if (stars.partial) return undefined;
  const rivals = stars.ambiguous.get(wanted);
  if (!rivals) return fault(...noSuchExport(owner, wanted, exportsInfo));
  const places = rivals.map((rival) => describe(moduleGraph, rival, rival.identifier())).join(" and ");
  return fault(
    `${owner} does not export "${wanted}", because its "export *" statements find different ones in ${places}.`,
    `Choose one there with: export { ${wanted} } from "…"`,
    "ambiguous-export",
  );
}

function noSuchExport(
  subject: string,
  name: string,
  exportsInfo: ExportsInfo,
): [message: string, hint?: string] {
  const provided = exportsInfo.getProvidedExports();
  const names = Array.isArray(provided) ? provided : [];
  const message = `${subject} has no export "${name}".`;
  const nearest = didYouMean(name, names);
  if (nearest) return [message, `Did you mean "${nearest}"?`];
  if (!Array.isArray(provided)) return [message];
  if (names.length === 0) return [message, "It exports nothing."];
  const more = names.length > LISTED_EXPORTS ? ` and ${names.length - LISTED_EXPORTS} more` : "";
  return [message, `It exports ${names.slice(0, LISTED_EXPORTS).join(", ")}${more}.`];
}

function describe(moduleGraph: ModuleGraph, module: Module, fallback: string): string {
  const shortener = moduleGraph.getMetaIfExisting(moduleGraph)?.requestShortener as
    | RequestShortener
    | undefined;
  if (!shortener) return JSON.stringify(fallback);
  const readable = module.readableIdentifier(shortener);
  return readable.slice(readable.lastIndexOf("!") + 1).replace(/^\.\//, "");
}
