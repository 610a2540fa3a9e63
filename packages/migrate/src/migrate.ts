import { existsSync } from "node:fs";
import { join } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { advise } from "./advice";
import { type Copy, findCopies } from "./copies";
import { install } from "./install";
import { chooseOrigin } from "./origin";
import { planChanges } from "./plan";
import { plugAndPlayFile, type Project, readProject } from "./project";
import {
  describeChanges,
  describeCopies,
  describeProject,
  describeTrials,
  describeWayBack,
  section,
} from "./report";
import { runTrial, type Tool, type Trial } from "./trial";

export interface MigrateOptions {
  readonly folder: string;
  /** Make the changes and install. Without it, nothing in the project changes. */
  readonly write?: boolean;
  /** A tarball, a git URL or an `npm:` alias to install. The default is the Bundler that is running. */
  readonly from?: string;
  /** The script to compare the builds of. The default is `build`. */
  readonly script?: string;
  /** `false` leaves the builds out. */
  readonly compare?: boolean;
  /** Gets each part of the report as soon as it is known. */
  print(text: string): void;
}

const LINES_OF_A_FAILURE = 25;

/** Returns false if a build failed with Bundler, or if a copy of webpack outlasted the install. */
export function migrate(options: MigrateOptions): boolean {
  const print = (title: string, lines: readonly string[]): void => {
    if (lines.length > 0) options.print(section(title, lines));
  };
  const project = readProject(options.folder);
  if (options.script !== undefined && !project.manifest.scripts?.[options.script])
    throw new Diagnostic(`package.json has no script "${options.script}".`);
  const origin = chooseOrigin(project, options.from);
  const changes = planChanges(project, origin.spec);
  options.print(describeProject(project));
  print("Changes", describeChanges(project, changes, origin));
  print("Copies of webpack that are installed", describeCopies(project, copiesOfWebpack(project)));

  // The old webpack is there only until the install.
  const trials = options.compare === false ? [] : compareBuilds(project, options);
  if (trials.length > 0) print("Builds", describeTrials(trials));
  for (const { tool, output } of trials.filter(({ passed }) => !passed))
    print(`The build failed with ${tool}`, output.trim().split("\n").slice(-LINES_OF_A_FAILURE));

  let left: Copy[] = [];
  if (options.write) {
    options.print(`\nRunning \`${project.manager.install}\`…`);
    install(project, changes, origin);
    left = copiesOfWebpack(project);
    if (left.length === 0) options.print("Every webpack in the project is now Bundler.");
    const remedy = "Remove any other override of webpack, delete node_modules, and install again.";
    if (left.length > 0)
      print("Copies of webpack that would still be loaded", [...describeCopies(project, left), remedy]);
  }

  const [plain, native] = trials.filter(({ tool }) => tool !== "webpack");
  if (native?.passed && native.runs.length > 0) print("What still takes time", advise(plain, native));
  if (!options.write) options.print("\nNothing was changed. Add --write to make the changes and install.");
  else if (changes.length > 0) options.print(`\n${describeWayBack(project, changes, origin)}`);
  return left.length === 0 && trials.every(({ tool, passed }) => passed || tool !== "Bundler");
}

function copiesOfWebpack(project: Project): Copy[] {
  return findCopies(project).filter(({ isBundler }) => !isBundler);
}

function compareBuilds(project: Project, { script = "build", print }: MigrateOptions): Trial[] {
  const obstacle = obstacleToTrials(project, script);
  if (obstacle) {
    print(`\nThe builds are not compared, since ${obstacle}.`);
    return [];
  }
  const hasWebpack = copiesOfWebpack(project).length > 0 || project.frameworks.some(({ env }) => env);
  const tools: Tool[] = [...(hasWebpack ? ["webpack" as const] : []), "Bundler", "Bundler, native"];
  print(
    `\nRunning \`${project.manifest.scripts?.[script]}\` in a copy of the project${hasWebpack ? "" : ", which has no webpack to compare with"}…`,
  );
  return tools.map((tool) => runTrial(project, script, tool));
}

function obstacleToTrials(project: Project, script: string): string | undefined {
  if (!project.manifest.scripts?.[script])
    return `there is no script "${script}". Name another with --script`;
  if (plugAndPlayFile(project)) return "under Plug'n'Play a copy of the project has no packages";
  const isInstalled = [project.folder, project.root].some((folder) =>
    existsSync(join(folder, "node_modules")),
  );
  return isInstalled ? undefined : "the project's packages are not installed";
}
