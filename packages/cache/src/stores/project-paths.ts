import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { digestOf } from "../hash/digest-of";

/** JSON text never holds a raw control character, so this can't be mistaken for data. The steps up from the project follow it. */
const MARK = "\x01";

/** Writes JSON in which paths are relative to the project, so that it can be read in another folder. */
export class ProjectPaths {
  /** Tells this folder from others without naming it. */
  readonly home: string;
  /** The project's folder and those above it, as JSON spells them. */
  private readonly spelled: string[];
  private readonly inJson: RegExp;
  private readonly inText: RegExp;
  private readonly topFolders: string[];

  constructor(root: string) {
    const folders: string[] = [];
    for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) folders.push(folder);
    const spellings = (folder: string): string[] => [
      ...new Set([folder, inJson(folder), folder.replaceAll("\\", "/"), pathToFileURL(folder).pathname]),
    ];
    this.home = digestOf(root);
    this.spelled = folders.map(inJson);
    this.inJson = new RegExp(patternFor(this.spelled), "g");
    this.inText = new RegExp(patternFor(folders.flatMap(spellings)));
    this.topFolders = folders.slice(-1).flatMap(spellings);
  }

  stringify(value: unknown): string {
    return JSON.stringify(value).replace(this.inJson, (folder) => `${MARK}${this.spelled.indexOf(folder)};`);
  }

  parse<T>(text: string): T {
    let json = text;
    // One pass for each distinct mark is several times sooner than a callback for each occurrence.
    for (let at = json.indexOf(MARK); at >= 0; at = json.indexOf(MARK, at)) {
      const steps = parseInt(json.slice(at + 1, at + 6), 10);
      if (!json.startsWith(`${MARK}${steps};`, at)) break;
      json = json.split(`${MARK}${steps};`).join(this.spelled[steps] ?? "");
    }
    return JSON.parse(json);
  }

  /** Whether the content holds an absolute path into the project, or into a folder above it. */
  occurIn(content: string | Buffer): boolean {
    return this.topFolders.some((folder) => content.includes(folder)) && this.inText.test(content.toString());
  }
}

function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** Matches a folder where a path starts with it, and not where it is a part of another name. */
function patternFor(folders: string[]): string {
  const choices = folders.map((folder) => folder.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
  return String.raw`(?:${choices || "(?!)"})(?![\w.-])(?<=(?:^|[^\w./~@-]|://|\\[nt])(?:${choices}))`;
}
