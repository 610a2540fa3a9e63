import * as table from "./module-table";
import * as text from "./text";

/** The functions that plugins know as `webpack.Template`. */
export const Template = {
  NUMBER_OF_IDENTIFIER_START_CHARS: text.IDENTIFIER_STARTS.length,
  NUMBER_OF_IDENTIFIER_CONTINUATION_CHARS: text.IDENTIFIER_PARTS.length,
  asString: text.asString,
  getFunctionContent: text.getFunctionContent,
  indent: text.indent,
  numberToIdentifier: text.numberToIdentifier,
  numberToIdentifierContinuation: text.numberToIdentifierContinuation,
  prefix: text.prefix,
  toComment: text.toComment,
  toIdentifier: text.toIdentifier,
  toLineComment: text.toLineComment,
  toNormalComment: text.toNormalComment,
  toPath: text.toPath,
  getModulesArrayBounds: table.getModulesArrayBounds,
  renderChunkModules: table.renderChunkModules,
  renderChunkRuntimeModules: table.renderChunkRuntimeModules,
  renderRuntimeModules: table.renderRuntimeModules,
};
