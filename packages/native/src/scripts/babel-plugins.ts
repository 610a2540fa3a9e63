import type { Guard } from "./plan";

/** What it takes to do the job of a Babel plugin. The keys are the names that plugins give themselves. */
export interface Job {
  /** The last Chrome that lacks the syntax. oxc is told what to lower through such a target. */
  chrome?: number;
  /** Files that match get their classes lowered. */
  classes?: RegExp;
  /** The plugin leaves alone the files that don't match. */
  guard?: Guard;
  /** With one of these options it may act on any file. */
  unless?: string[];
}

const only = (pattern: RegExp, reason: string, unless?: string[]): Job => ({
  guard: { pattern, reason: `the file ${reason}` },
  unless,
});
const regExp = (pattern: RegExp): Job => only(pattern, "may have a regular expression that Babel rewrites");
const flag = (letter: string): Job =>
  regExp(new RegExp(`/[dgimsuvy]*${letter}[dgimsuvy]*(?=[\\s.,;)\\]}]|$)`));

const NOTHING: Job = {};
const PRIVATE_METHOD = { classes: /#[\w$]+\s*[(<]/ };
const POLYFILLS = only(/core-js|@babel\/polyfill|regenerator-runtime/, "may import polyfills");
const SAFARI = "may have code that Babel rewrites for Safari";
const SHADOWED_NAME = only(/\bfunction\s*\*?\s*([\w$]+)\s*\([^)]*[{[][^)]*(?<![\w$])\1(?![\w$])/, SAFARI);
const REST_OF_LITERAL = only(/\.\.\.[^\]]*\]\s*=\s*\[/, SAFARI);
const TAGGED_TEMPLATE = only(/[\w$)\]>]`/, SAFARI);

export const JOBS: Partial<Record<string, Job>> = {
  "transform-explicit-resource-management": { chrome: 133 },
  "transform-optional-chaining": { chrome: 90 },
  "bugfix-v8-spread-parameters-in-optional-chaining": { chrome: 90 },
  "transform-logical-assignment-operators": { chrome: 84 },
  "transform-nullish-coalescing-operator": { chrome: 79 },
  "transform-class-properties": { chrome: 73 },
  "transform-optional-catch-binding": { chrome: 65 },
  "transform-async-generator-functions": { chrome: 62 },
  "transform-object-rest-spread": { chrome: 59 },
  "transform-async-to-generator": { chrome: 54 },
  "transform-exponentiation-operator": { chrome: 51 },

  "transform-class-static-block": { classes: /\bstatic\s*\{/ },
  "transform-private-methods": PRIVATE_METHOD,
  "transform-private-property-in-object": { classes: /#[\w$]+\s+in\b/ },
  "bugfix-v8-static-class-fields-redefine-readonly": { classes: /\bstatic\s/ },
  "bugfix-safari-class-field-initializer-scope": { classes: /\bclass\b/ },
  "bugfix-firefox-class-in-computed-class-key": only(
    /\[[^\]"'`<]*\bclass\b/,
    "may have a class in a computed key",
  ),

  // oxc always prints these in the old way, or the bundle is without them.
  "transform-numeric-separator": NOTHING,
  "transform-json-strings": NOTHING,
  "transform-export-namespace-from": NOTHING,

  "transform-duplicate-named-capturing-groups-regex": regExp(/\(\?<([\w$]+)>.*\(\?<\1>/),
  "transform-regexp-modifiers": regExp(/\(\?[ims-]+:/),
  "transform-named-capturing-groups-regex": regExp(/\(\?<[^=!]/),
  "transform-unicode-property-regex": regExp(/\\[pP]\{/),
  "transform-unicode-sets-regex": flag("v"),
  "transform-dotall-regex": flag("s"),
  "transform-unicode-regex": flag("u"),
  "transform-sticky-regex": flag("y"),

  // For a target that has ES2015, preset-env adds these three only to get around a fault of Safari.
  "transform-parameters": SHADOWED_NAME,
  "transform-destructuring": REST_OF_LITERAL,
  "transform-template-literals": TAGGED_TEMPLATE,
  "bugfix-safari-id-destructuring-collision-in-function-expression": SHADOWED_NAME,
  "bugfix-safari-rest-destructuring-rhs-array": REST_OF_LITERAL,
  "transform-tagged-template-caching": TAGGED_TEMPLATE,

  // These add hints for a minifier, or for React's warnings.
  "transform-react-pure-annotations": NOTHING,
  "transform-react-jsx-self": NOTHING,
  "transform-react-jsx-source": NOTHING,
  "transform-react-display-name": only(/\bcreate(?:React)?Class\b/, "may use createReactClass"),
  "transform-react-remove-prop-types": only(/propTypes|prop-types|remove-proptypes/, "may have prop types"),

  // Our helpers are imported too. A file with decorators always keeps Babel.
  "transform-runtime": { unless: ["corejs"] },
  "transform-decorators": NOTHING,
  "transform-flow-strip-types": only(/@(?:no)?flow\b/, "has Flow types"),

  "inject-polyfills": POLYFILLS,
  "preset-env/replace-babel-polyfill": POLYFILLS,
  "preset-env/remove-regenerator": POLYFILLS,

  macros: only(/[./]macro(?:\.c?js)?["'`]/, "may use a macro", ["isMacrosName"]),
  "dynamic-import-node": only(/\bimport\s*\(/, "has import(), which a Babel plugin rewrites"),
  "styled-components": only(/styled-components|\bcss\s*=/, "may use styled-components", [
    "topLevelImportPaths",
  ]),
  "@emotion": only(/emotion|\bcss\s*=/, "may use Emotion", ["importMap"]),
  lodash: only(/lodash/, "may use lodash", ["id"]),
  relay: only(/\bgraphql\b/, "may use Relay"),
};

/** The plugins that take ES2015 down to ES5, which oxc can't do. */
export const BELOW_ES2015 = new Set(
  [
    "arrow-functions block-scoped-functions block-scoping classes computed-properties destructuring duplicate-keys",
    "for-of function-name literals member-expression-literals new-target object-super parameters property-literals",
    "regenerator reserved-words shorthand-properties spread template-literals typeof-symbol unicode-escapes",
  ].flatMap((names) => names.split(" ").map((name) => `transform-${name}`)),
);
