const { parse } = require("meriyah");

/** A parse function: source text in, an ESTree and its comments out. */
module.exports = function parseWithMeriyah(code, { sourceType, locations, allowReturnOutsideFunction }) {
  const comments = [];
  const ast = parse(code, {
    sourceType: allowReturnOutsideFunction ? "commonjs" : sourceType,
    next: true,
    webcompat: true,
    lexical: true,
    raw: true,
    ranges: true,
    loc: locations,
    onComment: (kind, value, start, end, loc) =>
      comments.push({
        type: kind === "MultiLine" ? "Block" : "Line",
        value,
        start,
        end,
        range: [start, end],
        loc,
      }),
  });
  return { ast, comments };
};
