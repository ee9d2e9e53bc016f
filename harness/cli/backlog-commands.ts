import { type BacklogChange, editBacklog } from "../backlog/edit.js";
import { describeGap, LINK, mayList } from "../backlog/entry.js";
import { readBacklog } from "../backlog/file.js";
import type { RunOptions } from "../config/options.js";
import { loadProject } from "../config/project.js";
import type { CaseResult } from "../judge/result.js";
import { formatBacklogList, formatBacklogPage } from "../reporters/backlog-text.js";
import { printable } from "../reporters/failure-text.js";
import { runTests } from "../run/run.js";
import { createSelection } from "../run/select.js";
import { UsageError } from "../support/errors.js";
import { displayPath, readTextIfPresent } from "../support/files.js";
import { count } from "../support/text.js";
import { chooseColours, deliver, EXIT, type OutputOptions, print, save } from "./output.js";
import { commandFor, runWithProgress } from "./run-command.js";

type Options = RunOptions & OutputOptions;

export async function listBacklog(options: Options): Promise<number> {
  const project = await loadProject(options);
  const { includes } = createSelection(options, project);
  const selected = [...(await readBacklog(project))].filter(([name]) => includes(name));
  print(formatBacklogList(new Map(selected), chooseColours(options)));
  return EXIT.ok;
}

export async function writeBacklogPage(file: string, options: Options & { check?: boolean }): Promise<number> {
  const project = await loadProject(options);
  const page = formatBacklogPage(await readBacklog(project), project.checkerName);
  if (!options.check) save(file, page);
  const isCurrent = readTextIfPresent(file) === page;
  print(isCurrent ? `${file} is current\n` : `${file} is out of date; run this command without --check\n`);
  return isCurrent ? EXIT.ok : EXIT.failures;
}

/** Adds an entry for each gap that has none, and then shows whatever still fails. */
export async function recordBacklog(options: Options & { reason: string; link?: string }): Promise<number> {
  const { link } = options;
  const reason = options.reason.trim();
  if (reason === "") throw new UsageError("--reason must say why the gaps are there");
  if (link !== undefined && !LINK.test(link)) throw new UsageError("--link must be an http or https address");
  const project = await loadProject(options);
  const report = await runWithProgress(options);
  if (report.notRun > 0) return EXIT.interrupted;
  const failed = report.cases.filter(({ status }) => status === "failed");
  const changes = failed.map(({ name, backlog }): BacklogChange => {
    const gaps = backlog?.unlisted ?? [];
    const isAllowed = gaps.every((gap) => mayList(project.checkerName, gap));
    if (!isAllowed)
      print(
        `not recorded: ${printable(name)}, since the backlog of ${project.checkerName} holds only false negatives\n`,
      );
    return { name, add: isAllowed ? gaps.map((gap) => ({ ...gap, reason, link })) : [], remove: [] };
  });
  editBacklog(project, changes);
  printChanges("recorded", "add", changes, project.backlogFile);

  const filters = failed.map(({ name }) => name);
  const again =
    filters.length > 0 ? (await runTests({ ...options, filters, exact: true, lastFailed: false })).cases : [];
  const latest = new Map(again.map((result) => [result.name, result]));
  const cases = report.cases.map((result): CaseResult => latest.get(result.name) ?? result);
  return deliver({ ...report, cases }, options, commandFor(options));
}

/** Runs the cases that have entries, and removes the entries that no longer hold. */
export async function pruneBacklog(options: Options): Promise<number> {
  const project = await loadProject(options);
  const { includes } = createSelection(options, project);
  const filters = [...(await readBacklog(project)).keys()].filter(includes);
  const report = filters.length > 0 ? await runWithProgress({ ...options, filters, exact: true }) : undefined;
  if (report?.notRun) return EXIT.interrupted;
  const changes = (report?.cases ?? []).map(({ name, backlog }) => ({ name, add: [], remove: backlog?.stale ?? [] }));
  editBacklog(project, changes);
  printChanges("pruned", "remove", changes, project.backlogFile);
  return EXIT.ok;
}

function printChanges(verb: string, side: "add" | "remove", changes: readonly BacklogChange[], file: string): void {
  const lines = changes.flatMap((change) =>
    change[side].map((entry) => `${verb} ${change.name}: ${describeGap(entry)}\n`),
  );
  print(printable(`${lines.join("")}${count(lines.length, "entry", "entries")} ${verb} in ${displayPath(file)}\n`));
}
