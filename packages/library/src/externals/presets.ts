import type { Compiler } from "@bundler/compiler";
import type { ExternalItemFunction, Options } from "@bundler/config";
import type { Dependency } from "@bundler/module-graph";
import { ExternalsPlugin } from "./externals-plugin";
import { ignoringIssuer } from "./match";

type Presets = Options["externalsPresets"];
type Allowed = string | RegExp | ((request: string) => boolean);
type ElectronProcess = "main" | "preload" | "renderer";

let builtIn: Set<string> | undefined;

/** The list is that of the Node that builds, with the names that other releases and Yarn add. */
function isNodeModule(request: string): boolean {
  if (!builtIn) {
    const { builtinModules } = require("node:module") as typeof import("node:module");
    builtIn = new Set([...builtinModules, "inspector/promises", "trace_events", "wasi", "pnpapi"]);
  }
  return builtIn.has(request);
}

const ELECTRON_SHARED = "clipboard crash-reporter electron ipc native-image original-fs screen shell";
const ELECTRON_PAGE = "desktop-capturer ipc-renderer remote web-frame";
const ELECTRON_OWN: Record<ElectronProcess, string> = {
  main: `app auto-updater browser-window content-tracing dialog global-shortcut ipc-main menu menu-item
    power-monitor power-save-blocker protocol session tray web-contents`,
  preload: ELECTRON_PAGE,
  renderer: ELECTRON_PAGE,
};

/** The plugins that `externalsPresets` asks for. */
export function presetPlugins(presets: Presets): { apply(compiler: Compiler): void }[] {
  const { nodeModules } = presets;
  return [
    presets.deno && new ExternalsPlugin("module-import", [/^(?:npm|jsr|https?):/, prefixedBuiltIns]),
    presets.bun && new ExternalsPlugin("module-import", /^bun(?::|$)/),
    (presets.node || presets.bun) && new NodeTargetPlugin(),
    presets.electronMain && new ElectronTargetPlugin("main"),
    presets.electronPreload && new ElectronTargetPlugin("preload"),
    presets.electronRenderer && new ElectronTargetPlugin("renderer"),
    presets.electron && new ElectronTargetPlugin(),
    presets.nwjs && new ExternalsPlugin("node-commonjs", "nw.gui"),
    (presets.web || presets.webAsync || presets.node) && addresses(presets),
    nodeModules && installedPackages((nodeModules === true ? undefined : nodeModules.allowlist) ?? []),
  ].filter((plugin) => typeof plugin === "object");
}

/** Leaves Node's built-in modules to Node. */
export class NodeTargetPlugin {
  constructor(public type?: string) {}

  apply(compiler: Compiler): void {
    const builtIns: ExternalItemFunction = ({ request }, answer) =>
      answer(null, isNodeModule(request) || request.startsWith("node:") || undefined);
    new ExternalsPlugin(this.type ?? nativeType(compiler), ignoringIssuer(builtIns)).apply(compiler);
  }
}

/** Leaves Electron's modules to it: those that all its processes have, and those of the given one. */
export class ElectronTargetPlugin {
  constructor(public context?: ElectronProcess) {}

  apply(compiler: Compiler): void {
    const names = `${ELECTRON_SHARED} ${this.context ? ELECTRON_OWN[this.context] : ""}`.trim().split(/\s+/);
    const parts = /^electron\/(?:main|common|renderer|utility)$/;
    new ExternalsPlugin(nativeType(compiler), [...names, parts]).apply(compiler);
  }
}

/** An import stays an import where the output can have one. */
function nativeType({ options }: Compiler): (dependency: Dependency) => string {
  return ({ category }) => (options.output.module && category === "esm" ? "module-import" : "node-commonjs");
}

const prefixedBuiltIns: ExternalItemFunction = ({ request, dependencyType }, answer) => {
  const name = isNodeModule(request) ? `node:${request}` : request;
  if (!name.startsWith("node:")) return answer();
  answer(null, name, dependencyType === "esm" ? "module-import" : "node-commonjs");
};

/** Requests that are addresses on the web. */
function addresses({ web, webAsync }: Presets): ExternalsPlugin {
  const decide: ExternalItemFunction = ({ request, dependencyType }, answer) => {
    if (dependencyType === "url" && request.startsWith("#")) return answer(null, request, "asset");
    if (!/^(?:\/\/|https?:\/\/|std:)/i.test(request)) return answer();
    if (dependencyType === "url") return answer(null, request, "asset");
    if (dependencyType === "css-import") return answer(null, request, "css-import");
    answer(null, web || webAsync || undefined);
  };
  return new ExternalsPlugin(webAsync ? "import" : "module-import", ignoringIssuer(decide));
}

/** Requests that the runtime can resolve by itself: those for a script of an installed package, under its own name. */
function installedPackages(allowlist: readonly Allowed[]): { apply(compiler: Compiler): void } {
  const isAllowed = (request: string): boolean =>
    allowlist.some((rule) => {
      if (typeof rule === "function") return rule(request);
      return typeof rule === "string" ? rule === request : request.search(rule) >= 0;
    });
  const installed: ExternalItemFunction = ({ context, request, dependencyType, getResolve }, answer) => {
    const name = /^(?:@[^/!]+\/)?[^./#!:][^/!:]*(?=\/[^!]*$|$)/.exec(request)?.[0];
    const isScriptRequest = ["esm", "commonjs", "amd"].includes(dependencyType);
    if (!name || !isScriptRequest || isAllowed(request)) return answer();
    getResolve({ symlinks: false })(context, request, (_error: unknown, found?: string | false) => {
      const path = (found || "").replaceAll("\\", "/");
      answer(
        null,
        (path.includes(`/node_modules/${name}/`) && /\.(?:[cm]?js|node)$/.test(path)) || undefined,
      );
    });
  };
  return { apply: (compiler) => new ExternalsPlugin(nativeType(compiler), installed).apply(compiler) };
}
