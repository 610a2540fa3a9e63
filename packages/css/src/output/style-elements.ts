import { RuntimeModule } from "@bundler/compiler";
import { js, literal } from "@bundler/runtime-templates";
import { INJECT_STYLE } from "../generate/script";

/** Puts the sheets of the export type `style` into the page, each as a `<style>` element. A server collects them. */
export class StyleElementsRuntimeModule extends RuntimeModule {
  constructor() {
    super("css style elements");
  }

  /** A sheet that is replaced keeps its element, and so its place. Only one that doesn't come back loses it. */
  override generate(): string {
    const registry = `globalThis[${literal(`__webpack_css__${this.compilation.outputOptions.uniqueName}`)}]`;
    return js`
      var elements = {};
      ${INJECT_STYLE} = function(key, text, hot) {
        if (typeof document == "undefined") return void ((${registry} = ${registry} || {})["_" + key] = text);
        var style = elements[key];
        if (!style) {
          style = elements[key] = document.createElement("style");
          if (__webpack_require__.nc) style.setAttribute("nonce", __webpack_require__.nc);
          document.head.appendChild(style);
        }
        style.textContent = text;
        style.isDisposed = false;
        if (hot) hot.dispose(function() {
          style.isDisposed = true;
          hot.addStatusHandler(function sweep(status) {
            if (status != "idle") return;
            setTimeout(function() { hot.removeStatusHandler(sweep); });
            if (!style.isDisposed || elements[key] != style) return;
            delete elements[key];
            style.parentNode.removeChild(style);
          });
        });
      };
    `;
  }
}
