import fs = require("node:fs");
import * as path from "node:path";

/**
 * A file that can't be replaced may still take a write: on Windows while another process has it open, when it is a
 * mount point in a container, or when only the folder is read-only.
 */
const REPLACING_REFUSED = ["EPERM", "EACCES", "EBUSY", "EXDEV", "EROFS"];

/** Gives a file new content. Where the system allows, that takes one step, so that nobody reads half of it. */
export function replaceFile(name: string, pieces: readonly Buffer[]): void {
  let file = name;
  let old = statOnDisk(name, fs.lstatSync);
  if (old?.isSymbolicLink() && statOnDisk(name)?.isFile()) {
    file = fs.realpathSync(name);
    old = statOnDisk(file);
  }
  // A rename would part a file from its other names, and put a file in the place of a device or of a dangling link.
  if (old && (!old.isFile() || old.nlink > 1)) return fs.writeFileSync(file, Buffer.concat(pieces));
  const temporary = path.join(
    path.dirname(file),
    `.bundler-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writePieces(temporary, pieces, old?.mode);
    fs.renameSync(temporary, file);
  } catch (error) {
    const isHalfWritten = (statOnDisk(temporary)?.size ?? Infinity) < sizeOfAll(pieces);
    if (statOnDisk(temporary)) fs.rmSync(temporary, { force: true });
    // Where a write has broken off, the next may too, and would leave half a file.
    if (isHalfWritten || !REPLACING_REFUSED.includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    writePieces(file, pieces, old?.mode);
  }
}

function writePieces(file: string, pieces: readonly Buffer[], mode: number | undefined): void {
  const descriptor = fs.openSync(file, "w", mode);
  try {
    const written = fs.writevSync(descriptor, pieces);
    // A full disk ends a write early, and only the next one fails.
    if (written < sizeOfAll(pieces)) fs.writeFileSync(descriptor, Buffer.concat(pieces).subarray(written));
  } finally {
    fs.closeSync(descriptor);
  }
}

export function sizeOfAll(pieces: readonly Buffer[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

export function statOnDisk(file: string, stat = fs.statSync): fs.Stats | undefined {
  try {
    return stat(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
