import * as v from "valibot";
import { isEdition } from "../cases/edition.js";
import { BUILT_IN, CAPABILITIES } from "../checkers/checker.js";
import { MATCH_LEVELS } from "../output/differences.js";
import { readText } from "../support/files.js";
import { parseYaml } from "../support/yaml-file.js";

const text = v.pipe(v.string(), v.trim(), v.nonEmpty("must not be empty"));
const scalar = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
const suite = v.strictObject({
  path: v.optional(text),
  edition: v.optional(v.pipe(scalar, v.check(isEdition, "must be a year, such as 2021, or `future`"))),
  flags: v.optional(v.array(scalar)),
});
const checker = v.strictObject({
  command: v.union([text, v.pipe(v.array(scalar), v.nonEmpty("must not be empty"))]),
  env: v.optional(v.record(v.string(), scalar)),
  capabilities: v.optional(v.array(v.picklist(CAPABILITIES))),
  match: v.optional(v.picklist(MATCH_LEVELS)),
});
const checkerName = v.pipe(
  v.string(),
  v.regex(/^[\p{L}\p{N}_.-]+$/u, "cannot name a checker: use letters, digits, `.`, `_` and `-`"),
  v.notValue(BUILT_IN, "is the name of the built-in checker"),
);
const schema = v.strictObject({
  version: v.optional(v.literal(1)),
  root: v.optional(text),
  expectations: v.optional(text),
  checker: v.optional(text),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0, "must be a positive number of seconds"))),
  suites: v.optional(v.record(v.string(), v.nullable(suite))),
  checkers: v.optional(v.record(checkerName, checker)),
});

/** matchbook.yaml. Its paths are relative to the file. */
export type Config = v.InferOutput<typeof schema>;

export function parseConfig(file: string): Config {
  return parseYaml(file, readText(file), schema).value;
}
