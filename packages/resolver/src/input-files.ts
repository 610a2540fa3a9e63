import { readFileSync } from "node:fs";
import { decodeText, readPlainText } from "./decode-text";
import { FolderTree } from "./folders";
import type { InputFileSystem } from "./types";

type Paths = string | string[] | Set<string>;

const CACHE_MILLISECONDS = 60_000;
const MANIFEST = /(?:^|[\\/])(?:package|[tj]sconfig[^\\/]*)\.json$/;

/**
 * The files that a build reads. Plugins know them as `compiler.inputFileSystem`, which they may replace or patch.
 * Until one does, the disk is read directly and synchronously, which is several times cheaper.
 */
export class InputFiles {
  /** Cached directory listings. A purge replaces the object, so caches that derive from it can key on it. */
  tree = new FolderTree();
  private own?: InputFileSystem;
  private ownMembers?: [name: string, value: unknown][];
  private exposed = false;
  private replacement?: InputFileSystem;

  /** Whether reading the disk gives what the file system object would give. */
  get direct(): boolean {
    return !this.replacement && !(this.exposed && this.isPatched());
  }

  /** The file system object, for built-in code that won't patch it. */
  get fileSystem(): InputFileSystem {
    return this.replacement ?? (this.own ??= this.createFileSystem());
  }

  /** The file system object, for a plugin or a loader. */
  expose(): InputFileSystem {
    const { fileSystem } = this;
    this.exposed = this.own !== undefined;
    return fileSystem;
  }

  replace(fileSystem: InputFileSystem | null | undefined): void {
    this.replacement = fileSystem && fileSystem !== this.own ? fileSystem : undefined;
  }

  /** Forgets what was read, so that changes on the disk are seen. */
  purge(paths?: Paths): void {
    this.tree = new FolderTree();
    (this.replacement ?? this.own)?.purge?.(paths);
  }

  /** Calls back at once when the disk is read directly. */
  read(path: string, callback: (error: Error | null, content?: Buffer) => void): void {
    if (!this.direct)
      return this.fileSystem.readFile(path, (error, content) => callback(error, content as Buffer));
    let content: Buffer;
    try {
      content = readFileSync(path);
    } catch (error) {
      return callback(error as Error);
    }
    callback(null, content);
  }

  /** A short cut for a file of valid UTF-8 on the disk. For any other, or a fault, `read` must be asked. */
  readPlainText(path: string): string | undefined {
    return this.direct ? readPlainText(path) : undefined;
  }

  private createFileSystem(): InputFileSystem {
    const { CachedInputFileSystem } = require("enhanced-resolve") as typeof import("enhanced-resolve");
    const fileSystem = new CachedInputFileSystem(
      withPlainManifests(require("graceful-fs")),
      CACHE_MILLISECONDS,
    ) as InputFileSystem;
    const purge = fileSystem.purge?.bind(fileSystem);
    fileSystem.purge = (paths) => {
      this.tree = new FolderTree();
      purge?.(paths);
    };
    this.ownMembers = Object.entries(fileSystem);
    return fileSystem;
  }

  private isPatched(): boolean {
    const { own = {}, ownMembers = [] } = this;
    return (
      Object.keys(own).length !== ownMembers.length ||
      ownMembers.some(([name, value]) => Reflect.get(own, name) !== value)
    );
  }
}

/** enhanced-resolve takes every manifest for plain UTF-8, so those with a byte order mark are given to it as that. */
function withPlainManifests<Disk extends object>(disk: Disk): Disk {
  const plain = (path: unknown, content: unknown): unknown =>
    Buffer.isBuffer(content) && content[0] >= 0xef && MANIFEST.test(String(path))
      ? Buffer.from(decodeText(content).text)
      : content;
  // The disk's methods are looked up at each call, since tools patch them.
  const call = (method: string, args: unknown[]) => (Reflect.get(disk, method) as Function).apply(disk, args);
  return Object.assign(Object.create(disk), {
    readFileSync: (...args: unknown[]) => plain(args[0], call("readFileSync", args)),
    // The event loop gets few turns while modules are made. Until it answered, a plugin that lists the folder of each
    // request would ask again for each, and go through every answer.
    readdir(...args: unknown[]) {
      const callback = args.pop() as (error: unknown, names?: unknown) => void;
      try {
        process.nextTick(callback, null, call("readdirSync", args));
      } catch (error) {
        process.nextTick(callback, error);
      }
    },
    readFile(...args: unknown[]) {
      const callback = args.pop() as (error: unknown, content: unknown) => void;
      call("readFile", [
        ...args,
        (error: unknown, content: unknown) => callback(error, plain(args[0], content)),
      ]);
    },
  });
}
