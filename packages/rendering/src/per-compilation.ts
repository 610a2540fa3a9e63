/** Makes a value, such as a set of hooks, for each compilation when it is first asked for. */
export function perCompilation<T, Build extends object>(
  create: (compilation: Build) => T,
): (compilation: Build) => T {
  const made = new WeakMap<Build, T>();
  return (compilation) => {
    let value = made.get(compilation);
    if (!value) made.set(compilation, (value = create(compilation)));
    return value;
  };
}
