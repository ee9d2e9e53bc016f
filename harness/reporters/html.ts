import { createHash } from "node:crypto";
import { byReason } from "../backlog/by-reason.js";
import { describeGap } from "../backlog/entry.js";
import type { CaseResult, Failure } from "../judge/result.js";
import { byFolder, conformance, folderDepth, folderOf, type Report, type Tally, tally } from "../run/report.js";
import { count } from "../support/text.js";
import type { Differ } from "./diff.js";
import { reasonOf } from "./failure-text.js";
import { SCRIPT, STYLE } from "./html-assets.js";
import { sideBySide } from "./html-diff.js";
import { Markup, markup } from "./markup.js";

const MOST_FOLDER_ROWS = 60;
/** With more failures than this, they start folded. */
const MOST_OPEN_FAILURES = 20;
const COLUMNS = ["passed", "known", "failed", "skipped"] as const;
const URGENCY = ["failed", "known", "skipped", "passed"] as const;

/** One page that needs nothing else: it loads no file and runs no script but its own. */
export function formatHtml(report: Report, differ: Differ): string {
  const { checker, cases, root, match, notRun, shard } = report;
  const counts = tally(cases);
  const depth = folderDepth(cases, MOST_FOLDER_ROWS);
  const scriptHash = createHash("sha256").update(SCRIPT).digest("base64");
  const facts = [
    `${count(cases.length, "case")} in ${root}`,
    `match: ${match}`,
    shard && `shard ${shard}`,
    notRun > 0 && `${notRun} not run`,
  ];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${checker}: Matchbook report</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<h1>${checker}: ${counts.skipped === cases.length ? "no case ran" : `${conformance(counts)} conform`}</h1>
<p class="soft">${facts.filter(Boolean).join(" · ")}</p>
<h2>Conformance by folder</h2>
${folderTable(cases, depth)}
${backlogSection(cases)}
<h2 id="cases">Cases</h2>
${filters(counts)}
${URGENCY.flatMap((status) => cases.filter((result) => result.status === status)).map((result) =>
  caseRow(result, folderOf(result.name, depth), counts.failed <= MOST_OPEN_FAILURES, differ),
)}
${straySection(report)}
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.source;
}

function folderTable(cases: readonly CaseResult[], depth: number): Markup {
  const rows = byFolder(cases, depth).map(([folder, results]) => {
    const counts = tally(results);
    const cells = COLUMNS.map(
      (status) => markup`<td class="${counts[status] > 0 ? status : "soft"}">${counts[status]}</td>`,
    );
    const bar = COLUMNS.map((status) => markup`<span class="${status}" style="flex: ${counts[status]}"></span>`);
    const name = markup`<th scope="row"><button type="button">${folder}</button></th>`;
    return markup`<tr>${name}${cells}<td>${conformance(counts)}</td><td><div class="bar">${bar}</div></td></tr>\n`;
  });
  const head = markup`<tr><th>folder</th>${COLUMNS.map((status) => markup`<th>${status}</th>`)}<th>conform</th><td></td></tr>`;
  return markup`<div class="scroll"><table class="folders">${head}\n${rows}</table></div>`;
}

function filters(counts: Tally): Markup {
  const boxes = URGENCY.map(
    (status) =>
      markup`<label class="${status}"><input type="checkbox" value="${status}" checked> ${counts[status]} ${status}</label>`,
  );
  const search = markup`<input id="search" type="search" aria-label="Filter the cases" placeholder="Filter by name, message or reason">`;
  return markup`<div class="filters">${search}${boxes}<span id="shown" class="soft" aria-live="polite"></span></div>`;
}

function caseRow(result: CaseResult, folder: string, unfold: boolean, differ: Differ): Markup {
  const { name, status, failures, warnings, backlog, commands = [] } = result;
  const remark = status === "known" || status === "skipped" ? reasonOf(result) : backlog?.state;
  const title = markup`<b class="${status}">${status}</b> ${name} <span class="soft">${remark}</span>`;
  const data = markup`data-status="${status}" data-folder="${folder}"`;
  const body = [
    ...failures.map((failure) => failureBlock(failure, differ)),
    ...(backlog?.known ?? []).map((entry) => markup`<p><code>${describeGap(entry)}</code></p>`),
    ...warnings.map(({ line, message }) => markup`<p class="known">line ${line}: ${message}</p>`),
  ];
  if (body.length === 0) return markup`<div class="case row" ${data}>${title}</div>\n`;
  const ran =
    commands.length > 0 &&
    markup`<details><summary class="soft">commands</summary><pre>${commands.join("\n")}</pre></details>`;
  const open = unfold && status === "failed" && " open";
  return markup`<details class="case" ${data}${open}><summary>${title}</summary><div class="body">${body}${ran}</div></details>\n`;
}

function failureBlock(failure: Failure, differ: Differ): Markup {
  if (failure.kind === "snapshot") return markup`<p>${failure.message}</p>${sideBySide(differ(failure))}`;
  const { line, message, detail } = failure;
  return markup`<p>${line !== undefined && `line ${line}: `}${message}</p>${detail !== undefined && markup`<pre>${detail}</pre>`}`;
}

function backlogSection(cases: readonly CaseResult[]): Markup {
  const groups = byReason(new Map(cases.map(({ name, backlog }) => [name, backlog?.known ?? []])));
  const blocks = groups.map(({ reason, links, entries }) => {
    const items = entries.map(
      (entry) => markup`<li><code>${entry.name}</code> <span class="soft">${describeGap(entry)}</span></li>`,
    );
    const anchors = links
      .filter((link) => /^https?:\/\//.test(link))
      .map((link) => markup`<li><a href="${link}" rel="noreferrer">${link}</a></li>`);
    const total = markup`<span class="soft">${count(entries.length, "entry", "entries")}</span>`;
    return markup`<details><summary>${reason} ${total}</summary><ul>${anchors}${items}</ul></details>\n`;
  });
  const body = blocks.length > 0 ? blocks : markup`<p class="soft">No known gaps in these cases.</p>`;
  return markup`<section id="backlog"><h2>Backlog</h2>${body}</section>`;
}

function straySection({ strays }: Report): Markup | false {
  const items = strays.map(({ file, removed }) => markup`<li><code>${file}</code>${removed && " (removed)"}</li>`);
  return items.length > 0 && markup`<h2>Stray snapshots</h2><ul>${items}</ul>`;
}
