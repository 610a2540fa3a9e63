import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { Stats } from "@bundler/compiler";
import { separateParts } from "@bundler/diagnostics";
import { contentHashOf } from "@bundler/hmr";
import { type WebSocket, WebSocketServer } from "ws";
import { type AnyStats, type Builds, compilersOf, statsOf } from "./builds";
import { locateError } from "./locate-error";

/** What the overlay shows. */
export interface Problem {
  message: string;
  code?: string;
  place?: string;
  frame?: string;
  hint?: string;
}

/** What the server tells a page. `client/index.js` reads these. */
export type Message =
  | { type: "invalid" }
  | { type: "progress"; percent: number; message: string }
  | { type: "built"; builds: BuildSummary[]; pageChanged: boolean }
  | { type: "reload"; file?: unknown }
  | { type: "custom"; data: unknown }
  | { type: "located"; id: unknown; place?: string; frame?: string };

interface BuildSummary {
  hash: string | undefined;
  /** The same for the same sources, which with hot updates the hash is not. */
  content: string | undefined;
  errors: Problem[];
  warnings: Problem[];
}

const NAME = "DevServer";
const MAX_MESSAGE_BYTES = 64 * 1024;
const OPEN = 1;
const MAX_PROBLEMS = 50;

/** Tells the open pages of each build. */
export class PageSocket {
  /** Makes the connections, and emits `connection` for each. */
  implementation: WebSocketServer;
  private readonly pages = new Set<WebSocket>();

  /** `settings` are for the `ws` package. */
  constructor(
    private readonly builds: Builds,
    settings: object = {},
  ) {
    this.implementation = new WebSocketServer({ maxPayload: MAX_MESSAGE_BYTES, ...settings, noServer: true });
    this.use(this.implementation);
    for (const { hooks } of compilersOf(builds.compiler))
      hooks.invalid.tap(NAME, () => this.send({ type: "invalid" }));
    // Early, so that the page doesn't wait for plugins' reports.
    builds.compiler.hooks.done.tap({ name: NAME, stage: -100 }, (stats: AnyStats) => {
      if (this.clients.length > 0) this.send(describeBuild(stats));
    });
  }

  get clients(): WebSocket[] {
    return [...this.pages];
  }

  /** Takes connections from now on from this source. */
  use(implementation: WebSocketServer): void {
    this.implementation = implementation;
    implementation.on("connection", (page) => {
      this.pages.add(page);
      page.on("close", () => this.pages.delete(page));
      page.on("error", () => drop(page));
      page.on("message", (data) => this.answer(page, String(data)));
      const { state, stats } = this.builds;
      if (state && stats) this.send(describeBuild(stats), [page]);
    });
  }

  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { implementation } = this;
    implementation.handleUpgrade(request, socket, head, (page) =>
      implementation.emit("connection", page, request),
    );
  }

  send(message: Message, pages = this.clients): void {
    const text = JSON.stringify(message);
    for (const page of pages) if (page.readyState === OPEN) page.send(text);
  }

  close(): void {
    for (const page of this.clients) drop(page);
    this.implementation.close();
  }

  /** A page asks only one thing: where in the sources an error was thrown. */
  private answer(page: WebSocket, text: string): void {
    try {
      const { id, stack } = JSON.parse(text);
      this.send({ type: "located", id, ...locateError(String(stack), this.builds) }, [page]);
    } catch {
      // The error stays on the overlay, without a frame.
    }
  }
}

/** Only the connections of `ws` have `terminate`. */
function drop(page: WebSocket): void {
  (page.terminate ?? page.close).call(page);
}

function describeBuild(stats: AnyStats): Message {
  const all = statsOf(stats);
  const pageChanged = all.some(({ compilation }) =>
    [...compilation.emittedAssets].some((name) => name.endsWith(".html")),
  );
  return { type: "built", builds: all.map(summarize), pageChanged };
}

function summarize(stats: Stats): BuildSummary {
  const { hash } = stats;
  const content = contentHashOf(stats.compilation);
  if (!stats.hasErrors() && !stats.hasWarnings()) return { hash, content, errors: [], warnings: [] };
  const { errors = [], warnings = [] } = stats.toJson({ all: false, errors: true, warnings: true });
  const brief = (problems: object[]) => (problems as Problem[]).slice(0, MAX_PROBLEMS).map(separateParts);
  return { hash, content, errors: brief(errors), warnings: brief(warnings) };
}
