import path from "node:path";
import type { RunOptions } from "../config/options.js";
import { Progress } from "../reporters/progress.js";
import type { Report } from "../run/report.js";
import { listCases, runTests } from "../run/run.js";
import { displayPath } from "../support/files.js";
import { joinCommandLine } from "../support/shell.js";
import { checkReportPaths, chooseColours, deliver, EXIT, type OutputOptions, print } from "./output.js";
import { watch } from "./watch.js";

export interface RunCommandOptions extends RunOptions, OutputOptions {
  list?: boolean;
  watch?: boolean;
}

export async function runCommand(options: RunCommandOptions): Promise<number> {
  if (options.list) {
    print((await listCases(options)).map((name) => `${name}\n`).join(""));
    return EXIT.ok;
  }
  checkReportPaths(options);
  const runOnce = async (current: RunOptions): Promise<number> =>
    deliver(await runWithProgress(current), options, commandFor(options));
  return options.watch ? watch(options, runOnce) : runOnce(options);
}

export async function runWithProgress(options: RunOptions & OutputOptions): Promise<Report> {
  const progress = new Progress(process.stdout, chooseColours(options), options.verbose === true);
  try {
    return await runTests(options, progress);
  } finally {
    progress.clear();
  }
}

/** The options on which a case's verdict depends. */
const DECISIVE = [
  "config",
  "root",
  "expectations",
  "checker",
  "backlog",
  "match",
  "pass",
  "compareMode",
  "edition",
  "timeout",
] as const;

/** Builds commands that repeat this run for one case. */
export function commandFor(options: RunOptions): (name: string, ...words: string[]) => string {
  const flags = DECISIVE.flatMap((key) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return options[key] === undefined ? [] : [flag, String(options[key])];
  });
  return (name, ...words) =>
    joinCommandLine([...ownCommand(), ...words, ...flags, "--exact", name.startsWith("-") ? `./${name}` : name]);
}

/** How the user started this program, as far as that can be told. */
function ownCommand(): string[] {
  const script = process.argv[1];
  if (path.extname(script) !== "" && !script.includes("node_modules")) return ["node", displayPath(script)];
  return script.includes("node_modules") ? ["npx", "matchbook"] : ["matchbook"];
}
