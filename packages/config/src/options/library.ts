import { array, either, flag, type Input, object, option, string } from "../schema/dsl";
import { name, nameOrNames } from "../schema/values";

export const libraryName = either(
  array(name),
  name,
  object({
    amd: option("The name under AMD.", name),
    commonjs: option("The name under CommonJS.", name),
    root: option("The global's name, or the path to it.", nameOrNames),
  }),
);

export const auxiliaryComment = either(
  string,
  object({
    amd: option("The comment in the AMD branch.", string),
    commonjs: option("The comment in the CommonJS branch.", string),
    commonjs2: option("The comment in the `module.exports` branch.", string),
    root: option("The comment in the global branch.", string),
  }),
);

export const library = object(
  {
    type: option(
      "How the exports are exposed: `var`, `umd`, `commonjs2`, `module`, … or a plugin's type.",
      name,
    ),
    name: option("The name that the library is exposed under.", libraryName),
    export: option("Expose this export, or this path into it, in place of all exports.", nameOrNames),
    amdContainer: option("The object that holds `define` and `require`, for AMD.", name),
    umdAmdContainer: option("The object that holds `define`, for UMD.", name),
    umdNamedDefine: flag("Name the AMD module of a UMD library."),
    auxiliaryComment: option("A comment for the UMD wrapper.", auxiliaryComment),
  },
  ["type"],
);

export type LibraryOptions = Input<typeof library>;
export type LibraryName = Input<typeof libraryName>;
