import { Diagnostic } from "@bundler/diagnostics";

export interface Download {
  /** The URL after redirects. */
  url: string;
  content: Buffer;
  contentType: string;
  /** The server lets it be kept. */
  isStable: boolean;
}

const MAX_REDIRECTS = 5;
const TIMEOUT_MILLISECONDS = 120_000;

/** `check` throws for a URL that may not be fetched. It is asked before each redirect is followed. */
export async function download(
  start: string,
  check: (url: string) => void,
  maxSize: number,
): Promise<Download> {
  const failure = (reason: string) =>
    new Diagnostic(`Can't fetch ${start}: ${reason}.`, { code: "http-failed" });
  const explain = (error: Error): never => {
    throw error instanceof Diagnostic
      ? error
      : failure((error.cause as Error | undefined)?.message || error.message);
  };
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  let url = start;
  let isStable = true;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    check(url);
    const { status, ok, headers, body } = await fetch(url, { redirect: "manual", signal }).catch(explain);
    isStable &&= !/no-cache/.test(headers.get("cache-control") ?? "");
    if (ok) {
      const content = await readAll(body, maxSize).catch(explain);
      if (!content) throw failure(`it is larger than experiments.buildHttp.maxSize, ${maxSize} bytes`);
      return { url, content, contentType: headers.get("content-type") ?? "", isStable };
    }
    await body?.cancel();
    const location = headers.get("location");
    if (!location || status < 301 || status > 308) throw failure(`the server answered ${status}`);
    url = new URL(location, url).href;
  }
  throw failure("it redirects too often");
}

async function readAll(body: AsyncIterable<Uint8Array> | null, maxSize: number): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of body ?? []) {
    if ((size += piece.length) > maxSize) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
