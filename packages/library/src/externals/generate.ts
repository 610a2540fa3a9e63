import type { CodeGenerationContext } from "@bundler/compiler";
import type { Fragment } from "@bundler/dependency-templates";
import { Diagnostic } from "@bundler/diagnostics";
import { type CodeGenerationResult, propertyAccess, RuntimeGlobals } from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import { RawSource } from "webpack-sources";
import type { ExternalModule } from "./external-module";
import { attributesOf, fileStatement, importsOf } from "./import-statements";
import { isWrapperArgument, wrapperArgument } from "./names";

interface Target {
  module: ExternalModule;
  /** The first part of the request. */
  name: string;
  /** The code that reads the other parts from it. */
  members: string;
  context: CodeGenerationContext;
}

/** How generated code reaches an external. */
interface Reach {
  /** Nothing, where hoisted code reads only `bindings`. */
  value?: string;
  /** A statement that must run first. */
  check?: string;
  bindings?: Map<string, string>;
  fragments?: Fragment[];
  requirements?: string[];
}

const WAYS: Record<string, ((target: Target) => Reach) | undefined> = {
  this: (target) => property("(function() { return this; })()", target),
  window: (target) => property("window", target),
  self: (target) => property("self", target),
  global: (target) => property(target.context.runtimeTemplate.globalObject, target),
  commonjs: required,
  commonjs2: required,
  "commonjs-module": required,
  "commonjs-static": required,
  "node-commonjs": required,
  module: imported,
  import: importedLater,
  script: loadedAsScript,
  "amd-async": loadedByAmd,
  asset: address,
  "asset-url": address,
  "css-url": address,
};

export function generateExternal(
  module: ExternalModule,
  context: CodeGenerationContext,
): CodeGenerationResult {
  const { resolvedType: type } = module;
  const [name, ...path] = module.pathFor();
  const isByLoader = type === "umd" || type === "umd2";
  if (name === undefined && !isByLoader) {
    throw new Diagnostic(
      `The external "${module.userRequest}" has no name for the type "${module.externalType}".`,
      {
        code: "external-name-missing",
        hint: `Add the key "${module.externalType}" to it, or set externalsType to one of its keys.`,
      },
    );
  }
  if (!module.getSourceTypes().has("javascript")) return styleReference(module, name);

  const way = WAYS[type] ?? (isWrapperArgument(type) ? handedIn : variable);
  const reach = way({ module, name, members: propertyAccess(path), context });
  const runtimeRequirements = new Set(reach.requirements);
  const scope = context.concatenationScope;
  let code = reach.check ? `${reach.check}\n` : "";
  if (!scope) {
    runtimeRequirements.add(RuntimeGlobals.module);
    code += `module.exports = ${reach.value};`;
  } else if (reach.bindings && path.length === 0) {
    for (const [exported, binding] of reach.bindings) scope.registerRawExport(exported, binding);
    if (reach.value) scope.registerNamespaceExport(reach.value);
  } else {
    const symbol = scope.declareName(`external_${module.userRequest}`.slice(0, 50));
    scope.registerNamespaceExport(symbol);
    code += `${context.runtimeTemplate.renderConst()} ${symbol} = ${reach.value};`;
  }
  return {
    sources: new Map([["javascript", new RawSource(code)]]),
    runtimeRequirements,
    data: reach.fragments && new Map([["chunkInitFragments", reach.fragments]]),
  };
}

function styleReference(module: ExternalModule, url: string): CodeGenerationResult {
  if (module.externalType !== "css-import") {
    const data = new Map([["url", { "asset-url": url, "css-url": url }]]);
    return { sources: new Map(), runtimeRequirements: null, data };
  }
  const { layer, supports, media } = module.dependencyMeta ?? {};
  const conditions = [
    layer !== undefined && (layer ? `layer(${layer})` : "layer"),
    supports && `supports(${supports})`,
    media,
  ];
  const rule = [`@import url(${JSON.stringify(url)})`, ...conditions].filter(Boolean).join(" ");
  return { sources: new Map([["css-import", new RawSource(`${rule};`)]]), runtimeRequirements: null };
}

function variable({ module, name, members, context }: Target): Reach {
  return { value: name + members, check: presenceCheck(module, name, context) };
}

function handedIn({ module, members, context }: Target): Reach {
  const argument = wrapperArgument(module);
  // A UMD wrapper has followed the path already, as each kind of loader has its own.
  const value = module.externalType.startsWith("umd") ? argument : argument + members;
  return { value, check: presenceCheck(module, argument, context) };
}

/** Code that catches a failed `require` expects the error that a missing module gives. */
function presenceCheck(
  module: ExternalModule,
  value: string,
  context: CodeGenerationContext,
): string | undefined {
  if (!module.isOptional(context.moduleGraph)) return undefined;
  const fail = context.runtimeTemplate.throwMissingModuleErrorBlock({ request: module.userRequest });
  return `if (typeof ${value} === "undefined") { ${fail} }`;
}

