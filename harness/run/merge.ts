import * as v from "valibot";
import { FAULTS } from "../checkers/checker.js";
import { BACKLOG_STATES, FAILURE_KINDS, STATUSES } from "../judge/result.js";
import { MATCH_LEVELS } from "../output/differences.js";
import { groupBy } from "../support/collections.js";
import { messageOf, UsageError } from "../support/errors.js";
import { readText } from "../support/files.js";
import { compareText } from "../support/text.js";
import { describeIssue } from "../support/yaml-file.js";
import type { Report } from "./report.js";
import { parseShard } from "./select.js";

/** Joins the JSON reports of a run's shards. It refuses a set from which a green result would be a lie. */
export function mergeReports(files: readonly string[]): Report {
  const reports = files.map(readReport);
  const [{ checker, match, root }] = reports;
  reports.forEach((report, index) => {
    if (report.checker === checker && report.match === match) return;
    throw new UsageError(
      `${files[index]} is of ${report.checker} (${report.match}), but ${files[0]} is of ${checker} (${match})`,
    );
  });
  checkShards(reports);
  const cases = reports.flatMap((report) => report.cases).sort((left, right) => compareText(left.name, right.name));
  const repeated = cases.find(({ name }, index) => name === cases[index + 1]?.name);
  if (repeated) throw new UsageError(`the case ${repeated.name} is in more than one report`);
  const sum = (key: "durationMs" | "notRun"): number => reports.reduce((total, report) => total + report[key], 0);
  const strays = reports.flatMap((report) => report.strays).sort((left, right) => compareText(left.file, right.file));
  return { version: 1, checker, match, root, durationMs: sum("durationMs"), notRun: sum("notRun"), cases, strays };
}

function checkShards(reports: readonly Report[]): void {
  const shards = reports.flatMap(({ shard }) => (shard === undefined ? [] : [parseShard(shard)]));
  for (const [total, group] of groupBy(shards, (shard) => String(shard.total))) {
    for (let index = 1; index <= Number(total); index++) {
      if (!group.some((shard) => shard.index === index))
        throw new UsageError(`the report of shard ${index}/${total} is missing`);
    }
  }
}

function readReport(file: string): Report {
  let json: unknown;
  try {
    json = JSON.parse(readText(file));
  } catch (error) {
    throw new UsageError(`cannot read the report ${file}: ${messageOf(error)}`);
  }
  const schema = reportSchema();
  const checked = v.safeParse(schema, json, { abortEarly: true });
  if (checked.success) return checked.output;
  throw new UsageError(`${file} is not a report from --json: ${describeIssue(checked.issues[0], schema)}`);
}

function reportSchema(): v.GenericSchema<unknown, Report> {
  const [text, number] = [v.string(), v.number()];
  const gap = {
    missing: v.optional(text),
    unexpected: v.optional(text),
    fault: v.optional(v.picklist(FAULTS)),
    line: v.optional(number),
  };
  const entries = v.array(v.object({ ...gap, reason: text, link: v.optional(text) }));
  const failure = v.union([
    v.object({ kind: v.literal("snapshot"), message: text, file: text, expected: text, actual: text }),
    v.object({ kind: v.picklist(FAILURE_KINDS), message: text, line: v.optional(number), detail: v.optional(text) }),
  ]);
  const result = v.object({
    name: text,
    status: v.picklist(STATUSES),
    durationMs: number,
    reason: v.optional(text),
    failures: v.array(failure),
    warnings: v.array(v.object({ line: number, message: text })),
    backlog: v.optional(
      v.object({ state: v.picklist(BACKLOG_STATES), known: entries, unlisted: v.array(v.object(gap)), stale: entries }),
    ),
    blessed: v.optional(v.array(text)),
    commands: v.optional(v.array(text)),
  });
  return v.object({
    version: v.literal(1),
    checker: text,
    match: v.picklist(MATCH_LEVELS),
    root: text,
    shard: v.optional(text),
    durationMs: number,
    notRun: number,
    cases: v.array(result),
    strays: v.array(v.object({ file: text, removed: v.boolean() })),
  });
}
