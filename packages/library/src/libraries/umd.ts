import type { LibraryOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { propertyAccess } from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import type { ExternalModule } from "../externals/external-module";
import { externalsOf, WrapperLibraryPlugin, type Wrapping } from "./wrapper";

type Branch = "commonjs2" | "amd" | "commonjs" | "root";

interface UmdOptions extends Pick<LibraryOptions, "auxiliaryComment" | "umdAmdContainer"> {
  /** The path to the library's place under each kind of loader. Without one, its exports are copied there. */
  names: Record<"root" | "commonjs" | "amd", string[]>;
}

/** A wrapper that works under CommonJS, under AMD and as a plain script. */
export class UmdLibraryPlugin extends WrapperLibraryPlugin<UmdOptions> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "UmdLibraryPlugin", type });
  }

  override parseOptions({
    name,
    umdNamedDefine,
    auxiliaryComment,
    umdAmdContainer,
  }: LibraryOptions): UmdOptions {
    const given = typeof name === "object" && !Array.isArray(name) ? name : { root: name };
    const root = [given.root ?? given.commonjs ?? given.amd ?? []].flat();
    const commonjs = given.commonjs ? [given.commonjs] : root;
    const amd = umdNamedDefine ? [given.amd ?? root.slice(-1)].flat() : [];
    return { names: { root, commonjs, amd }, auxiliaryComment, umdAmdContainer };
  }

  protected wrap(library: Wrapping<UmdOptions>): [string, string] {
    const { compilation, fill, options } = library;
    const isOptional = (module: ExternalModule): boolean => module.isOptional(compilation.moduleGraph);
    const all = [...externalsOf(library, "umd", "umd2")];
    // Under AMD, `umd2` takes optional externals from globals, so those come last.
    const fromAmd = all.filter(([, module]) => this.type === "umd" || !isOptional(module));
    const entries = [...fromAmd, ...all.filter((entry) => !fromAmd.includes(entry))];
    const externals = entries.map(([, module]) => module);
    const named = (branch: keyof UmdOptions["names"]): string[] => options.names[branch].map(fill);

    const required = (branch: Branch): string[] =>
      externals.map((module) => {
        const [request, ...path] = pathFor(module, branch);
        const value = `require(${literal(request)})${propertyAccess(path)}`;
        return isOptional(module) ? `(function() { try { return ${value}; } catch (missing) {} })()` : value;
      });
    const defineCall = (callee: string): string => {
      const requests = fromAmd.map(([, module]) => literal(pathFor(module, "amd")[0]));
      const values = externals.map((module, at) =>
        at < fromAmd.length
          ? `arguments[${at}]${propertyAccess(pathFor(module, "amd"), 1)}`
          : globalOf(module),
      );
      const isDirect = values.every((value, at) => value === `arguments[${at}]`);
      const factory = isDirect ? "factory" : `function() { return ${call(values)}; }`;
      return `${callee}(${[...named("amd").map(literal), `[${requests.join(", ")}]`, factory].join(", ")});`;
    };
    const comment = (branch: Branch): string | undefined => {
      const { auxiliaryComment: given } = options;
      return (typeof given === "object" ? given[branch] : given)?.replace(/^/gm, "//");
    };
    const container = options.umdAmdContainer;
    const before = js`
      (function webpackUniversalModuleDefinition(root, factory) {
        ${comment("commonjs2")}
        if(typeof exports === 'object' && typeof module === 'object')
          module.exports = ${call(required("commonjs2"))};
        ${comment("amd")}
        else if(typeof define === 'function' && define.amd)
          ${defineCall("define")}
        ${container && `else if(${hasDefine(container)})\n  ${defineCall(`${container}.define`)}`}
        ${comment("commonjs")}
        else if(typeof exports === 'object')
          ${expose("exports", named("commonjs"), call(required("commonjs")))}
        ${comment("root")}
        else
          ${expose("root", named("root"), call(externals.map(globalOf)))}
      })(${compilation.runtimeTemplate.globalObject}, ${compilation.runtimeTemplate.functionHead(entries.map(([argument]) => argument).join(", "))} {
    `;
    return [`${before}\nreturn `, "})"];
  }
}

function call(values: readonly string[]): string {
  return `factory(${values.join(", ")})`;
}

function pathFor(module: ExternalModule, branch: Branch): string[] {
  const other = { commonjs: "commonjs2", commonjs2: "commonjs", amd: "amd", root: "root" }[branch];
  const path = module.pathFor(module.getResolvedRequest(branch) === undefined ? other : branch);
  if (path.length > 0) return path;
  throw new Diagnostic(`The external "${module.userRequest}" has no name for "${branch}".`, {
    code: "external-name-missing",
    hint: "A UMD library needs the keys root, commonjs, commonjs2 and amd in each of its externals.",
  });
}

function globalOf(module: ExternalModule): string {
  return `root${brackets(pathFor(module, "root"))}`;
}

function brackets(path: readonly string[]): string {
  return path.map((name) => `[${literal(name)}]`).join("");
}

function hasDefine(container: string): string {
  const steps = container.split(".").map((_step, at, all) => all.slice(0, at + 1).join("."));
  const tests = [`typeof ${steps[0]} !== 'undefined'`, ...steps.slice(1)];
  return `${tests.join(" && ")} && typeof ${container}.define === 'function'`;
}

function expose(owner: string, path: readonly string[], value: string): string {
  if (path.length === 0)
    return `{ var values = ${value}; for (var name in values) ${owner}[name] = values[name]; }`;
  const places = path.map((_name, at) => owner + brackets(path.slice(0, at + 1)));
  const parents = places.slice(0, -1).map((place) => `${place} = ${place} || {}, `);
  return `${parents.join("")}${places.at(-1)} = ${value};`;
}
