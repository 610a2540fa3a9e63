import { parentPort } from "node:worker_threads";
import type { TransformMap } from "@bundler/mappings";
import type { MinifyOptions } from "terser" with { "resolution-mode": "import" };
import type { MinifyInput, MinifyOutput } from "../types";
import { isLicense } from "./licenses";

parentPort?.on("message", (input: MinifyInput) => {
  run(input).then(
    (output) => parentPort?.postMessage(output),
    ({ message, line, col }: Error & { line?: number; col?: number }) => {
      const place = line === undefined ? "" : ` (line ${line}, column ${(col ?? 0) + 1})`;
      parentPort?.postMessage({ error: message + place });
    },
  );
});

async function run({ code, module, sourceMap, ecmaVersion, settings }: MinifyInput): Promise<MinifyOutput> {
  const { minify } = await import("terser");
  const { compress = true, format, output, ...rest } = settings as MinifyOptions;
  const licenses: string[] = [];
  const result = await minify(code, {
    ecma: ecmaVersion,
    module,
    ...rest,
    compress: compress === true ? { passes: 2 } : compress,
    sourceMap: sourceMap && { asObject: true },
    format: {
      comments(_node, { type, value }) {
        const comment = type === "comment2" ? `/*${value}*/` : `//${value}`;
        if (isLicense(comment)) licenses.push(comment);
        return false;
      },
      ...(format ?? output),
    },
  });
  const map = result.map as TransformMap | undefined;
  return { code: result.code ?? "", map: map && { mappings: map.mappings, names: map.names }, licenses };
}
