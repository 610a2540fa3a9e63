/** A step of a resolution. `resolveContext.stack` is the latest, and leads to those before it. */
interface Step {
  name?: string;
  parent?: Step;
  delete?(text: string): boolean;
}

/**
 * `resolveContext.stack` used to be a Set of texts. A plugin that enters its own hook again, as Next.js's does, deletes
 * the latest so as not to be taken for a loop. This gives that method to versions of enhanced-resolve that lack it.
 */
export function makeStackEditable(resolver: object): void {
  const Resolver = resolver.constructor as { createStackEntry?(hook: object, request: object): unknown };
  const sample = Resolver.createStackEntry?.({ name: "" }, {});
  if (typeof sample !== "object") return;
  (Object.getPrototypeOf(sample) as Step).delete ??= function (this: Step, text) {
    const step = findStep(this, text);
    if (step) step.name = `${step.name} (deleted)`;
    return step !== undefined;
  };
}

function findStep(latest: Step, text: string): Step | undefined {
  let step: Step | undefined = latest;
  while (step && String(step) !== text) step = step.parent;
  return step;
}
