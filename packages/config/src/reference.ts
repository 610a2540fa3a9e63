import { devServer } from "./options/dev-server";
import { root } from "./options/root";
import { describeSchema, describeValue } from "./schema/describe";
import {
  Computed,
  isObject,
  type ObjectNode,
  type OptionNode,
  type SchemaNode,
  variantsOf,
} from "./schema/nodes";
import { IGNORED, REFUSED } from "./validation/refused";

const INTRODUCTION = `# Configuration

<!-- Generated from the schema by \`pnpm --filter @bundler/config reference\`. -->

The options are webpack 5's. [The command line](cli.md) says where a config is looked for, and how each option becomes a
flag. In a list that has a default, \`"..."\` stands for that default. \`[]\` marks the items of a list, and \`*\` any key.`;

const IGNORED_INTRODUCTION = `These only advise or tune, and have no effect here. Unless it is \`false\`, each gets a line in the log, which is no
warning of the build. So does an unknown key in \`experiments\` or \`module.parser.javascript\`.`;

/** The text of `docs/configuration.md`. */
export function referencePage(): string {
  const options = { ...(root as ObjectNode).options };
  options.devServer = { ...options.devServer, schema: devServer };
  const described = new Map<OptionNode, string>();
  const general: string[] = [];
  const sections: string[] = [];
  for (const [key, option] of Object.entries(options)) {
    const [own, ...inner] = rowsOf(key, option, described);
    if (inner.length === 0) general.push(own);
    else sections.push(`## ${key}`, table([own, ...inner]));
  }
  const others = [
    "## Accepted with a warning",
    IGNORED_INTRODUCTION,
    adviceTable("why, or what to use", IGNORED),
    "## Refused",
    adviceTable("in its place", REFUSED),
  ];
  return `${[INTRODUCTION, "## General", table(general), ...sections, ...others].join("\n\n")}\n`;
}

function adviceTable(heading: string, advice: Record<string, string>): string {
  const rows = Object.entries(advice).map(([path, text]) => `| \`${path}\` | ${text} |`);
  return [`| option | ${heading} |`, "| --- | --- |", ...rows].join("\n");
}

function table(rows: string[]): string {
  return ["| option | takes | default | meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
}

/** `described` holds the path at which each option was listed, so that a shape with many uses is listed once. */
function rowsOf(path: string, option: OptionNode, described: Map<OptionNode, string>): string[] {
  const rows: string[] = [];
  const elsewhere = new Set<string>();
  described.set(option, path);
  for (const [prefix, shape] of shapesIn(option.schema, path, [])) {
    for (const [key, inner] of Object.entries(shape.options)) {
      const earlier = described.get(inner)?.replace(/\.[^.]+$/, "");
      if (!earlier) rows.push(...rowsOf(`${prefix}.${key}`, inner, described));
      else if (earlier !== prefix) elsewhere.add(`\`${earlier}\``);
    }
  }
  const meaning =
    option.description +
    (elsewhere.size > 0 ? ` It has the options of ${[...elsewhere].join(" and ")}.` : "");
  const cells = [`\`${path}\``, describeSchema(option.schema), defaultOf(option), meaning];
  return [`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`, ...rows];
}

function shapesIn(schema: SchemaNode, path: string, open: SchemaNode[]): [string, ObjectNode][] {
  if (open.includes(schema)) return [];
  const inside = (inner: SchemaNode, step: string) => shapesIn(inner, path + step, [...open, schema]);
  return variantsOf(schema).flatMap((variant): [string, ObjectNode][] => {
    if (variant.kind === "array") return inside(variant.item, "[]");
    if (variant.kind !== "object") return [];
    return [[path, variant], ...(variant.rest ? inside(variant.rest, ".*") : [])];
  });
}

function defaultOf({ fallback }: OptionNode): string {
  if (fallback instanceof Computed) return fallback.text;
  if (fallback === undefined) return "";
  if (!isObject(fallback) && !Array.isArray(fallback)) return `\`${describeValue(fallback)}\``;
  return Object.keys(fallback).length > 0 ? `\`${JSON.stringify(fallback)}\`` : "";
}
