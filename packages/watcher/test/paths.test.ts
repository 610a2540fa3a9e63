import { PathIndex, LazySet, PathChanges } from "../src";

test("the latest word on a path holds", () => {
  const { changes, removals } = new PathChanges().add(["a", "b"], ["c"]).add(["c"], ["a"]);
  expect([[...changes], [...removals]]).toEqual([["b", "c"], ["a"]]);
});

test("a lazy set reads its batches only when it is read itself, and once", () => {
  const iterate = jest.fn(() => ["a", "b"].values());
  const set = new LazySet(["a"]).addAll({ [Symbol.iterator]: iterate });
  expect(iterate).not.toHaveBeenCalled();
  expect([[...set], set.size, iterate.mock.calls.length]).toEqual([["a", "b"], 2, 1]);
});

test("a PathIndex holds a path for as long as any owner has it", () => {
  const index = new PathIndex<object>();
  const [one, two] = [{ name: "one" }, { name: "two" }];
  index.set(one, { files: ["a", "b", "a"], folders: [], missing: ["c"] });
  index.set(two, { files: ["b"], folders: ["c"], missing: [] });
  expect([[...index.ownersOf("b")], [...index.ownersOf("c", ["missing"])]]).toEqual([[one, two], [one]]);
  expect(index.inputsOf(one)).toEqual({ files: ["a", "b"], folders: [], missing: ["c"] });
  index.delete(one);
  expect([[...index.paths("files")], [...index.paths("missing")], [...index.ownersOf("b")]]).toEqual([
    ["b"],
    [],
    [two],
  ]);
});
