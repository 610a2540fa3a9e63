import { relative } from "node:path";
import { validate, validateDevServer } from "@bundler/config";
import type { Invocation } from "../commands";
import { loadProject } from "../configs/project";
import { listOf } from "../flags/parse";
import { UsageError } from "../usage-error";

export async function configtest(invocation: Invocation): Promise<number> {
  const { values, operands, terminal } = invocation;
  const config = [...listOf(values.config), ...operands];
  const { configs, multiple, reader } = await loadProject({ ...invocation, values: { ...values, config } });
  const [file] = reader.files;
  if (!file) throw new UsageError("This folder has no config to check.");
  validate(multiple ? configs : configs[0], ({ message, hint = "" }) =>
    terminal.note(`${message} ${hint}`.trim()),
  );
  for (const { devServer } of configs) if (devServer) validateDevServer(devServer);
  terminal.print(`${relative("", file)} is valid.`);
  return 0;
}
