// What command line tools such as webpack-cli build their flags and their output with.
import * as colorette from "colorette";

export { getArguments, processArguments } from "@bundler/config";

export const createColors: (options?: {
  useColor: boolean;
}) => Record<keyof colorette.Colorette, (text: string | number) => string> = colorette.createColors;

export function isColorSupported(): boolean {
  return colorette.isColorSupported;
}
