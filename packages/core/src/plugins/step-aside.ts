import { type CreateData, NormalModule, type NormalModuleFactory } from "@bundler/compiler";

/**
 * A file has a built-in type by its name alone. If a loader takes it all the same, by an inline request or a rule's
 * function, the config was written for a build where loaders give JavaScript. Returns the module for that.
 */
export function asLoadersLeaveIt(
  factory: NormalModuleFactory,
  data: CreateData,
  name: RegExp,
): NormalModule | undefined {
  if (data.loaders.length === 0 || data.matchResource || !name.test(data.resource)) return undefined;
  return moduleOfType(factory, data, "javascript/auto");
}

/** The module of a request, with another type than the rules gave it. */
export function moduleOfType(factory: NormalModuleFactory, data: CreateData, type: string): NormalModule {
  const parser = factory.getParser(type, data.parserOptions);
  return new NormalModule({
    ...data,
    type,
    parser,
    generator: factory.getGenerator(type, data.generatorOptions),
  });
}
