import type { Dependency } from "@bundler/module-graph";
import type { ReplaceSource } from "webpack-sources";
import type { TemplateContext } from "./template-context";

export type DependencyClass = abstract new (...parameters: never[]) => Dependency;

/** Turns one kind of dependency into edits to the source of the module that has it. This one makes none. */
export class DependencyTemplate {
  apply(_dependency: Dependency, _source: ReplaceSource, _context: TemplateContext): void {}
}

/** The template of each dependency class in a compilation. */
export class DependencyTemplates {
  private templates = new Map<unknown, DependencyTemplate>();
  private hashParts = "";

  get(dependencyClass: DependencyClass | Function): DependencyTemplate | undefined {
    return this.templates.get(dependencyClass);
  }

  set(dependencyClass: DependencyClass, template: DependencyTemplate): void {
    this.templates.set(dependencyClass, template);
  }

  /** Marks code generated under other settings as different. */
  updateHash(part: string): void {
    this.hashParts += `${part.length}:${part}`;
  }

  getHash(): string {
    const { createHash } = require("node:crypto") as typeof import("node:crypto");
    return createHash("sha256").update(this.hashParts).digest("hex").slice(0, 32);
  }

  clone(): DependencyTemplates {
    const copy = new DependencyTemplates();
    copy.templates = new Map(this.templates);
    copy.hashParts = this.hashParts;
    return copy;
  }
}
