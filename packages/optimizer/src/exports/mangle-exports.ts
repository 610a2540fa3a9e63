import { stableHash } from "@bundler/chunk-graph";
import type { Compiler } from "@bundler/compiler";
import { type ExportInfo, type ExportsInfo, UsageState } from "@bundler/module-graph";

const NAME = "MangleExportsPlugin";
const FIRST_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";
const CHARACTERS = `${FIRST_CHARACTERS}0123456789`;

/** How many names to choose among for each export. With few clashes, adding an export seldom renames another. */
const NAMES_PER_EXPORT = 20;

/** `optimization.mangleExports`: short names for exports that are only ever reached by name. */
export class MangleExportsPlugin {
  /** With `deterministic`, a short name depends on the long one. Otherwise names are as short as can be. */
  constructor(readonly deterministic = true) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, ({ hooks, moduleGraph }) => {
      hooks.optimizeCodeGeneration.tap(NAME, (modules) => {
        for (const module of modules) {
          mangleExports(
            moduleGraph.getExportsInfo(module),
            this.deterministic,
            module.buildMeta?.exportsType === "namespace",
          );
        }
      });
    });
  }
}

export function mangleExports(exports: ExportsInfo, deterministic: boolean, isNamespace: boolean): void {
  if (exports.otherExportsInfo.getUsed(undefined) !== UsageState.Unused) return;
  const taken = new Set<string>();
  const renamed: ExportInfo[] = [];
  for (const info of exports.ownedExports) {
    const usage = info.getUsed(undefined);
    if (info.hasUsedName()) taken.add(info.getUsedName(info.name, undefined) || info.name);
    else if (usage !== UsageState.Unused && canRename(info, deterministic, isNamespace)) renamed.push(info);
    else taken.add(info.name);
    if (info.exportsInfoOwned && info.exportsInfo && usage === UsageState.OnlyPropertiesUsed) {
      mangleExports(info.exportsInfo, deterministic, false);
    }
  }

  renamed.sort((a, b) => (a.name < b.name ? -1 : 1));
  const count = (renamed.length + taken.size) * NAMES_PER_EXPORT;
  let range = FIRST_CHARACTERS.length;
  while (range < count) range *= CHARACTERS.length;
  let next = 0;
  for (const info of renamed) {
    if (deterministic) next = stableHash(info.name) % range;
    while (taken.has(nameAt(next))) next++;
    taken.add(nameAt(next));
    info.setUsedName(nameAt(next));
  }
}

function canRename(
  { name, canMangle, provided }: ExportInfo,
  deterministic: boolean,
  isNamespace: boolean,
): boolean {
  if (canMangle !== true || (name.length <= (deterministic ? 2 : 1) && /^[\w$]+$/.test(name))) return false;
  // On an ordinary object, a name that the module doesn't set may be inherited, as `length` or `toString` is.
  return isNamespace || provided === true;
}

function nameAt(index: number): string {
  let name = FIRST_CHARACTERS[index % FIRST_CHARACTERS.length];
  for (
    let rest = Math.floor(index / FIRST_CHARACTERS.length);
    rest > 0;
    rest = Math.floor(rest / CHARACTERS.length)
  ) {
    name += CHARACTERS[--rest % CHARACTERS.length];
  }
  return name;
}
