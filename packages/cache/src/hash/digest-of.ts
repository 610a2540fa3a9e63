import { createHash } from "node:crypto";

/** A short digest for telling contents apart. It never reaches the output, so `output.hashFunction` has no say. */
export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 22);
}
