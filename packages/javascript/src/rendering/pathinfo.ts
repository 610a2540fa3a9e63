import type { JavascriptHooks, RenderContext } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import type { ExportsInfo, Module } from "@bundler/module-graph";
import { Template } from "@bundler/runtime-templates";
import { ConcatSource } from "webpack-sources";

const NAME = "ModuleInfoHeaderPlugin";

/** Puts a comment with its path before each module; a verbose one also says what the optimisers know of it. */
export function describeModules(hooks: JavascriptHooks, verbose: boolean): void {
  hooks.renderModulePackage.tap(verbose ? NAME : repeatable(NAME), (source, module, context) => {
    const path = module.readableIdentifier(context.runtimeTemplate.requestShortener);
    let header = `/*!*** ${Template.toNormalComment(path).slice(3, -3)} ***!*/\n`;
    if (verbose) for (const line of details(module, context)) header += `${Template.toComment(line)}\n`;
    return new ConcatSource(header, source);
  });
}

function details(
  module: Module,
  { chunk, chunkGraph, moduleGraph, runtimeTemplate }: RenderContext,
): string[] {
  const { exportsType } = module.buildMeta;
  const requirements = chunkGraph.getModuleRuntimeRequirements(module, chunk.runtime);
  const bailouts = moduleGraph.getOptimizationBailout(module);
  return [
    exportsType ? `${exportsType} exports` : "unknown exports (runtime-defined)",
    ...(exportsType ? describeExports(moduleGraph.getExportsInfo(module), "", new Set()) : []),
    `runtime requirements: ${[...requirements].join(", ")}`,
    ...bailouts.map((text) => (typeof text === "function" ? text(runtimeTemplate.requestShortener) : text)),
  ];
}

function describeExports(exportsInfo: ExportsInfo, indent: string, seen: Set<ExportsInfo>): string[] {
  if (seen.has(exportsInfo)) return [];
  seen.add(exportsInfo);
  const lines: string[] = [];
  for (const info of exportsInfo.orderedExports) {
    lines.push(
      `${indent}export ${info.name} [${info.getProvidedInfo()}] [${info.getUsedInfo()}] [${info.getRenameInfo()}]`,
    );
    const nested = info.getNestedExportsInfo();
    if (nested) lines.push(...describeExports(nested, `${indent}  `, seen));
  }
  const other = exportsInfo.otherExportsInfo;
  return [...lines, `${indent}other exports [${other.getProvidedInfo()}] [${other.getUsedInfo()}]`];
}
