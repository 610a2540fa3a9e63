import * as semver from "semver";
import { boundsOf, versionFunctions } from "../src/runtime/versions";
import { rangeIn } from "../src/sharing/manifests";

const { compare, satisfies } = new Function(`${versionFunctions()} return { compare, satisfies };`)();

const CORES = ["0.0.1", "0.1.0", "1.0.0", "1.2.3", "1.10.0", "2.0.0"];
const VERSIONS = CORES.flatMap((core) =>
  ["", "-0", "-alpha", "-alpha.2", "-alpha.10", "-rc-1", "+build"].map((end) => core + end),
);

test("the runtime orders versions as npm does", () => {
  const differing = VERSIONS.flatMap((a) =>
    VERSIONS.filter((b) => Math.sign(compare(a, b)) + 0 !== semver.compare(a, b) + 0).map((b) => [a, b]),
  );
  expect(differing).toEqual([]);
});

test("the runtime matches ranges as npm does", () => {
  const ranges = [
    ...["", "^", "~", ">", ">=", "<", "<="].flatMap((operator) =>
      VERSIONS.map((version) => operator + version),
    ),
    ...["1", "1.x", "1.2", "1.0.0 - 1.2.3", "^0.1 || ^2", ">1 <2"],
  ];
  const differing = ranges.flatMap((range) =>
    VERSIONS.filter(
      (version) => satisfies(version, boundsOf(range)) !== semver.satisfies(version, range),
    ).map((version) => [version, range]),
  );
  expect(differing).toEqual([]);
});

test.each([
  ["^1.2.0", "^1.2.0"],
  ["npm:@scope/other@~2.0.0", "~2.0.0"],
  ["workspace:^3.0.0", "^3.0.0"],
  ["github:a/b#semver:^4", "^4"],
  ["a/b#v1.0.0", "v1.0.0"],
  ["a/b#1234567", undefined],
  ["workspace:*", undefined],
  ["latest", undefined],
  ["file:../v2", undefined],
])("the specifier %s asks for %s", (specifier, range) => {
  expect(rangeIn(specifier)).toBe(range);
});
