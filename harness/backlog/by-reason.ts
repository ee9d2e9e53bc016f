import { groupBy } from "../support/collections.js";
import { compareText } from "../support/text.js";
import type { Backlog, BacklogEntry } from "./entry.js";

export interface ReasonGroup {
  reason: string;
  links: string[];
  entries: (BacklogEntry & { name: string })[];
}

/** The entries for each reason, the commonest reason first. */
export function byReason(backlog: Backlog): ReasonGroup[] {
  const all = [...backlog].flatMap(([name, entries]) => entries.map((entry) => ({ ...entry, name })));
  all.sort((left, right) => compareText(left.name, right.name));
  return [...groupBy(all, ({ reason }) => reason)]
    .map(([reason, entries]) => ({ reason, entries, links: [...new Set(entries.flatMap(({ link }) => link ?? []))] }))
    .sort((left, right) => right.entries.length - left.entries.length || compareText(left.reason, right.reason));
}
