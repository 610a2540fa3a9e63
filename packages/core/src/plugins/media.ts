import type { Compiler, Plugin } from "@bundler/compiler";
import { moduleOfType } from "./step-aside";

const NAME = "MediaFilesPlugin";
const MEDIA_EXTENSION =
  /^\.(?:a?png|jpe?g|gif|svg|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|flac|pdf)$/i;

/** An image, a font, a sound or a film that no rule and no loader has taken is written as a file. */
export function mediaPlugins(): Plugin[] {
  return [importMediaFiles];
}

function importMediaFiles(compiler: Compiler): void {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.createModuleClass.for("javascript/auto").tap(NAME, (data) => {
      const isMedia = data.loaders.length === 0 && MEDIA_EXTENSION.test(extensionOf(data.resource));
      return isMedia ? moduleOfType(factory, data, "asset/resource") : undefined;
    });
  });
}

function extensionOf(resource: string): string {
  const query = resource.indexOf("?");
  const end = query < 0 ? resource.length : query;
  return resource.slice(resource.lastIndexOf(".", end), end);
}
