import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { withUsualFlags } from "./optimizer";
import { type Entry, readStore, stampOf, writeStore } from "./store";

/** Outside a comment or a quotation. Only code that Node has compiled itself can call `import()`, even through `eval`. */
const CALLS_IMPORT = /^(?![ \t]*\/[/*]|[ \t]*\* ).*(?<![\w$."'`])(?:import|eval)\s*\((?!\))/m;
/** By then the functions that start-up needs have been compiled, and V8 has not yet dropped them as unused. */
const SAVE_AFTER_MILLISECONDS = 3000;

/** Compiles files as CommonJS functions, with the code of earlier processes. Saves the store if it lacked any. */
export class Scripts {
  private readonly entries: Map<string, Entry>;
  private readonly used = new Map<string, { script: Script; entry: Entry }>();
  private saveTimer: NodeJS.Timeout | undefined = undefined;

  constructor(private readonly path: string) {
    this.entries = readStore(path);
  }

  /** `undefined` for a file that Node has to compile. */
  compile(filename: string, stamp: string): Script | undefined {
    const stored = this.entries.get(filename);
    const entry = stored?.stamp === stamp ? stored : read(filename, stamp);
    if (entry === undefined) return undefined;
    let script: Script;
    try {
      script = withUsualFlags(
        () => new Script(entry.source, { filename, cachedData: entry === stored ? entry.code : undefined }),
      );
    } catch {
      return undefined;
    }
    if (script.cachedDataRejected) entry.code = Buffer.alloc(0);
    if (entry.code.length === 0) this.saveSoon();
    this.used.set(filename, { script, entry });
    return script;
  }

  /** A worker may be ended half-way, and doesn't know whether the main thread has changed V8's flags. */
  private saveSoon(): void {
    if (this.saveTimer !== undefined || !isMainThread) return;
    this.saveTimer = setTimeout(this.save, SAVE_AFTER_MILLISECONDS).unref();
    process.once("exit", this.save);
  }

  private readonly save = (): void => {
    process.off("exit", this.save);
    clearTimeout(this.saveTimer);
    this.saveTimer = undefined;
    writeStore(this.path, () => {
      for (const [filename, { script, entry }] of this.used) {
        const code = withUsualFlags(() => script.createCachedData());
        if (code.length > entry.code.length) entry.code = code;
        this.entries.set(filename, entry);
      }
      return new Map([...this.entries].filter(([filename, { stamp }]) => stampOf(filename) === stamp));
    });
  };
}

function read(filename: string, stamp: string): Entry | undefined {
  const text = readFileSync(filename, "utf8");
  if (text.includes("import(") && CALLS_IMPORT.test(text)) return undefined;
  const source = `(function (exports, require, module, __filename, __dirname) { ${text}\n})`;
  return { stamp, source, code: Buffer.alloc(0) };
}
