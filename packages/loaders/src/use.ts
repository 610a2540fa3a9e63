import { existsSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { compileCondition } from "./conditions";
import { invalidRule } from "./rule-error";
import type { Effect, LoaderItem, LoaderOptions, Rule, RuleSubject, UseStage } from "./rule-types";

export type EffectSource = Effect | ((subject: RuleSubject) => Effect[]);
export type References = Map<string, LoaderOptions>;

interface UseScope {
  type: UseStage;
  references: References;
  /** The project's folder. */
  context: string;
  /** What the rule says for all its loaders. */
  parallel: unknown;
}

/** The loaders that a rule adds. Options objects are entered in `references`, so that a request can name them. */
export function compileUse(path: string, rule: Rule, references: References, context = ""): EffectSource[] {
  const { use, loader, options, enforce, parallel } = rule;
  if (enforce && enforce !== "pre" && enforce !== "post")
    throw invalidRule(`${path}.enforce`, 'must be "pre" or "post"');
  const type = (enforce ? `use-${enforce}` : "use") as UseStage;
  if (use && (loader || options)) {
    throw invalidRule(path, `has both "use" and "${loader ? "loader" : "options"}"`, 'Put it inside "use".');
  }
  if (typeof loader === "string") {
    const isFile = /[!?]/.test(loader) && isAbsolute(loader) && existsSync(loader);
    if (loader.includes("!") && !isFile)
      throw invalidRule(`${path}.loader`, 'joins loaders with "!"', 'List them in "use".');
    if (loader.includes("?") && !isFile) throw invalidRule(`${path}.loader`, "has a query", 'Use "options".');
    return [{ type, value: toLoaderItem(path, { loader, options }, references, parallel) }];
  }
  if (options) throw invalidRule(path, 'has "options" but no "loader"');
  return compileItems(`${path}.use`, use, { type, references, context, parallel });
}

function compileItems(path: string, use: unknown, scope: UseScope): EffectSource[] {
  if (!use) return [];
  if (Array.isArray(use)) return use.flatMap((item, index) => compileItems(`${path}[${index}]`, item, scope));
  if (typeof use === "function") {
    return [
      (subject) =>
        compileItems(`${path}(${fileKey(subject, scope.context)})`, use(subject), scope).flatMap((source) =>
          typeof source === "function" ? source(subject) : source,
        ),
    ];
  }
  if (typeof use !== "string" && typeof (use as LoaderItem).loader !== "string") {
    // Configs carry such leftovers in rules that no file matches.
    return [
      () => {
        throw invalidRule(path, 'has no "loader"');
      },
    ];
  }
  return [{ type: scope.type, value: toLoaderItem(path, use, scope.references, scope.parallel) }];
}

/**
 * A function may give each file other options, so its idents name the file. They are part of a module's identifier, so
 * they must be the same for every importer, in every build and in every folder.
 */
function fileKey({ resource = "", resourceQuery = "" }: RuleSubject, context: string): string {
  const file = isAbsolute(resource) ? relative(context, resource).replaceAll("\\", "/") : resource;
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  return createHash("sha256")
    .update(file + resourceQuery)
    .digest("hex")
    .slice(0, 12);
}

function toLoaderItem(path: string, use: unknown, references: References, ofRule: unknown): LoaderItem {
  const written = (typeof use === "string" ? { loader: use } : use) as LoaderItem;
  const { loader, options, ident: ownIdent, sourceTest, parallel = ofRule } = written;
  const item: LoaderItem = { loader, options, ident: ownIdent };
  if (typeof options === "object" && options !== null) references.set((item.ident ??= path), options);
  if (sourceTest) item.sourceTest = compileCondition(`${path}.sourceTest`, sourceTest);
  if (parallel !== undefined) item.parallel = parallel === "cheap" ? parallel : Boolean(parallel);
  return item;
}
