import type { ModuleGraphConnection } from "../connection";
import type { Module } from "../module";

/** One export that a dependency gives its module. */
export interface ExportSpec {
  name: string;
  canMangle?: boolean;
  /** It is a binding of its own, so two exports that lead to it are the same. */
  terminalBinding?: boolean;

  /** Its known properties. */
  exports?: (string | ExportSpec)[];
  /** For a re-export: the connection, and the path in that module (`null` for its namespace). */
  from?: ModuleGraphConnection;
  export?: string[] | null;
  /** Where several dependencies give one name, the highest wins. */
  priority?: number;
  /** Takes back an earlier re-export of this name by the same dependency. */
  hidden?: boolean;
}

/** The exports that a dependency gives its module. */
export interface ExportsSpec {
  /** `true` where the names are known only at run time. */
  exports: (string | ExportSpec)[] | true | null;
  excludeExports?: ReadonlySet<string>;
  hideExports?: ReadonlySet<string> | null;
  from?: ModuleGraphConnection;
  priority?: number;
  canMangle?: boolean;
  terminalBinding?: boolean;
  /** The modules whose exports this was worked out from. It is asked for again when they change. */
  dependencies?: Module[];
}

export interface ReferencedExport {
  name: string[];
  canMangle?: boolean;
}
