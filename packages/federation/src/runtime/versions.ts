import { js } from "@bundler/runtime-templates";
import { Range, validRange } from "semver";

/** Alternatives, each a list of bounds that must all hold. An empty operator asks for equality. */
export type Bounds = [operator: string, version: string][][];

/** Takes a range apart at build time, so that the runtime needs no parser. Text that is no range must match as it is. */
export function boundsOf(range: string): Bounds {
  if (validRange(range) === null) return [[["", range]]];
  return new Range(range).set.map((comparators) =>
    comparators.filter(({ value }) => value !== "").map(({ operator, semver }) => [operator, semver.version]),
  );
}

/** Declares `compare(a, b)` for two versions, and `satisfies(version, bounds)`, by npm's rules. */
export function versionFunctions(): string {
  return js`
    var partsOf = function(version) {
      var match = /^([^-+]*)(?:-([^+]*))?/.exec(version);
      return [match[1].split("."), match[2] && match[2].split(".")];
    };
    var compareParts = function(a, b, missing) {
      for (var at = 0; at < a.length || at < b.length; at++) {
        var x = a[at] || missing, y = b[at] || missing;
        if (x === y) continue;
        if (!x || !y) return x ? 1 : -1;
        var xIsNumber = /^\d+$/.test(x), yIsNumber = /^\d+$/.test(y);
        if (xIsNumber && yIsNumber) return x - y;
        return xIsNumber != yIsNumber ? yIsNumber - xIsNumber : x < y ? -1 : 1;
      }
      return 0;
    };
    var compare = function(a, b) {
      a = partsOf(a);
      b = partsOf(b);
      return compareParts(a[0], b[0], "0") || (a[1] && b[1] ? compareParts(a[1], b[1]) : !a[1] - !b[1]);
    };
    var satisfies = function(version, alternatives) {
      var parts = partsOf(version);
      return alternatives.some(function(bounds) {
        // A pre-release fits only a range that names one of the same release.
        var isAdmitted = !parts[1] || !bounds.length || bounds.some(function(bound) {
          var limit = partsOf(bound[1]);
          return limit[1] && !compareParts(limit[0], parts[0], "0");
        });
        return isAdmitted && bounds.every(function(bound) {
          var order = compare(version, bound[1]);
          return (bound[0] || "=").indexOf(order < 0 ? "<" : order > 0 ? ">" : "=") >= 0;
        });
      });
    };
  `;
}
