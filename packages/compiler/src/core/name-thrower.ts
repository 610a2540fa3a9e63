import { Diagnostic } from "@bundler/diagnostics";
import { thrownBy } from "@bundler/hooks";

/** An error that ends a build is usually printed by someone else's script, so its own text must say whose it is. */
export function nameThrower<E>(error: E): E {
  const tap = thrownBy(error);
  const { message, stack } = (error ?? {}) as Partial<Error>;
  if (!tap || (error instanceof Diagnostic && error.code) || typeof message !== "string") return error;
  const note = `\n  Thrown by the plugin ${tap.plugin}, in the hook ${tap.hook}.`;
  if (message.endsWith(note)) return error;
  Reflect.set(
    error as Error,
    "stack",
    stack?.replace(message, () => message + note),
  );
  Reflect.set(error as Error, "message", message + note);
  return error;
}
