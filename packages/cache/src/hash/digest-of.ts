let crypto: typeof import("node:crypto") | undefined;

/** A short digest for telling contents apart. It is never written out as it is, so `output.hashFunction` has no say. */
export function digestOf(content: string | Uint8Array): string {
  crypto ??= require("node:crypto") as typeof import("node:crypto");
  // `hash` makes no object for the collector to finalise. It came with Node 20.12.
  const digest =
    crypto.hash?.("sha256", content, "base64url") ??
    crypto.createHash("sha256").update(content).digest("base64url");
  return digest.slice(0, 22);
}
