import type { CaseResult } from "../judge/result.js";
import { byFolder, type Report, tally } from "../run/report.js";
import type { Differ } from "./diff.js";
import { describeFailures, pathOfCase, reasonOf } from "./failure-text.js";
import { type Markup, markup } from "./markup.js";

/** JUnit XML, with a test suite for each folder of the root. */
export function formatJunit({ cases, root, checker }: Report, differ: Differ): string {
  const suites = byFolder(cases, 1).map(([folder, results]) => {
    const rows = results.map((result) => testCase(result, folder, root, differ));
    return markup`  <testsuite name="${folder}" ${totals(results)}>\n${rows}  </testsuite>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${checker}" ${totals(cases)}>\n${suites}</testsuites>\n`
    .source;
}

function totals(cases: readonly CaseResult[]): Markup {
  const { failed, known, skipped } = tally(cases);
  const seconds = cases.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000;
  return markup`tests="${cases.length}" failures="${failed}" errors="0" skipped="${known + skipped}" time="${seconds}"`;
}

function testCase(result: CaseResult, folder: string, root: string, differ: Differ): Markup {
  const { name, durationMs } = result;
  const attributes = markup`name="${name}" classname="${folder}" file="${pathOfCase(root, name)}" time="${durationMs / 1000}"`;
  if (result.status === "passed") return markup`    <testcase ${attributes}/>\n`;
  return markup`    <testcase ${attributes}>\n      ${outcome(result, root, differ)}\n    </testcase>\n`;
}

function outcome(result: CaseResult, root: string, differ: Differ): Markup {
  if (result.status !== "failed") return markup`<skipped message="${reasonOf(result)}"/>`;
  const [first] = result.failures;
  const text = describeFailures(result, root, differ).join("\n");
  return markup`<failure type="${first?.kind}" message="${first?.message}">${text}</failure>`;
}
