import { servedPathOf } from "./build-middleware";
import { type Builds, statsOf } from "./builds";
import { type Handler, rawPathOf } from "./exchange";

/** A page with a link to each built file, at the path where webpack-dev-server has one. */
export function builtFileList(builds: Builds): Handler {
  return (request, response, next) => {
    if (request.method !== "GET" || !/^\/webpack-dev-server\/?$/.test(rawPathOf(request))) return next();
    builds.whenReady((stats) => {
      const paths = (stats ? statsOf(stats) : []).flatMap(({ compilation }) =>
        compilation.getAssets().map(({ name }) => servedPathOf(compilation, builds.options) + name),
      );
      const items = paths.map(escapeHtml).map((path) => `<li><a href="${path}">${path}</a></li>`);
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
      response.end(`<!DOCTYPE html><title>Built files</title><ul>${items.join("")}</ul>`);
    });
  };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
