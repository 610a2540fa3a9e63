import { Diagnostic } from "@bundler/diagnostics";
import { OutputFolder } from "@bundler/output-files";
import { awaited } from "@bundler/hooks";
import type { Compiler } from "./compiler";
import type { Records } from "./types";

export async function readRecords(compiler: Compiler): Promise<void> {
  const file = compiler.recordsInputPath;
  compiler.records = file ? await readFile(compiler, file) : {};
  await compiler.hooks.readRecords.promise();
}

async function readFile({ intermediateFileSystem }: Compiler, file: string): Promise<Records> {
  try {
    const content = await awaited<Buffer | string>((done) => intermediateFileSystem.readFile(file, done));
    const records: unknown = JSON.parse(content.toString().replace(/^\uFEFF/, ""));
    if (typeof records !== "object" || !records || Array.isArray(records))
      throw new Error("it holds no JSON object");
    return records as Records;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return {};
    throw new Diagnostic(`Can't read the records file ${file}: ${(cause as Error).message}`, {
      code: "bad-records",
      hint: "Restore it, or delete it to start with new ids.",
      cause,
    });
  }
}

export async function writeRecords(compiler: Compiler): Promise<void> {
  await compiler.hooks.emitRecords.promise();
  if (!compiler.recordsOutputPath) return;
  const text = JSON.stringify(compiler.records, withSortedKeys, 2);
  await new OutputFolder(compiler.intermediateFileSystem).write(compiler.recordsOutputPath, text);
}

/** Records are kept under version control, where a stable order keeps the diffs small. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
