import { X509Certificate } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cacheDirectory } from "@bundler/config";

const DAY = 24 * 60 * 60 * 1000;

/** A certificate for this machine. It is kept, so that the browser's exception for it lasts. */
export async function selfSignedCertificate(): Promise<{ key: string; cert: string }> {
  const file = join(cacheDirectory(), "dev-server.pem");
  let pem = await readFile(file, "utf8").catch(() => "");
  if (!isUsable(pem)) {
    pem = await generate();
    // In a read-only project, each start has a new one.
    await mkdir(dirname(file), { recursive: true })
      .then(() => writeFile(file, pem, { mode: 0o600 }))
      .catch(() => {});
  }
  return { key: pem, cert: pem };
}

function isUsable(pem: string): boolean {
  try {
    return Date.parse(new X509Certificate(pem).validTo) > Date.now() + DAY;
  } catch {
    return false;
  }
}

async function generate(): Promise<string> {
  const selfsigned = require("selfsigned") as typeof import("selfsigned");
  const names = [
    { type: 2, value: "localhost" },
    { type: 7, ip: "127.0.0.1" },
    { type: 7, ip: "::1" },
  ] as const;
  const made = await selfsigned.generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
    notAfterDate: new Date(Date.now() + 90 * DAY),
    extensions: [
      { name: "basicConstraints", cA: false },
      { name: "extKeyUsage", serverAuth: true },
      { name: "subjectAltName", altNames: [...names] },
    ],
  });
  return `${made.private}\n${made.cert}\n`;
}
