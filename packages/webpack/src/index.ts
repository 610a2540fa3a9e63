import { useCodeCache } from "@bundler/code-cache";

useCodeCache(module);

import { Compiler } from "@bundler/compiler";
import { webpack } from "./build";
import { defineLazyExports } from "./lazy-exports";
import { addLegacyMembers, addPrivateMembers } from "./legacy/members";

defineLazyExports(webpack);
addLegacyMembers();
addPrivateMembers();
// On the prototype, so that child compilers and those that plugins construct have it too.
Object.assign(Compiler.prototype, { webpack });

export = webpack;
