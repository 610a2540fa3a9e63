import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { js } from "@bundler/runtime-templates";

/** Decodes base64 by hand, since worklets and some other targets have neither `atob` nor `Buffer`. */
export class ToBinaryRuntimeModule extends RuntimeModule {
  constructor() {
    super("to binary");
  }

  override generate(): string {
    return js`
      ${RuntimeGlobals.toBinary} = function(text) {
        if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
        var digits = text.replace(/=+$/, "");
        var bytes = new Uint8Array(Math.floor(digits.length * 3 / 4));
        for (var i = 0, next = 0, bits = 0, count = 0; i < digits.length; i++) {
          var code = digits.charCodeAt(i);
          bits = (bits << 6) | (code > 96 ? code - 71 : code > 64 ? code - 65 : code > 47 ? code + 4 : code === 43 ? 62 : 63);
          if ((count += 6) >= 8) bytes[next++] = bits >> (count -= 8);
        }
        return bytes;
      };
    `;
  }
}
