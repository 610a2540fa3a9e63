import { posix } from "node:path";
import { Module, parseResource } from "@bundler/module-graph";
import type { AssetInfo, ChunkPathData, PathData, PathTemplate } from "./asset-types";

const PLACEHOLDER = /\[(\\*)(\w+)(?::([\w:]*))?(\\*)\]/g;

type HashKind = "fullhash" | "chunkhash" | "modulehash" | "contenthash";

interface HashValue {
  kind: HashKind;
  value: string | undefined;
  withLength?: (length: number) => string;
}

/** `undefined` leaves the placeholder as it is. `null` is an error: it applies, and has no value. */
type Value = string | number | HashValue | null | undefined;

/** Fills in a file name such as `[name].[contenthash:8].js`, and notes in `info` the hashes that it used. */
export function interpolatePath(template: PathTemplate, data: PathData, info?: AssetInfo): string {
  const text = typeof template === "function" ? template(data, info) : template;
  if (typeof text !== "string") throw new TypeError(`A file name must be a string, and this one is ${text}`);
  return text.replace(
    PLACEHOLDER,
    (whole, open: string, name: string, argument: string | undefined, close: string) => {
      if (open || close) return open && close ? `[${whole.slice(2, -2)}]` : whole;
      const value = Object.hasOwn(PLACEHOLDERS, name) ? PLACEHOLDERS[name](data) : undefined;
      if (value === undefined) return whole;
      const filled = typeof value === "object" && value ? fillHash(value, argument, info) : value;
      if (filled === null)
        throw new Error(`The file name "${text}" can't use ${whole} here, where it has no value`);
      return String(filled);
    },
  );
}

const PLACEHOLDERS: Record<string, (data: PathData) => Value> = {
  file: (data) => fileOf(data)?.path,
  query: (data) => fileOf(data)?.query,
  fragment: (data) => fileOf(data)?.fragment,
  path: (data) => fileOf(data)?.folder,
  containedfile: (data) => contained(fileOf(data)?.path),
  containedpath: (data) => contained(fileOf(data)?.folder),
  base: (data) => fileOf(data)?.base,
  filebase: (data) => fileOf(data)?.base,
  ext: (data) => fileOf(data)?.extension,
  name: (data) => (data.chunk ? chunkName(data.chunk) : fileOf(data)?.name),
  id: (data) => (data.module ? moduleId(data) : data.chunk?.id),
  moduleid: (data) => data.module && moduleId(data),
  fullhash: fullHash,
  chunkhash: ({ chunk }) =>
    chunk && {
      kind: "chunkhash",
      value: chunk.renderedHash ?? chunk.hash,
      withLength: (chunk as ChunkPathData).hashWithLength,
    },
  modulehash: moduleHash,
  contenthash: contentHash,
  hash: (data) => (data.module ? (data.contentHash ? contentHash(data) : moduleHash(data)) : fullHash(data)),
  url: (data) => data.url,
  local: (data) => data.local,
  uniqueName: (data) => data.uniqueName,
  uniquename: (data) => data.uniqueName,
  runtime: (data) => (typeof data.runtime === "string" ? (data.prepareId ?? safeId)(data.runtime) : "_"),
};

/** In a file's name, these characters would start a query or a fragment. An entry may mean that; a comment doesn't. */
function chunkName(chunk: NonNullable<PathData["chunk"]>): Value {
  const isLazy = "canBeInitial" in chunk && !chunk.canBeInitial();
  return (isLazy ? chunk.name?.replace(/[?#]/g, "_") : chunk.name) || chunk.id;
}

/** A path that stays inside the output folder. */
function contained(path: string | undefined): string | undefined {
  return path?.replace(/(?<=^|\/)\.\.(?=\/)/g, "_");
}

function fileOf({
  filename,
}: PathData):
  | Record<"path" | "query" | "fragment" | "folder" | "base" | "name" | "extension", string>
  | undefined {
  if (typeof filename !== "string") return undefined;
  const mediaType = /^data:[^/;,]*\/?([\w-]*)/.exec(filename);
  if (mediaType) {
    const extension = MEDIA_EXTENSIONS[mediaType[1]] ?? mediaType[1];
    return {
      path: "",
      query: "",
      fragment: "",
      folder: "",
      base: "",
      name: "",
      extension: extension && `.${extension}`,
    };
  }
  const { path, query, fragment } = parseResource(filename);
  const { base, name, ext } = posix.parse(path);
  return {
    path,
    query,
    fragment,
    folder: path.slice(0, path.length - base.length),
    base,
    name,
    extension: ext,
  };
}

/** The media subtypes whose usual extension is not their name. */
const MEDIA_EXTENSIONS: Partial<Record<string, string>> = {
  plain: "txt",
  javascript: "js",
  "octet-stream": "bin",
  "x-icon": "ico",
  mpeg: "mp3",
};

function safeId(id: string | number): string | number {
  if (typeof id !== "string") return id;
  // Code that yields the id at run time: `" + id + "`.
  const code = /^"\s*\+\s*(.*?)\s*\+\s*"$/s.exec(id)?.[1];
  return code ? `" + (${code} + "").replace(/^[.-]|[^\\w-]+/g, "_") + "` : id.replace(/^[.-]|[^\w-]+/g, "_");
}

function moduleId({ module, chunkGraph, prepareId = safeId }: PathData): Value {
  const id = module instanceof Module ? chunkGraph?.getModuleId(module) : module?.id;
  return id === null || id === undefined ? null : prepareId(id);
}

function fullHash({ hash, hashWithLength }: PathData): Value {
  return hash ? { kind: "fullhash", value: hash, withLength: hashWithLength } : undefined;
}

function moduleHash({ module, chunkGraph, runtime }: PathData): Value {
  if (module instanceof Module)
    return { kind: "modulehash", value: chunkGraph?.getRenderedModuleHash(module, runtime) };
  return module && { kind: "modulehash", value: module.hash, withLength: module.hashWithLength };
}

function contentHash(data: PathData): Value {
  const { chunk, module, contentHashType: type = "" } = data;
  if (!chunk && !module && !data.contentHash) return undefined;
  return {
    kind: "contenthash",
    value: data.contentHash || chunk?.contentHash?.[type],
    withLength:
      data.contentHashWithLength ?? (chunk as ChunkPathData | undefined)?.contentHashWithLength?.[type],
  };
}

function fillHash(
  { kind, value, withLength }: HashValue,
  argument: string | undefined,
  info?: AssetInfo,
): string | null {
  const length = Number(/\d+$/.exec(argument ?? "")?.[0]);
  const hash = length ? (withLength?.(length) ?? value?.slice(0, length)) : value;
  if (hash === undefined) return null;
  if (info) {
    info.immutable = true;
    const earlier = info[kind];
    info[kind] = earlier ? [earlier, hash].flat() : hash;
  }
  return hash;
}
