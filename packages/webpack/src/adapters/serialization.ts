import {
  registerClass,
  registerClassLoader,
  type ClassSerializer,
  type ReadContext,
  type WriteContext,
} from "@bundler/codec";

type AnyClass = abstract new (...args: never[]) => object;

interface SelfSerializing {
  serialize(context: WriteContext): void;
  deserialize(context: ReadContext): void;
}

export const serialization = {
  register<T extends object>(
    Class: abstract new (...args: never[]) => T,
    request: string,
    name: string | null,
    serializer: ClassSerializer<T>,
  ): void {
    registerClass(Class, name ? `${request}/${name}` : request, serializer);
  },

  registerLoader: registerClassLoader,

  /** A value that holds an instance of the class is left out of the cache. */
  registerNotSerializable(Class: AnyClass): void {
    const refuse = (): never => {
      throw new TypeError(`Can't encode an instance of ${Class.name}: it is registered as not serializable.`);
    };
    registerClass(Class, `not serializable/${Class.name}`, { serialize: refuse, deserialize: refuse });
  },
};

/** Registers a class that has a `serialize` method, and a `deserialize` method or static function. */
export function makeSerializable(Class: AnyClass, request: string, name: string | null = null): void {
  const { deserialize } = Class as { deserialize?: (context: ReadContext) => object };
  serialization.register(Class, request, name, {
    serialize: (value, context) => (value as SelfSerializing).serialize(context),
    deserialize(context) {
      if (deserialize) return deserialize.call(Class, context);
      const value = new (Class as new () => SelfSerializing)();
      context.setCircularReference(value);
      value.deserialize(context);
      return value;
    },
  });
}
