import type { MinifyOptions } from "oxc-minify" with { "resolution-mode": "import" };
import type { MinifyOutput } from "../types";

export interface OxcRequest {
  code: string;
  options: MinifyOptions;
}

export type OxcAnswer = MinifyOutput | { error: string; crashed?: boolean };

export async function callOxc({ code, options }: OxcRequest): Promise<OxcAnswer> {
  try {
    const { minify } = await import("oxc-minify");
    const result = await minify(options.module ? "bundle.mjs" : "bundle.js", code, options);
    // oxc also reports faults that don't stop it and that the target may allow, such as a top-level return.
    const [error] = result.errors;
    if (error && result.code === "") return { error: error.message };
    // The map holds a copy of the whole input, which is dropped here.
    const { map } = result;
    return { code: result.code, map: map && { mappings: map.mappings, names: map.names } };
  } catch (error) {
    return { error: (error as Error).message };
  }
}
