import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "@bundler/cache";
import { type Compilation, replaceFile } from "@bundler/compiler";
import type { Report } from "../report";
import { describeValue } from "./describe-value";
import { areUnchanged, type Inputs, markInputs } from "./inputs";

export interface ReportRequest {
  /** Each set of flags has its own report. */
  flags: unknown;
  /** As they are before a compiler is made of them. */
  configs: unknown;
  configFiles: string[];
  /** When the first of those was read. */
  startTime: number;
}

/** A report, with the folder that the names of each build start from. */
export interface PlacedReport {
  report: Report;
  contexts: string[];
}

interface Stored extends PlacedReport {
  version: string;
  inputs: Inputs;
}

/** A shell or a package manager sets these anew for each command. */
const VOLATILE = /^(_|OLDPWD|SHLVL|COLUMNS|LINES|npm_lifecycle_(event|script)|npm_config_(argv|call))$/;

/** Keeps a project's latest report, and gives it back for as long as a new build would read the same inputs. */
export class ReportStore {
  private readonly file: string;
  private readonly version: string;

  constructor(
    private readonly folder: string,
    private readonly request: ReportRequest,
  ) {
    const environment = Object.entries(process.env).filter(([name]) => !VOLATILE.test(name));
    const name = Buffer.from(digestOf(describeValue([process.cwd(), request.flags]))).toString("hex");
    this.file = join(folder, `${name.slice(0, 24)}.json`);
    this.version = digestOf(
      describeValue([__filename, process.version, request.flags, request.configs, environment.sort()]),
    );
  }

  /** Call it before the build, which would otherwise note that the folder is missing. */
  load(): PlacedReport | undefined {
    let stored: Stored | null;
    try {
      mkdirSync(this.folder, { recursive: true });
      stored = JSON.parse(readFileSync(this.file, "utf8"));
    } catch {
      // A file that is absent or damaged is a miss.
      return undefined;
    }
    return stored?.version === this.version && areUnchanged(stored.inputs) ? stored : undefined;
  }

  /** Gives the reason if the report can't be kept. */
  async save(placed: PlacedReport, compilations: Compilation[]): Promise<string | undefined> {
    const all = [...compilations];
    for (const { modules, children, requestShortener } of all) {
      const unsure = [...modules].find(({ buildInfo }) => buildInfo?.cacheable === false);
      if (unsure) return `${unsure.readableIdentifier(requestShortener)} is not cacheable`;
      all.push(...children);
    }
    try {
      const inputs = await markInputs(compilations, this.request.configFiles, this.request.startTime);
      const stored: Stored = { version: this.version, inputs, ...placed };
      replaceFile(this.file, [Buffer.from(JSON.stringify(stored))]);
      return undefined;
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      return `the report could not be saved: ${(error as Error).message}`;
    }
  }
}
