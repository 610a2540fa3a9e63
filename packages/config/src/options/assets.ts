import { either, flag, fn, type Foreign, number, object, oneOf, option, string } from "../schema/dsl";
import { filenameTemplate, type PathFunction, publicPath } from "../schema/values";

type AssetFunction<T> = (source: string | Buffer, context: { filename: string; module: Foreign }) => T;

export const assetParser = object({
  dataUrlCondition: option(
    "Which assets are inlined.",
    either(object({ maxSize: option("The largest, in bytes.", number, 8096) }), fn<AssetFunction<boolean>>()),
    {},
  ),
});

const binary = flag("Treat the content as bytes, not as text.");

const inline = {
  dataUrl: option(
    "How the `data:` URL is made.",
    either(
      object({
        encoding: option("Base 64, or percent-encoding.", oneOf(false, "base64")),
        mimetype: option("The media type. Without it, the extension decides.", string),
      }),
      fn<AssetFunction<string>>(),
    ),
  ),
};

const resource = {
  emit: flag("Write the file. Turn it off for a server build."),
  filename: option("Overrides `output.assetModuleFilename`.", filenameTemplate),
  outputPath: option(
    "A folder for the file that is not a part of its URL.",
    either(string, fn<PathFunction>()),
  ),
  publicPath: option("Overrides `output.publicPath`.", publicPath),
};

export const assetGenerator = object({ binary, ...inline, ...resource });
export const inlineAssetGenerator = object({ binary, ...inline });
export const resourceAssetGenerator = object({ binary, ...resource });
