import type { Invocation } from "../commands";

export async function version({ terminal }: Invocation): Promise<number> {
  const own: string = require("../../package.json").version;
  const api: string = require("@bundler/webpack").version;
  terminal.print(
    `bundler ${own} (webpack API ${api}, Node ${process.versions.node}, ${process.platform} ${process.arch})`,
  );
  return 0;
}
