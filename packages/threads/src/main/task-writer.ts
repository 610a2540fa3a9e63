import type { NextSteps, NormalModule } from "@bundler/compiler";
import { JavascriptParser } from "@bundler/parser";
import type { FileTask, SharedId } from "../protocol";
import type { Workers } from "./workers";

let compilations = 0;

/** Writes the part that all the tasks of one compilation have. */
export class TaskWriter {
  private readonly compilation = compilations++;
  private readonly ids = new WeakMap<object, [Workers, SharedId]>();

  describe(workers: Workers, module: NormalModule, next: NextSteps | undefined): Omit<FileTask, "path"> {
    const { resource, matchResource, type, layer, context, parser } = module;
    const translation = next?.translation;
    const isPortable = next && parser instanceof JavascriptParser && parser.portable;
    return {
      module: { resource, matchResource, type, layer, context },
      compilation: this.compilation,
      next: isPortable
        ? {
            parser: this.share(workers, parser.recipe),
            translation: translation && {
              file: translation.file,
              settings: this.share(workers, translation.settings),
              subject: translation.subject,
            },
          }
        : undefined,
    };
  }

  /** Each compilation makes these values anew, and the threads keep what they built from the last one's. */
  private share(workers: Workers, value: object): SharedId {
    let known = this.ids.get(value);
    if (known?.[0] !== workers) {
      const { serialize } = require("node:v8") as typeof import("node:v8");
      this.ids.set(value, (known = [workers, workers.share(value, serialize(value).toString("latin1"))]));
    }
    return known[1];
  }
}
