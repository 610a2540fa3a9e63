import { RuntimeGlobals, propertyName } from "@bundler/module-graph";
import type {
  CommonJsExportsDependency,
  CommonJsSelfReferenceDependency,
  ExportSite,
  PreludeDependency,
  TopLevelThisDependency,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { DependencyTemplate } from "../core/dependency-templates";
import { InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";
import { renameKey } from "./member-keys";

const UNUSED_EXPORT = "__webpack_unused_export__";

/** Renames a script's exports, and turns the unused ones into code that a minifier drops. */
export class CommonJsExportsTemplate extends DependencyTemplate {
  override apply(
    { sites }: CommonJsExportsDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { module, moduleGraph, runtime } = context;
    const exports = moduleGraph.getExportsInfo(module);
    for (const site of sites) {
      const { name } = site.key;
      const usedName = exports.getUsedName(name, runtime);
      if (usedName !== false) renameKey(source, site.key, usedName);
      // Where the flag is in doubt, the interop reads it at run time.
      else if (name !== "__esModule" || module.buildMeta.exportsType !== "dynamic")
        dropExport(site, source, context);
    }
  }
}

function dropExport(site: ExportSite, source: ReplaceSource, context: TemplateContext): void {
  const [start, end] = site.target;
  switch (site.kind) {
    case "assignment":
      addPrelude(context, `var ${UNUSED_EXPORT};\n`);
      return source.replace(start, end - 1, UNUSED_EXPORT);
    case "definition":
      source.insert(site.start, "/*#__PURE__*/");
      return source.replace(start, end - 1, "{}");
    case "property":
      // The property stays whole, since other dependencies edit its value.
      source.insert(start, `${propertyName(site.key.name)}: /* unused */ 0 && { `);
      (context.closings ??= []).push([end, " }"]);
  }
}

export class CommonJsSelfReferenceTemplate extends DependencyTemplate {
  override apply(
    { keys }: CommonJsSelfReferenceDependency,
    source: ReplaceSource,
    { module, moduleGraph, runtime }: TemplateContext,
  ): void {
    const exports = moduleGraph.getExportsInfo(module);
    for (const key of keys) renameKey(source, key, exports.getUsedName(key.name, runtime));
  }
}

export class PreludeTemplate extends DependencyTemplate {
  override apply(dependency: PreludeDependency, _source: ReplaceSource, context: TemplateContext): void {
    for (const name of dependency.runtimeRequirements) context.runtimeRequirements.add(name);
    if (dependency.code) addPrelude(context, dependency.code);
  }
}

export class TopLevelThisTemplate extends DependencyTemplate {
  override apply(
    _dependency: TopLevelThisDependency,
    _source: ReplaceSource,
    context: TemplateContext,
  ): void {
    context.runtimeRequirements.add(RuntimeGlobals.thisAsExports);
  }
}

function addPrelude({ initFragments }: TemplateContext, code: string): void {
  initFragments.push(new InitFragment(code, InitFragment.STAGE_CONSTANTS, 0, code));
}
