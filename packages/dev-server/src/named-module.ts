import { createRequire } from "node:module";
import { resolve } from "node:path";
import { ConfigError } from "@bundler/config";

/** The file of a module that an option names, as seen from the working folder. */
export function findNamedModule(request: string, option: string): string {
  try {
    return createRequire(resolve("index.js")).resolve(request);
  } catch {
    const path = `devServer.${option}`;
    const message = `${path} is "${request}", which is neither one of its words nor a module that can be found.`;
    throw new ConfigError([{ path, message }]);
  }
}

export function loadNamedModule<Exports>(request: string, option: string): Exports {
  return createRequire(__filename)(findNamedModule(request, option));
}
