import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { applyEdits, modify } from "jsonc-parser";
import { type Document, parseDocument } from "yaml";
import { MANAGERS } from "./managers";
import { parseManifest, readManifest, sectionsWith } from "./manifest";
import { fileSpec } from "./origin";
import type { Project } from "./project";

/** One value in a JSON or YAML file. */
export interface Change {
  readonly file: string;
  readonly keys: readonly string[];
  readonly before: unknown;
  readonly after: string;
}

/** The changes that install `spec` as every webpack of the project. A `file:` path in it starts at the project's root. */
export function planChanges({ folder, root, manager }: Project, spec: string): Change[] {
  const change = (file: string, keys: readonly string[], after: string): Change => ({
    file,
    keys,
    before: keys.reduce((owner, key) => Object(owner)[key], readData(file)),
    after,
  });
  const dependencies = [...new Set([root, folder])].flatMap((each) => {
    const listed = sectionsWith(readManifest(each) ?? {}, "webpack");
    const sections = listed.length === 0 && each === root ? ["devDependencies"] : listed;
    const fromHere = spec.startsWith("file:") ? fileSpec(each, resolve(root, spec.slice(5))) : spec;
    return sections.map((section) => change(join(each, "package.json"), [section, "webpack"], fromHere));
  });
  // The packages on a registry have the command apart.
  if (spec.startsWith("npm:@bundler/") && sectionsWith(readManifest(root) ?? {}, "@bundler/cli").length === 0)
    dependencies.push(change(join(root, "package.json"), ["devDependencies", "@bundler/cli"], "*"));
  // npm refuses an override that differs from the dependency, so there it refers to that.
  const { file, keys } = manager.override;
  const override = change(join(root, file), keys, manager === MANAGERS.npm ? "$webpack" : spec);
  return [...dependencies, override].filter(({ before, after }) => !isSameSpec(before, after));
}

function isSameSpec(before: unknown, after: string): boolean {
  return before === after || before === after.replace("file:./", "file:");
}

/** The file's text with the change made. Its comments and the layout of its other lines stay. */
export function textAfter({ file, keys, after }: Change): string {
  if (file.endsWith(".yaml")) {
    const document = readYaml(file);
    if (document.toJS()?.[keys[0]] === null) document.delete(keys[0]);
    document.setIn(keys, after);
    return document.toString({ lineWidth: 0 });
  }
  const text = readText(file) || "{}\n";
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  return applyEdits(text, modify(text, [...keys], after, { formattingOptions }));
}

function readData(file: string): unknown {
  return file.endsWith(".yaml") ? readYaml(file).toJS() : parseManifest(readText(file) || "{}", file);
}

function readYaml(file: string): Document {
  const document = parseDocument(readText(file));
  if (document.errors.length > 0)
    throw new Diagnostic(`${file} is not valid YAML: ${document.errors[0].message}`);
  return document;
}

function readText(file: string): string {
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}