function property(object: string, { name, members }: Target): Reach {
  return { value: `${object}[${literal(name)}]${members}` };
}

function address({ name }: Target): Reach {
  return { value: literal(name) };
}

function required({ module, name, members, context }: Target): Reach {
  const { runtimeTemplate, compilation } = context;
  const call = `(${literal(forTarget(name, context))})${members}`;
  const onNode = compilation?.compiler.platform.node;
  const lacksRequire =
    runtimeTemplate.isModule() && (onNode !== false || module.externalType === "node-commonjs");
  if (!lacksRequire) return { value: `require${call}` };

  const url = `${runtimeTemplate.outputOptions.importMetaName}.url`;
  // A browser can't load a file that has a statement which imports from Node.
  if (onNode === null) return { value: `process.getBuiltinModule("module").createRequire(${url})${call}` };
  const create = "__WEBPACK_EXTERNAL_createRequire";
  const statements = js`
    import { createRequire as ${create} } from ${runtimeTemplate.renderNodePrefixForCoreModule("module")};
    ${runtimeTemplate.renderConst()} ${create}_require = ${create}(${url});
  `;
  return { value: `${create}_require${call}`, fragments: [fileStatement(`${statements}\n`, -1)] };
}

function imported({ module, name, members, context }: Target): Reach {
  const { fragments, namespace, bindings } = importsOf(module, forTarget(name, context), context);
  if (module.dependencyMeta?.phase === "source") return { value: namespace, fragments };
  return { value: namespace && namespace + members, bindings, fragments };
}

function importedLater({ module, name, members, context }: Target): Reach {
  const { runtimeTemplate } = context;
  const { importFunctionName } = runtimeTemplate.outputOptions;
  if (importFunctionName === "import" && !runtimeTemplate.supportsDynamicImport()) {
    throw new Diagnostic(`The external "${module.userRequest}" needs import(), which the target may lack.`, {
      code: "external-unsupported",
      hint: 'Use a target such as ["web", "es2020"], or set output.environment.dynamicImport.',
    });
  }
  const attributes = attributesOf(module);
  const options = attributes ? `, { ${attributes.keyword}: ${attributes.object} }` : "";
  const phase = importFunctionName === "import" && module.dependencyMeta?.phase;
  const call = `${importFunctionName}${phase ? `.${phase}` : ""}(${literal(forTarget(name, context))}${options})`;
  return { value: members ? `${call}.then(${runtimeTemplate.returningFunction(`m${members}`, "m")})` : call };
}

function loadedAsScript({ module }: Target): Reach {
  const { request } = module;
  const [url, global, ...path] = typeof request === "string" ? splitScriptRequest(request) : module.pathFor();
  const value = js`
    new Promise(function(resolve, reject) {
      if (typeof ${global} !== "undefined") return resolve();
      var error = new Error();
      ${RuntimeGlobals.loadScript}(${literal(url)}, function(event) {
        if (typeof ${global} !== "undefined") return resolve();
        error.name = "ScriptExternalLoadError";
        error.type = event && (event.type == "load" ? "missing" : event.type);
        error.request = event && event.target && event.target.src;
        error.event = event;
        error.message = "Loading script failed.\n(" + error.type + ": " + error.request + ")\nIt should define " + ${literal(global)} + ".";
        reject(error);
      }, ${literal(global)});
    }).then(function() { return ${global}${propertyAccess(path)}; })
  `;
  return { value, requirements: [RuntimeGlobals.loadScript] };
}

export function splitScriptRequest(request: string): [url: string, global: string] {
  const at = request.indexOf("@");
  if (at > 0 && at < request.length - 1) return [request.slice(at + 1), request.slice(0, at)];
  throw new Diagnostic(`Invalid request "${request}"`, {
    code: "external-request-invalid",
    hint: 'A script external is written as "globalName@url".',
  });
}

function loadedByAmd({ name, members, context }: Target): Reach {
  const container = context.runtimeTemplate.outputOptions.library?.amdContainer;
  const value = js`
    new Promise(function(resolve, reject) {
      ${container && `${container}.`}require([${literal(name)}], function(value) { resolve(value${members}); }, reject);
    })
  `;
  return { value };
}

/** Old releases of Node know their modules only without the prefix. */
function forTarget(name: string, { runtimeTemplate }: CodeGenerationContext): string {
  if (runtimeTemplate.supportNodePrefixForCoreModules() || !name.startsWith("node:")) return name;
  const { isBuiltin } = require("node:module") as typeof import("node:module");
  return isBuiltin(name.slice(5)) ? name.slice(5) : name;
}
