export interface WriteContext {
  write(value: unknown): WriteContext;
  setCircularReference(value: object): void;
}

export interface ReadContext {
  read(): unknown;
  /** Lets what is read next refer to the object that is being made. */
  setCircularReference(value: object): void;
}

export interface ClassSerializer<T = object> {
  serialize(value: T, context: WriteContext): void;
  deserialize(context: ReadContext): T;
}

export type AnyClass<T = object> = (abstract new (...args: never[]) => T) & { transient?: readonly string[] };

export interface Registration {
  readonly name: string;
  readonly Class: AnyClass;
  readonly serializer: ClassSerializer | undefined;
}

export const byPrototype = new Map<object, Registration>();
const byName = new Map<string, Registration>();

/**
 * Lets instances of a class be encoded: by their own fields, less those in the `static transient` lists of the class
 * and its ancestors, or else by the given serializer.
 */
export function registerClass<T extends object>(
  Class: AnyClass<T>,
  name: string,
  serializer?: ClassSerializer<T>,
): void {
  const registration = { name, Class, serializer };
  byPrototype.set(Class.prototype, registration);
  byName.set(name, registration);
}

const converters: ((object: object) => object | undefined)[] = [];

/** Offers a likeness for objects of classes that are not registered. It is stored in their place. */
export function registerStandIn(convert: (object: object) => object | undefined): void {
  converters.push(convert);
}

export function standInFor(object: object): object {
  for (const convert of converters) {
    const standIn = convert(object);
    if (standIn) return standIn;
  }
  throw new TypeError(
    `Can't encode an instance of ${object.constructor?.name}: the class is not registered.`,
  );
}

const loaders: [names: RegExp, load: (name: string) => unknown][] = [];

/** `load` is called when an encoded value names a matching class that is not registered yet. */
export function registerClassLoader(names: RegExp, load: (name: string) => unknown): void {
  loaders.push([names, load]);
}

export function requireClass(name: string): Registration {
  for (const [names, load] of loaders) if (!byName.has(name) && name.search(names) >= 0) load(name);
  const registration = byName.get(name);
  if (!registration) throw new Error(`Can't decode a "${name}": no class is registered under that name.`);
  return registration;
}

export function transientFields(Class: AnyClass): Set<string> {
  return new Set(ancestry(Class).flatMap((ancestor) => ancestor.transient ?? []));
}

/**
 * Makes empty instances with the hidden class that `new` gives, so that code which meets decoded and constructed
 * objects stays monomorphic. `Object.create` gives another, and so is the last resort: first comes the nearest
 * constructor that runs without arguments.
 */
export function allocatorFor(Class: AnyClass): () => object {
  for (const ancestor of ancestry(Class)) {
    const allocate: () => object =
      ancestor === Class
        ? () => new (Class as new () => object)()
        : () => Reflect.construct(ancestor, [], Class);
    try {
      allocate();
      return allocate;
    } catch {
      continue;
    }
  }
  return () => Object.create(Class.prototype);
}

function ancestry(Class: AnyClass): AnyClass[] {
  const classes = [];
  for (let current = Class; current.prototype; current = Object.getPrototypeOf(current))
    classes.push(current);
  return classes;
}
