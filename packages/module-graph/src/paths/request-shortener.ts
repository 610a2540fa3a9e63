import { contextify } from "./identifiers";

/** Writes requests as people read them: relative to the project's folder. */
export class RequestShortener {
  constructor(readonly context: string) {}

  shorten<T extends string | null | undefined>(request: T): T | string {
    return request ? contextify(this.context, request) : request;
  }
}
