/** What to bundle for a request of which nothing is known. */
interface FallbackContext {
  request: string;
  regExp: RegExp | false;
  recursive: boolean;
  critical: boolean;
}

/** The settings that all the syntaxes for requesting a module share. */
export interface RequestSettings {
  /** For `require(name)`. */
  expressionContext: FallbackContext;
  /** For a `require` that is passed on as a value. */
  unknownContext: FallbackContext;
  /** For `require("./folder/" + name)`, where `regExp` stands for `name`. */
  wrappedContext: { regExp: RegExp; recursive: boolean; critical: boolean };
  /** The build removes or renames exports, so it pays to follow what is read of them. */
  tracksUses: boolean;
  /** A method always needs the whole of its module as `this`. */
  strictThis: boolean;
  /** `webpackIgnore` applies to `require` too. */
  requireComments: boolean;
  /** `require(name, true)` is the call by which a browserify bundle asks the bundle around it. */
  browserify: boolean;
}
