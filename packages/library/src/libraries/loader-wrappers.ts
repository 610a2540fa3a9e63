import type { LibraryOptions } from "@bundler/config";
import { js, literal } from "@bundler/runtime-templates";
import { nameError, plainName } from "./names";
import { externalsOf, WrapperLibraryPlugin, type Wrapping } from "./wrapper";

interface Named {
  name: string | undefined;
  amdContainer?: string;
}

/** The name as a first argument, if there is one. */
function nameArgument({ fill, options: { name } }: Wrapping<Named>): string {
  return name ? `${literal(fill(name))}, ` : "";
}

/** `define(name, externals, factory)`, or `require(externals, factory)` for the type `amd-require`. */
export class AmdLibraryPlugin extends WrapperLibraryPlugin<Named> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "AmdLibraryPlugin", type });
  }

  override parseOptions(library: LibraryOptions): Named {
    if (this.type === "amd-require" && library.name) throw nameError(library, "must not be set");
    return { name: plainName(library), amdContainer: library.amdContainer };
  }

  protected wrap(library: Wrapping<Named>): [string, string] {
    const { amdContainer } = library.options;
    const externals = externalsOf(library, "amd", "amd-require");
    const defines = this.type === "amd";
    const callee = (amdContainer ? `${amdContainer}.` : "") + (defines ? "define" : "require");
    const name = nameArgument(library);
    const requests = Array.from(externals.values(), (external) => external.pathFor()[0]);
    const list = name || requests.length > 0 || !defines ? `${literal(requests)}, ` : "";
    return [`${callee}(${name}${list}function(${[...externals.keys()].join(", ")}) {\nreturn `, "})"];
  }
}

/** `name(exports)` */
export class JsonpLibraryPlugin extends WrapperLibraryPlugin<string> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "JsonpLibraryPlugin", type });
  }

  override parseOptions(library: LibraryOptions): string {
    const name = plainName(library);
    if (!name) throw nameError(library, "is required");
    return name;
  }

  protected wrap({ fill, options }: Wrapping<string>): [string, string] {
    return [`${fill(options)}(`, ")"];
  }
}

/** `System.register(name, externals, declare)` */
export class SystemLibraryPlugin extends WrapperLibraryPlugin<Named> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "SystemLibraryPlugin", type });
  }

  override parseOptions(library: LibraryOptions): Named {
    return { name: plainName(library) };
  }

  protected wrap(library: Wrapping<Named>): [string, string] {
    const externals = externalsOf(library, "system");
    const requests = Array.from(externals.values(), (external) => external.pathFor()[0]);
    const variables = [...externals.keys()];
    // A setter is called again whenever an export changes, which keeps the copies live.
    const setters = variables.map(
      (variable) => js`
        function(exports) {
          if (!("default" in exports)) ${variable}["default"] = exports;
          for (var name in exports) ${variable}[name] = exports[name];
        }
      `,
    );
    const before = js`
      System.register(${nameArgument(library)}${literal(requests)}, function(__WEBPACK_DYNAMIC_EXPORT__, __system_context__) {
      ${variables.map((variable) => `var ${variable} = Object.defineProperty({}, "__esModule", { value: true });`)}
      return { setters: [${setters.join(",\n")}], execute: function() {
      var __webpack_result__ =
    `;
    const isAsync = [...library.chunkGraph.getChunkEntryModulesIterable(library.chunk)].some((module) =>
      library.compilation.moduleGraph.isAsync(module),
    );
    const publish = isAsync
      ? "return __webpack_result__.then(__WEBPACK_DYNAMIC_EXPORT__);"
      : "__WEBPACK_DYNAMIC_EXPORT__(__webpack_result__);";
    return [`${before} `, `;\n${publish}\n} };\n})`];
  }
}
