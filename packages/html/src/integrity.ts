import { createHash } from "node:crypto";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { attribute } from "./markup";

export type IntegrityOption =
  | boolean
  | string[]
  | ((asset: { chunk: Chunk | undefined; filename: string }) => false | string[]);

const ALGORITHMS = ["sha256", "sha384", "sha512"];

/** A file's content is final only after its name is, and renaming it rewrites the name in this mark. As an attribute, it outlasts a minifier. */
export function integrityMark(file: string): string {
  return ` integrity="__BUNDLER_INTEGRITY(${file})__"`;
}

export function fillIntegrity(text: string, compilation: Compilation, option: IntegrityOption): string {
  return text.replace(
    /\s?integrity=(["']?)__BUNDLER_INTEGRITY\((.*?)\)__\1/g,
    (_, _quote, filename: string) => {
      const chunk = [...compilation.chunks].find(({ files }) => files.has(filename));
      const algorithms =
        typeof option === "function" ? option({ chunk, filename }) : option === true ? ["sha384"] : option;
      const content = compilation.getAsset(filename)?.source.buffer();
      if (!algorithms || algorithms.length === 0 || !content) return "";
      const digests = algorithms.map((algorithm) => {
        if (ALGORITHMS.includes(algorithm))
          return `${algorithm}-${createHash(algorithm).update(content).digest("base64")}`;
        const hint = `Browsers know ${ALGORITHMS.join(", ")}.`;
        throw new Diagnostic(`output.html.integrity can't use "${algorithm}".`, {
          code: "html-integrity",
          hint,
        });
      });
      return attribute("integrity", digests.join(" "));
    },
  );
}
