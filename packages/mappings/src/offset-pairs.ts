import { MapWriter } from "./map-writer";
import { indexAt, lineStartsOf } from "./offsets";
import type { OriginalPosition, TransformMap } from "./types";
import { MappingsReader } from "./vlq";

/** The map of a tool that knows offsets. Each pair is one into `output` and one into `input`, in the order of the output. */
export function mapOfOffsets(pairs: readonly number[], output: string, input: string): TransformMap {
  const [outputLines, inputLines] = [lineStartsOf(output), lineStartsOf(input)];
  const writer = new MapWriter(true, pairs.length * 3);
  const position: OriginalPosition = {
    file: { name: "", content: undefined },
    line: 0,
    column: 0,
    name: undefined,
  };
  for (let index = 0, line = 0; index < pairs.length; index += 2) {
    line = indexAt(outputLines, pairs[index], line);
    position.line = indexAt(inputLines, pairs[index + 1], position.line);
    position.column = pairs[index + 1] - inputLines[position.line];
    writer.add(line, pairs[index] - outputLines[line], position);
  }
  return { mappings: writer.finish()?.mappings ?? "", names: [] };
}

/** Such pairs, from the map of a native tool that counts the columns of its output in bytes. */
export function offsetsOfMap(mappings: string, output: string, input: string): number[] {
  const [outputLines, inputLines] = [lineStartsOf(output), lineStartsOf(input)];
  const reader = new MappingsReader(mappings);
  const pairs: number[] = [];
  let [line, offset, bytes] = [0, 0, 0];
  while (reader.next()) {
    if (reader.generatedLine !== line)
      [line, offset, bytes] = [reader.generatedLine, outputLines[reader.generatedLine], 0];
    for (; bytes < reader.generatedColumn && offset < output.length; offset++)
      bytes += bytesOf(output.charCodeAt(offset));
    if (reader.fields > 1 && reader.line < inputLines.length)
      pairs.push(offset, inputLines[reader.line] + reader.column);
  }
  return pairs;
}

/** Each half of a surrogate pair stands for two of its four bytes. */
function bytesOf(unit: number): number {
  if (unit < 0x80) return 1;
  return unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
}
