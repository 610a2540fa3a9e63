import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { replaceFile } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";

export interface LockEntry {
  /** Where the URL redirects to, if it does. */
  resolved?: string;
  /** `"ignore"` turns the check off. */
  integrity: string;
  contentType: string;
}

/** What each URL gave, and copies of the content. Both are in webpack's format, and are meant to be committed. */
export class Lockfile {
  /** A text in place of an entry means that the content is not pinned: `"no-cache"` or `"ignore"`. */
  readonly entries: Map<string, LockEntry | string>;
  private isChanged = false;

  constructor(
    readonly path: string,
    private readonly folder: string | false,
  ) {
    try {
      const { version, ...entries } = existsSync(path)
        ? JSON.parse(readFileSync(path, "utf8"))
        : { version: 1 };
      if (version !== 1) throw new Error(`its version is ${version}, and only 1 is known`);
      this.entries = new Map(Object.entries(entries));
    } catch (cause) {
      throw new Diagnostic(`The lockfile ${path} can't be read: ${(cause as Error).message}`, {
        code: "http-lockfile",
      });
    }
  }

  set(url: string, entry: LockEntry | string): void {
    this.isChanged ||= JSON.stringify(this.entries.get(url)) !== JSON.stringify(entry);
    this.entries.set(url, entry);
  }

  save(): void {
    if (!this.isChanged) return;
    const lines = [...this.entries.keys()]
      .sort()
      .map(
        (url) =>
          `  ${JSON.stringify(url)}: ${JSON.stringify(this.entries.get(url), null, 1).replace(/\n ?/g, " ")},\n`,
      );
    write(this.path, Buffer.from(`{\n${lines.join("")}  "version": 1\n}\n`));
    this.isChanged = false;
  }

  readContent(url: string): Buffer | undefined {
    const file = this.fileOf(url);
    return file && existsSync(file) ? readFileSync(file) : undefined;
  }

  writeContent(url: string, content: Buffer): void {
    const file = this.fileOf(url);
    if (file) write(file, content);
  }

  fileOf(url: string): string | undefined {
    if (!this.folder) return undefined;
    const { origin, pathname, search } = new URL(url);
    const safe = (text: string) => text.replace(/^[^a-z\d]+|[^a-z\d]+$/gi, "").replace(/[^\w.-]+/g, "_");
    const extension = extname(pathname).length > 20 ? "" : extname(pathname);
    const stem = safe(pathname.slice(0, pathname.length - extension.length));
    const name = safe(search) ? `${stem}_${safe(search)}` : stem;
    const digest = createHash("sha512").update(url).digest("hex").slice(0, 20);
    return join(this.folder, safe(origin).slice(-50), `${name.slice(0, 150)}_${digest}${extension}`);
  }
}

export function integrityOf(content: Buffer): string {
  return `sha512-${createHash("sha512").update(content).digest("base64")}`;
}

function write(file: string, content: Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, [content]);
}
