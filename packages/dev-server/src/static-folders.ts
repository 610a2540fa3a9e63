import { resolve } from "node:path";
import type { DevServerOptions } from "@bundler/config";
import express, { type RequestHandler } from "express";
import { pathOf, segmentsOf } from "./exchange";
import type { MiddlewareFactory, NamedMiddleware } from "./middlewares";

type Given = Exclude<DevServerOptions["static"], boolean | string | unknown[] | undefined>;
export type StaticFolder = Given & { directory: string };

export function staticFoldersOf({ static: given = true }: DevServerOptions): StaticFolder[] {
  return [given || []].flat().map((item) => {
    const folder: Given = typeof item === "string" ? { directory: item } : item === true ? {} : item;
    return { ...folder, directory: resolve(folder.directory ?? "public") };
  });
}

export function staticFiles(folders: StaticFolder[]): NamedMiddleware[] {
  return folders.flatMap((folder) =>
    mounted(
      "express-static",
      folder,
      express.static(folder.directory, { dotfiles: "allow", ...folder.staticOptions }),
    ),
  );
}

export function folderListings(folders: StaticFolder[]): NamedMiddleware[] {
  return folders.flatMap((folder) => {
    const { directory, serveIndex = true } = folder;
    if (!serveIndex) return [];
    let list: RequestHandler | undefined;
    return mounted("serve-index", folder, (request, response, next) => {
      if (request.method !== "GET" && request.method !== "HEAD") return next();
      list ??= (require("serve-index") as MiddlewareFactory<[string, object]>)(
        directory,
        serveIndex === true ? { icons: true } : serveIndex,
      );
      list(request, response, next);
    });
  });
}

/** Hides whatever has a dot at the start of a name on its path. That covers `..` too. */
function mounted(
  name: string,
  { publicPath = "/", staticOptions }: StaticFolder,
  handler: RequestHandler,
): NamedMiddleware[] {
  const isHidden = (segment: string) =>
    segment.startsWith(".") && segment !== ".well-known" && staticOptions?.dotfiles !== "allow";
  const middleware: RequestHandler = (request, response, next) =>
    segmentsOf(pathOf(request) ?? ".").some(isHidden) ? next() : handler(request, response, next);
  return [publicPath].flat().map((path) => ({ name, path, middleware }));
}
