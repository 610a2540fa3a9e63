/** Puts `prototype` in place of an object's own, so that those who hold the object meet it too. Returns the undoing. */
export function interpose(object: object, prototype: object): () => void {
  const own = Object.getPrototypeOf(object);
  Object.setPrototypeOf(object, prototype);
  return () => void Object.setPrototypeOf(object, own);
}

/**
 * Calls `listener` whenever a method or an accessor of the object is looked up, as iterating a set or asking a graph
 * does. The object stays the same object, and costs nothing more once the returned function has been called.
 */
export function onUse(object: object, listener: () => void): () => void {
  const handler: ProxyHandler<object> = {
    get(target, key, receiver) {
      listener();
      return Reflect.get(target, key, receiver);
    },
  };
  return interpose(object, new Proxy(Object.create(Object.getPrototypeOf(object)), handler));
}
