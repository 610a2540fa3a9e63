import { LazySet, PathChanges } from "../src";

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
