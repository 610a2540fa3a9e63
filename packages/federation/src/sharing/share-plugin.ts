import type { Compiler } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { rowsOf } from "../tables";
import { ConsumeSharedPlugin } from "./consume-shared-plugin";
import { settingsFrom } from "./keys";
import { ProvideSharedPlugin } from "./provide-shared-plugin";

/** Offers each module to a share scope, and takes it from there. */
export class SharePlugin {
  constructor(public options: FederationOptions["SharePlugin"]) {
    validateFederationOptions("SharePlugin", options);
  }

  apply(compiler: Compiler): void {
    const consumes = [];
    const provides = [];
    for (const [key, given] of rowsOf(this.options.shared)) {
      const settings: Exclude<typeof given, string> =
        typeof given === "string" ? settingsFrom(key, given) : given;
      const { version, ...consumed } = settings;
      const { shareKey = key, shareScope, eager, include, exclude } = settings;
      consumes.push({ [key]: consumed });
      if (settings.import === false) continue;
      provides.push({ [settings.import ?? key]: { shareKey, shareScope, version, eager, include, exclude } });
    }
    const { shareScope } = this.options;
    new ConsumeSharedPlugin({ shareScope, consumes }).apply(compiler);
    new ProvideSharedPlugin({ shareScope, provides }).apply(compiler);
  }
}
