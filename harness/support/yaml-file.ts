import { type BaseIssue, type GenericSchema, safeParse } from "valibot";
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import { messageOf, UsageError } from "./errors.js";
import { displayPath } from "./files.js";
import { didYouMean } from "./text.js";

export interface YamlFile<Value> {
  /** The tree with its comments, for editing. */
  document: Document;
  value: Value;
}

/** Parses and validates YAML. Every mistake is reported with its line. */
export function parseYaml<Value>(file: string, text: string, schema: GenericSchema<unknown, Value>): YamlFile<Value> {
  const lineCounter = new LineCounter();
  // YAML counts a lone CR as a line break; the parser does not, and would read such a file as one comment.
  const document = parseDocument(text.replaceAll("\r", "\n"), { lineCounter, prettyErrors: false });
  const at = (offset: number, message: string): string =>
    `${displayPath(file)}:${lineCounter.linePos(offset).line}: ${message}`;
  const [syntaxError] = document.errors;
  if (syntaxError) throw new UsageError(at(syntaxError.pos[0], syntaxError.message));

  const offsetOf = (keys: readonly unknown[]): number => {
    if (keys.length === 0) return 0;
    const parent = document.getIn(keys.slice(0, -1), true);
    const pair = isMap(parent) && parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1));
    const node = pair ? pair.key : document.getIn(keys, true);
    return isNode(node) && node.range ? node.range[0] : offsetOf(keys.slice(0, -1));
  };
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    // Only an alias can fail here.
    throw new UsageError(at(Math.max(0, text.search(/(?<=^|[\s[,])\*\S/)), messageOf(error)));
  }
  const checked = safeParse(schema, data);
  if (checked.success) return { document, value: checked.output };
  const messages = checked.issues.map((issue) =>
    at(offsetOf(issue.path?.map(({ key }) => key) ?? []), describeIssue(issue, schema)),
  );
  throw new UsageError(messages.join("\n"));
}

/** Says in plain words what valibot found. */
export function describeIssue(issue: BaseIssue<unknown>, schema: unknown): string {
  const last = issue.path?.at(-1);
  const key = String(last?.key);
  if (issue.expected === "never") return `unknown key \`${key}\`${didYouMean(key, keysOf(schema))}`;
  if (last?.origin === "key" && issue.received === "undefined") return `\`${key}\` is required`;
  const subject = last ? (typeof last.key === "number" ? "this item" : `\`${key}\``) : "the file";
  if (!issue.message.startsWith("Invalid")) return `${subject} ${issue.message}`;
  const expected = (issue.expected ?? "")
    .replace("Object", "a mapping")
    .replace("Array", "a list")
    .replace("string", "text")
    .replace("number", "a number");
  return `${subject} must be ${expected.replace(/^\((.*)\)$/, "$1").replaceAll(" | ", " or ")}, not ${issue.received}`;
}

/** Every key that a schema allows at any depth. */
function keysOf(schema: unknown): string[] {
  if (typeof schema !== "object" || schema === null) return [];
  const { entries = {}, wrapped, value, item } = schema as Record<string, object | undefined>;
  return [...Object.keys(entries), ...[...Object.values(entries), wrapped, value, item].flatMap(keysOf)];
}
