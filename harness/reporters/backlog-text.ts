import { byReason } from "../backlog/by-reason.js";
import { type Backlog, type BacklogEntry, describeGap } from "../backlog/entry.js";
import { count } from "../support/text.js";
import { type Colours, printable } from "./failure-text.js";

function totals(backlog: Backlog): string {
  return `${count([...backlog.values()].flat().length, "entry", "entries")} in ${count(backlog.size, "case")}`;
}

export function formatBacklogList(backlog: Backlog, colours: Colours): string {
  const groups = byReason(backlog).map(({ reason, links, entries }) => {
    const lines = [...links, ...entries.map((entry) => `${entry.name}: ${describeGap(entry)}`)];
    return `${colours.bold(printable(reason))} (${entries.length})\n${lines.map((line) => `  ${printable(line)}\n`).join("")}\n`;
  });
  return `${groups.join("")}${totals(backlog)}\n`;
}

/** The backlog as a Markdown page. It depends on nothing but the entries, so CI can check that it is current. */
export function formatBacklogPage(backlog: Backlog, checkerName: string): string {
  const sections = byReason(backlog).map(({ reason, links, entries }) => {
    const seeAlso = links.map((link) => `See <${link.replace(/[<>]/g, encodeURIComponent)}>.\n\n`).join("");
    return `\n## ${prose(reason)}\n\n${seeAlso}| Case | Line | Gap | Diagnostic |\n|---|---|---|---|\n${entries.map(tableRow).join("")}`;
  });
  const summary =
    backlog.size === 0 ? "The backlog is empty." : `The backlog has ${totals(backlog)}, grouped here by reason.`;
  const origin = "`matchbook backlog page` generates this page from the backlog.";
  return `# Known gaps of ${prose(checkerName)}\n\n${origin}\n\n${summary}\n${sections.join("")}`;
}

function tableRow({ name, line, missing, unexpected, fault }: BacklogEntry & { name: string }): string {
  const gap = fault ?? (missing === undefined ? "unexpected" : "missing");
  return `| ${code(name)} | ${line ?? ""} | ${gap} | ${code(missing ?? unexpected ?? "")} |\n`;
}

/** Text as a code span that is safe inside a table. */
function code(text: string): string {
  if (text === "") return "";
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + padding + text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|") + padding + fence;
}

/** Text on one line, in which code spans stay code and nothing else is markup. */
function prose(text: string): string {
  return text.replace(/\s+/g, " ").replace(/(`[^`]+`)(?!`)|[\\`*_[\]<>&#|~]/g, (found, span) => span ?? `\\${found}`);
}
