import * as v from "valibot";
import { BUILT_IN, FAULTS } from "../checkers/checker.js";
import { parseYaml, type YamlFile } from "../support/yaml-file.js";
import { type BacklogEntry, type BacklogLocation, LINK, mayList } from "./entry.js";

interface StoredBacklog {
  cases?: Record<string, BacklogEntry[]> | null;
}

export function parseBacklog({ backlogFile, checkerName }: BacklogLocation, text: string): YamlFile<StoredBacklog> {
  return parseYaml(backlogFile, text, backlogSchema(checkerName));
}

function backlogSchema(checkerName: string): v.GenericSchema<unknown, StoredBacklog> {
  const headline = v.pipe(
    v.string('must be quoted, since a headline holds ": "'),
    v.regex(
      /^(error|warning|note|help)(\[\w+\])?: /,
      'must be a whole headline, such as "error[E0308]: mismatched types"',
    ),
  );
  const entry = v.pipe(
    v.strictObject({
      missing: v.optional(headline),
      unexpected: v.optional(headline),
      fault: v.optional(v.picklist(FAULTS)),
      line: v.optional(v.pipe(v.number(), v.integer("must be a whole number"))),
      reason: v.pipe(v.string(), v.trim(), v.nonEmpty("must say why the gap is there")),
      link: v.optional(v.pipe(v.string(), v.regex(LINK, "must be an http or https address"))),
    }),
    v.check(
      ({ missing, unexpected, fault }) => [missing, unexpected, fault].filter(Boolean).length === 1,
      "must have exactly one of `missing`, `unexpected` and `fault`",
    ),
    v.check(
      (gap) => mayList(checkerName, gap),
      `must be \`missing\`: the backlog of ${BUILT_IN} holds only false negatives`,
    ),
  );
  return v.strictObject({
    version: v.literal(1),
    cases: v.nullish(v.record(v.string(), v.pipe(v.array(entry), v.nonEmpty("must have an entry, or be removed")))),
  });
}
