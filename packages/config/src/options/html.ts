import {
  array,
  boolean,
  either,
  fn,
  type Foreign,
  object,
  oneOf,
  option,
  record,
  regexp,
  string,
} from "../schema/dsl";
import { name, names, off } from "../schema/values";
import { urlHints } from "./resource-hints";

export const htmlOutput = either(
  boolean,
  object({
    title: option("The page's title.", string),
    meta: option("Meta tags, by name.", record(string)),
    base: option(
      "The page's `<base>`.",
      either(
        string,
        object({ href: option("Its URL.", string), target: option("Its target.", string) }, ["href"]),
      ),
    ),
    inject: option("Where the tags go.", oneOf(false, "body", "head")),
    inline: option(
      "Which files are written into the page.",
      either(boolean, oneOf("script", "style"), array(regexp)),
    ),
    scriptLoading: option("How scripts load.", oneOf("auto", "defer", "blocking")),
    integrity: option(
      "Add integrity hashes, with these algorithms.",
      either(boolean, names, fn<(asset: { chunk: Foreign; filename: string }) => false | string[]>()),
    ),
    csp: option(
      "Add a Content Security Policy.",
      either(
        boolean,
        object({
          policy: option("Its directives.", record(either(string, array(string)))),
          nonce: option("The nonce for the tags.", string),
          hashFunction: option("The hash of inline code.", oneOf("sha256", "sha384", "sha512")),
        }),
      ),
    ),
  }),
);

const source = object(
  {
    tag: option("The element. Without it, any.", name),
    attribute: option("The attribute that holds the reference.", name),
    type: option("What the reference leads to, or `false` to leave it alone.", either(off, name)),
    filter: option(
      "Decides for each element.",
      fn<(attributes: Map<string, string>, value: string) => boolean>(),
    ),
  },
  ["attribute", "type"],
);

export const htmlParser = object({
  sources: option(
    "Which attributes refer to files.",
    either(boolean, array(either(oneOf("..."), source))),
    true,
  ),
  as: option("Parse the file as the content of this element.", string),
  template: option(
    "Transforms the page before it is parsed.",
    fn<(source: string, context: Foreign) => string | Promise<string>>(),
  ),
  urlHints,
});

export const htmlGenerator = object({
  extract: option("Write the page as a file of its own.", boolean),
});
