import { validate } from "@bundler/config";

export = function isExternalsType(externalsType: unknown): boolean {
  try {
    validate({ externalsType });
    return true;
  } catch {
    return false;
  }
};
