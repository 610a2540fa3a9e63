import { parentPort } from "node:worker_threads";
import type { TransformMap } from "@bundler/mappings";
import type { MinifyInput, MinifyOutput } from "./types";

const LICENSE = /^\**!|@preserve|@license|@cc_on/i;

parentPort?.on("message", (input: MinifyInput) => {
  run(input).then(
    (output) => parentPort?.postMessage(output),
    ({ message, line, col }: Error & { line?: number; col?: number }) => {
      const place = line === undefined ? "" : ` (line ${line}, column ${(col ?? 0) + 1})`;
      parentPort?.postMessage({ error: message + place });
    },
  );
});

async function run({
  code,
  module,
  sourceMap,
  compress = true,
  mangle = true,
}: MinifyInput): Promise<MinifyOutput> {
  const { minify } = require("terser") as typeof import("terser", { with: { "resolution-mode": "import" } });
  const licenses: string[] = [];
  const result = await minify(code, {
    ecma: 5,
    module,
    compress: compress === true ? { passes: 2 } : compress,
    mangle,
    sourceMap: sourceMap && { asObject: true },
    format: {
      comments(_node, { type, value }) {
        if (LICENSE.test(value)) licenses.push(type === "comment2" ? `/*${value}*/` : `//${value}`);
        return false;
      },
    },
  });
  const map = result.map as TransformMap | undefined;
  return { code: result.code ?? "", map: map && { mappings: map.mappings, names: map.names }, licenses };
}
