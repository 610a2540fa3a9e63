import type { Logger } from "@bundler/compiler";
import type { DevServerOptions } from "@bundler/config";
import open from "open";

export async function openBrowser(
  given: NonNullable<DevServerOptions["open"]>,
  base: string,
  logger: Logger,
): Promise<void> {
  for (const item of [given || []].flat()) {
    const { target = "", app } =
      typeof item === "object" ? item : { target: item === true ? "" : item, app: undefined };
    const browser = typeof app === "string" ? { name: app } : app;
    for (const page of [target].flat()) {
      const url = new URL(page === "<url>" ? "" : page, base).href;
      const warn = () => logger.warn(`No browser could be started. Open ${url} yourself.`);
      await open(url, { app: browser as open.App }).then((child) => child.on("error", warn), warn);
    }
  }
}
