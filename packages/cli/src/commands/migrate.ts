import * as migration from "@bundler/migrate";
import type { Invocation } from "../commands";
import { UsageError } from "../usage-error";

export async function migrate({ operands, values, terminal }: Invocation): Promise<number> {
  if (operands.length > 0)
    throw new UsageError(`bundler migrate doesn't take "${operands[0]}".`, "Run it in the project's folder.");
  const succeeded = migration.migrate({
    folder: process.cwd(),
    write: values.write === true,
    from: values.from as string | undefined,
    script: values.script as string | undefined,
    compare: values.compare !== false,
    print: (text) => terminal.print(text),
  });
  return succeeded ? 0 : 1;
}
