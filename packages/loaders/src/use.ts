import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { compileCondition } from "./conditions";
import { invalidRule } from "./rule-error";
import type { Effect, LoaderItem, LoaderOptions, Rule, RuleSubject, UseStage } from "./rule-types";

export type EffectSource = Effect | ((subject: RuleSubject) => Effect[]);
export type References = Map<string, LoaderOptions>;

/** The loaders that a rule adds. Options objects are entered in `references`, so that a request can name them. */
export function compileUse(path: string, rule: Rule, references: References): EffectSource[] {
  const { use, loader, options, enforce } = rule;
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
    return [{ type, value: toLoaderItem(path, { loader, options }, references) }];
  }
  if (options) throw invalidRule(path, 'has "options" but no "loader"');
  return compileItems(`${path}.use`, use, type, references);
}

function compileItems(path: string, use: unknown, type: UseStage, references: References): EffectSource[] {
  if (!use) return [];
  if (Array.isArray(use))
    return use.flatMap((item, index) => compileItems(`${path}[${index}]`, item, type, references));
  if (typeof use !== "function") return [{ type, value: toLoaderItem(path, use, references) }];
  let calls = 0;
  return [
    (subject) =>
      // Each call may give other options, so each gets idents of its own.
      compileItems(`${path}(${calls++})`, use(subject), type, references).flatMap((source) =>
        typeof source === "function" ? source(subject) : source,
      ),
  ];
}

function toLoaderItem(path: string, use: unknown, references: References): LoaderItem {
  if (typeof use === "string") return { loader: use, options: undefined, ident: undefined };
  const { loader, options, ident: ownIdent, sourceTest } = use as LoaderItem;
  if (typeof loader !== "string") throw invalidRule(path, 'has no "loader"');
  const item: LoaderItem = { loader, options, ident: ownIdent };
  if (typeof options === "object" && options !== null) references.set((item.ident ??= path), options);
  if (sourceTest) item.sourceTest = compileCondition(`${path}.sourceTest`, sourceTest);
  return item;
}
