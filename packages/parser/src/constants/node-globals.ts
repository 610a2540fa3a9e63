import { dirname, relative } from "node:path";
import { parseResource, RuntimeGlobals } from "@bundler/module-graph";
import { evaluateToString, type JavascriptParser } from "../walker";
import { outputPath, type OutputPathSettings } from "./output-path";
import { moduleConstant, type RuntimeVariableSettings } from "./runtime-variables";

type PathOption = boolean | "mock" | "warn-mock" | "node-module" | "eval-only";
type PathName = "__dirname" | "__filename";

export interface NodeGlobalSettings extends RuntimeVariableSettings, Pick<OutputPathSettings, "pathSource"> {
  global?: boolean | "warn";
  __dirname?: PathOption;
  __filename?: PathOption;
  context: string;
  hasGlobalThis: boolean;
}

const NAME = "NodeGlobals";
const MOCKS = { __dirname: "/", __filename: "/index.js" };

/** `global`, `__dirname` and `__filename`, as the `node` option has them. */
export function nodeGlobalSyntax(parser: JavascriptParser, settings: NodeGlobalSettings): void {
  if (settings.global === "warn") warnOfUse(parser, "global", "Use globalThis, or set node.global to true.");
  if (settings.global) {
    parser.hooks.expression.for("global").tap(NAME, (node) => {
      if (settings.hasGlobalThis && !parser.isVariableDefined("globalThis") && parser.writeTarget !== node) {
        return parser.replace(node, "globalThis");
      }
      return parser.replace(node, RuntimeGlobals.global, [RuntimeGlobals.global]);
    });
  }
  pathVariable(parser, "__dirname", settings);
  pathVariable(parser, "__filename", settings);
}

function warnOfUse(parser: JavascriptParser, name: string, hint: string): void {
  parser.hooks.expression.for(name).tap(NAME, (node) => {
    parser.warn(`${name} is a feature of Node.js that browsers lack, so it has been replaced.`, node, {
      code: "node-global",
      hint,
    });
  });
}

function pathVariable(parser: JavascriptParser, name: PathName, settings: NodeGlobalSettings): void {
  const option = settings[name];
  const sourcePath = (): string => {
    const { path } = parseResource(parser.state.module.resource);
    return name === "__dirname" ? dirname(path) : path;
  };
  if (!option) return;
  if (option === "warn-mock") warnOfUse(parser, name, `Remove it, or set node.${name} to "mock".`);

  if (option === true) moduleConstant(parser, name, () => relative(settings.context, sourcePath()));
  else if (option === "mock" || option === "warn-mock") moduleConstant(parser, name, () => MOCKS[name]);
  else if (settings.importMeta !== undefined) {
    parser.hooks.expression
      .for(name)
      .tap(NAME, (node) =>
        parser.replace(
          node,
          outputPath(parser, name === "__dirname" ? "dirname" : "filename", settings as OutputPathSettings),
        ),
      );
  }
  parser.hooks.evaluateIdentifier
    .for(name)
    .tap({ name: NAME, stage: -1 }, (node) =>
      parser.inRequest ? evaluateToString(sourcePath())(node) : undefined,
    );
}
