import { ContextElementDependency } from "@bundler/parser";
import type { ContextAlternativeRequest, ContextModuleOptions } from "./types";

export function createElement(
  { context, request }: ContextAlternativeRequest,
  options: ContextModuleOptions,
  key = request,
): ContextElementDependency {
  const { resourceQuery = "", resourceFragment = "", typePrefix, category, attributes } = options;
  // In a file's name these are text, and don't start a query or a fragment.
  const full = request.replace(/[?#]/g, "\0$&") + resourceQuery + resourceFragment;
  const element = new ContextElementDependency(full, key, typePrefix, category, null, context, attributes);
  element.optional = true;
  return element;
}
