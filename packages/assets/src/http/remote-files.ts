import { Diagnostic } from "@bundler/diagnostics";
import { type Download, download } from "./download";
import { integrityOf, type LockEntry, type Lockfile } from "./lockfile";

export interface FetchPolicy {
  allowedUris: (string | RegExp | ((uri: string) => boolean))[];
  frozen?: boolean;
  upgrade?: boolean;
  maxSize?: number;
}

export type RemoteFile = Omit<Download, "isStable">;

const DEFAULT_MAX_SIZE = 2 ** 28;

/** Gives the content of URLs as the lockfile has pinned it. It serves one build. */
export class RemoteFiles {
  private readonly files = new Map<string, Promise<RemoteFile>>();

  constructor(
    readonly lockfile: Lockfile,
    private readonly policy: FetchPolicy,
  ) {}

  get(url: string): Promise<RemoteFile> {
    if (!this.files.has(url)) this.files.set(url, this.load(url));
    return this.files.get(url) as Promise<RemoteFile>;
  }

  private async load(url: string): Promise<RemoteFile> {
    const { lockfile } = this;
    const { frozen, upgrade, maxSize = DEFAULT_MAX_SIZE } = this.policy;
    this.check(url);
    const locked = lockfile.entries.get(url);
    if (frozen && (locked === undefined || locked === "no-cache"))
      throw outdated(
        `${url} is not pinned in the lockfile, which is frozen.`,
        "Build once with experiments.buildHttp.frozen: false.",
      );
    const kept = typeof locked === "object" && !upgrade ? this.keptCopy(url, locked) : undefined;
    if (kept) return kept;

    const file = await download(url, (next) => this.check(next), maxSize);
    if (locked === "ignore") return file;
    const entry = {
      resolved: file.url === url ? undefined : file.url,
      integrity: integrityOf(file.content),
      contentType: file.contentType,
    };
    if (typeof locked === "object") {
      const isSame = (locked.resolved ?? url) === file.url && matches(locked, file.content);
      if (!isSame && (frozen || !upgrade))
        throw outdated(
          `${url} no longer gives what the lockfile has pinned.`,
          "To take the change, build with experiments.buildHttp.upgrade: true and frozen: false.",
        );
      if (isSame) entry.integrity = locked.integrity;
    }
    if (frozen) return file;
    lockfile.set(url, file.isStable ? entry : "no-cache");
    if (file.isStable) lockfile.writeContent(file.url, file.content);
    return file;
  }

  private keptCopy(start: string, locked: LockEntry): RemoteFile | undefined {
    const { resolved: url = start, contentType } = locked;
    this.check(url);
    const stored = this.lockfile.readContent(url);
    if (!stored) return undefined;
    // Git may have changed the line ends.
    const withoutReturns = Buffer.from(stored.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
    const content = [stored, withoutReturns].find((candidate) => matches(locked, candidate));
    if (content) return { url, content, contentType };
    throw outdated(
      `The copy of ${url} is not what the lockfile has pinned.`,
      `Delete ${this.lockfile.fileOf(url)} to fetch it again.`,
    );
  }

  private check(url: string): void {
    const isAllowed = this.policy.allowedUris.some((allowed) => {
      // As a URL, "https://a.com" ends with a slash, and so doesn't let "https://a.com.other" in.
      if (typeof allowed === "string")
        return url.startsWith(URL.canParse(allowed) ? new URL(allowed).href : allowed);
      return typeof allowed === "function" ? allowed(url) : url.search(allowed) >= 0;
    });
    if (!isAllowed || !/^https?:/.test(url))
      throw new Diagnostic(`${url} is not in experiments.buildHttp.allowedUris.`, {
        code: "http-not-allowed",
      });
  }
}

function matches({ integrity }: LockEntry, content: Buffer): boolean {
  return integrity === "ignore" || integrity === integrityOf(content);
}

function outdated(message: string, hint: string): Diagnostic {
  return new Diagnostic(message, { code: "http-lockfile", hint });
}
