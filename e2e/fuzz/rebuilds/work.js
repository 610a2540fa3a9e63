"use strict";
// Holds a rebuild to the work that its edit calls for, by counting modules and not by timing.

const isScript = (module) => module.type.startsWith("javascript/") && module.resource !== undefined;

/** What the next build is judged against. It is taken at once, since that build takes over the graphs. */
function workOf({ compilation }) {
  const { modules, moduleGraph, builtModules, codeGeneratedModules, codeGenerationResults, compiler } =
    compilation;
  const changed = new Set([...(compiler.modifiedFiles ?? []), ...(compiler.removedFiles ?? [])]);
  const work = new Map();
  for (const module of modules) {
    if (module.type === "runtime") continue;
    const { fileDependencies = [], missingDependencies = [], cacheable } = module.buildInfo;
    const results = codeGenerationResults.map.get(module);
    const connections = [...moduleGraph.getOutgoingConnections(module)];
    work.set(module.identifier(), {
      name: module.readableIdentifier(compilation.requestShortener),
      isScript: isScript(module),
      built: builtModules.has(module),
      generated: codeGeneratedModules.has(module) && !compilation.buildTimeExecutedModules.has(module),
      code: JSON.stringify([
        [...(results?.keys() ?? [])],
        Array.from(results?.values() ?? [], ({ hash }) => hash),
        compilation.chunkGraph.isEntryModule(module),
      ]),
      inputs: [...fileDependencies, ...missingDependencies],
      mustBuild: Boolean(module.error) || !cacheable,
      hasLoaders: module.loaders?.length > 0,
      reexports: connections.some(({ dependency }) => dependency.type.includes("export")),
      targets: connections.map((connection) => connection.module.identifier()),
    });
  }
  const log = (compilation.logging.get("Bundler.Rebuild") ?? []).map(({ args }) => args.join(" ")).join("\n");
  return { work, changed, log };
}

/** Names the first piece of work that nothing called for. */
function needlessWork(before, { work, changed, log }, isBodyEdit) {
  if (/ran in full/.test(log)) return log;
  const isNew = (identifier) => !before.work.has(identifier);
  const isTouched = (identifier) =>
    isNew(identifier) || work.get(identifier).built || work.get(identifier).generated;
  const hasNewManifest = [...changed].some((path) => path.endsWith("package.json"));
  for (const [identifier, module] of work) {
    const old = before.work.get(identifier);
    if (!old || !module.isScript) continue;
    const isEdited = old.mustBuild || old.inputs.some((path) => changed.has(path));
    // A loader may have asked for a module that is now found elsewhere, and a manifest may change a module's options.
    const mayBeEdited = isEdited || (!isBodyEdit && (module.hasLoaders || hasNewManifest));
    if (module.built && !mayBeEdited) return `${module.name} was built`;
    if (!module.generated || module.built || module.code !== old.code) continue;
    const hasCause =
      !isBodyEdit &&
      (hasNewManifest ||
        module.reexports ||
        [...module.targets, ...old.targets].some((one) => !work.has(one) || isTouched(one)));
    if (!hasCause) return `${module.name} was generated`;
  }
  return isBodyEdit && !/Kept the graphs|size of|reported a problem/.test(log) ? log : undefined;
}

module.exports = { needlessWork, workOf };
