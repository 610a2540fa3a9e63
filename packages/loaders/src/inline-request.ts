import type { LoaderItem } from "./rule-types";

export interface InlineRequest {
  /** The text before `!=!`: the name that rules match in place of the resource's. */
  matchResource?: string;
  /** `!` leaves out the config's normal loaders, `-!` also its pre loaders, and `!!` all of them. */
  prefix: "" | "!" | "-!" | "!!";
  loaders: LoaderItem[];
  resource: string;
}

// oxlint-disable no-control-regex -- requests use NUL as their escape

const PREFIX = /^(?:-!|!!|!)?/;

/** Takes `name!=!-!loader?options!resource` apart. A `!` with `\0` before it is part of a name. */
export function parseInlineRequest(request: string): InlineRequest {
  const first = request.search(/(?<!\0)!/);
  const matchResource = first > 0 && request.startsWith("!=!", first) ? request.slice(0, first) : undefined;
  const rest = matchResource ? request.slice(matchResource.length + 3) : request;
  const prefix = (PREFIX.exec(rest)?.[0] ?? "") as InlineRequest["prefix"];
  const elements = rest.slice(prefix.length).split(/(?<!\0)!+/);
  const resource = elements.pop() ?? "";
  return { matchResource, prefix, loaders: elements.filter(Boolean).map(parseLoader), resource };
}

/** Takes `loader?options` apart. `\0` escapes the character after it. */
export function parseLoader(request: string): LoaderItem {
  let mark = request.indexOf("?");
  while (mark > 0 && request[mark - 1] === "\0") mark = request.indexOf("?", mark + 1);
  const loader = unescape(mark < 0 ? request : request.slice(0, mark));
  return { loader, options: mark < 0 ? undefined : unescape(request.slice(mark + 1)) };
}

/** The form that a loader has in a request, and so in a module's identifier. */
export function stringifyLoader({ loader, options, ident }: LoaderItem): string {
  if (!options) return loader;
  if (typeof options === "string") return `${loader}?${options}`;
  return ident ? `${loader}??${ident}` : `${loader}?${JSON.stringify(options)}`;
}

export function stringifyRequest(loaders: readonly LoaderItem[], resource: string): string {
  return loaders.length === 0 ? resource : `${loaders.map(stringifyLoader).join("!")}!${resource}`;
}

function unescape(text: string): string {
  return text.includes("\0") ? text.replaceAll("\0", "") : text;
}
