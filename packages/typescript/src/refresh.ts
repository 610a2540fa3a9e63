import { REFRESH_RUNTIME } from "./own-modules";
import type { Transpiled } from "./transpile";
import type { CompilerOptions } from "./tsconfigs";

const CONCERNS_REACT = /\$Refresh(?:Reg|Sig)\$|"react(?:-dom)?["/]/;

/** Function declarations, because the module's first statement may already call them. */
const ENDING = `
function $RefreshReg$(type, name) { $Refresh$.register(type, __webpack_module__.id + " " + name); }
function $RefreshSig$() { return $Refresh$.createSignature(); }
$Refresh$.watch(__webpack_module__);
`;

export function usesReact({ jsxImportSource = "react", jsxFactory = "React" }: CompilerOptions): boolean {
  return jsxFactory.startsWith("React") && /(?:^|\/)react$/.test(jsxImportSource);
}

/** Connects a module to the refresh runtime. That comes first, since it must be there when react-dom loads. */
export function withRefresh({ code, map }: Transpiled): Pick<Transpiled, "code" | "map"> {
  if (!CONCERNS_REACT.test(code) || code.startsWith("#!")) return { code, map };
  const request = JSON.stringify(REFRESH_RUNTIME);
  const opening = /^(?:import|export)\b/m.test(code)
    ? `import * as $Refresh$ from ${request};`
    : `"use strict"; var $Refresh$ = require(${request});`;
  return { code: `${opening}\n${code}${ENDING}`, map: map && { ...map, mappings: `;${map.mappings}` } };
}
