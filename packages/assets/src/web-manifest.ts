// A web app manifest is a file like any other asset, but it names images, which are built and get their new URLs.

import {
  decodeText,
  EmbeddedUrlDependency,
  embeddedUrlOf,
  type GeneratorContext,
  type NormalModule,
  type ParserState,
  requestOfUrl,
} from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { RawSource, type Source } from "webpack-sources";
import { AssetGenerator } from "./asset-generator";
import { AssetParser } from "./asset-parser";

interface Image {
  src: string;
}

export class WebManifestParser extends AssetParser {
  override parse(source: string | Buffer, state: ParserState): ParserState {
    for (const request of new Set(imagesOf(readManifest(source)).values())) {
      const dependency = new EmbeddedUrlDependency(request);
      state.module.addDependency(dependency);
      state.module.addCodeGenerationDependency(dependency);
    }
    return super.parse(source, state);
  }
}

export class WebManifestGenerator extends AssetGenerator {
  protected override contentOf(module: NormalModule, context: GeneratorContext): Source {
    const original = super.contentOf(module, context);
    const dependencies = module.dependencies.filter((other) => other instanceof EmbeddedUrlDependency);
    if (dependencies.length === 0) return original;
    const urls = new Map(dependencies.map((each) => [each.request, embeddedUrlOf(each, context)]));
    const manifest = readManifest(original.source());
    for (const [image, request] of imagesOf(manifest)) image.src = urls.get(request) ?? image.src;
    return new RawSource(`${JSON.stringify(manifest, null, 2)}\n`);
  }
}

function readManifest(source: string | Buffer): unknown {
  try {
    return JSON.parse(decodeText(source).text);
  } catch (error) {
    throw new Diagnostic(`A web app manifest must be JSON. ${(error as Error).message}`, {
      code: "invalid-manifest",
    });
  }
}

/** The images that are files of the project, each with its request. */
function imagesOf(manifest: unknown): Map<Image, string> {
  const listed = (holder: unknown, key: string): unknown[] => {
    const value = (holder as Record<string, unknown> | null)?.[key];
    return Array.isArray(value) ? value : [];
  };
  const owners = [manifest, ...listed(manifest, "shortcuts"), ...listed(manifest, "file_handlers")];
  const all = [...owners.flatMap((owner) => listed(owner, "icons")), ...listed(manifest, "screenshots")];
  const images = new Map<Image, string>();
  for (const image of all as (Image | null)[]) {
    const request = typeof image?.src === "string" && requestOfUrl(image.src);
    if (image && request && !request.startsWith("data:")) images.set(image, request);
  }
  return images;
}
