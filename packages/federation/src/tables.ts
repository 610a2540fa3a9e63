/** Settings by name, as the plugins' options give them. In a list, a plain name is its own setting. */
export type Table<Settings> = Record<string, Settings> | (string | Record<string, Settings>)[];

export function rowsOf<Settings>(table: Table<Settings>): [name: string, settings: Settings | string][] {
  return (Array.isArray(table) ? table : [table]).flatMap((item): [string, Settings | string][] =>
    typeof item === "string" ? [[item, item]] : Object.entries(item),
  );
}

/** Puts a prefix before each name: `./a` becomes `prefix/a`. */
export function scope<Settings>(prefix: string, table: Table<Settings>): Record<string, Settings | string> {
  return Object.fromEntries(
    rowsOf(table).map(([name, settings]) => [`${prefix}/${name.replace(/^\.\//, "")}`, settings]),
  );
}
