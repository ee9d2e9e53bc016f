import { readFileSync } from "node:fs";
import { type Document, isAlias, isMap, isNode, type Node, Pair, Scalar, visit, YAMLMap, YAMLSeq } from "yaml";
import { decodeText, exists, writeAtomically } from "../support/files.js";
import { compareText } from "../support/text.js";
import { type BacklogEntry, type BacklogLocation, describeGap } from "./entry.js";
import { parseBacklog } from "./parse-backlog.js";

export interface BacklogChange {
  name: string;
  add: readonly BacklogEntry[];
  remove: readonly BacklogEntry[];
}

/** Edits the file's syntax tree, so that its comments, order, quoting and line endings stay as people left them. */
export function editBacklog(location: BacklogLocation, changes: readonly BacklogChange[]): void {
  if (changes.every(({ add, remove }) => add.length + remove.length === 0)) return;
  const { backlogFile, checkerName } = location;
  const bytes = exists(backlogFile)
    ? readFileSync(backlogFile)
    : Buffer.from(`# Known gaps of ${checkerName}.\nversion: 1\n`);
  const source = decodeText(bytes);
  const { document } = parseBacklog(location, source);
  const cases = casesMap(document);
  const anchors = findAnchors(document);
  for (const change of changes) applyChange(document, cases, change);
  restoreAnchors(document, anchors);
  cases.flow = cases.items.length === 0;
  const text = document.toString({ lineWidth: 0, ...indentationOf(source) });
  const mark = bytes.subarray(0, 3).toString() === "\uFEFF" ? "\uFEFF" : "";
  writeAtomically(backlogFile, mark + (bytes.includes("\r") ? text.replaceAll("\n", "\r\n") : text));
}

function casesMap(document: Document): YAMLMap<Node, Node> {
  const old = document.get("cases", true);
  if (isMap<Node, Node>(old)) return old;
  const cases = new YAMLMap<Node, Node>();
  if (isNode(old)) cases.commentBefore = joinComments(old.commentBefore, old.comment);
  document.set("cases", cases);
  return cases;
}

function applyChange(document: Document, cases: YAMLMap<Node, Node>, { name, add, remove }: BacklogChange): void {
  if (add.length + remove.length === 0) return;
  const pair = cases.items.find(({ key }) => String(key) === name) ?? insertCase(cases, name);
  const list = (isAlias(pair.value) ? document.createNode(pair.value.toJS(document)) : pair.value) as YAMLSeq<Node>;
  pair.value = list;
  for (const entry of remove) {
    const index = list.items.findIndex((item) => describeGap(item.toJS(document)) === describeGap(entry));
    if (index === -1) continue;
    removeEntry(list, index);
  }
  for (const entry of add) list.items.push(document.createNode(entry));
  if (list.items.length === 0) removeCase(cases, pair);
}

/** A new case goes where it keeps a sorted file sorted, and otherwise last. */
function insertCase(cases: YAMLMap<Node, Node>, name: string): Pair<Node, Node> {
  const pair = new Pair<Node, Node>(new Scalar(name), new YAMLSeq());
  const names = cases.items.map(({ key }) => String(key));
  const isSorted = names.every((other, index) => index === 0 || compareText(names[index - 1], other) < 0);
  const index = isSorted ? names.findIndex((other) => compareText(name, other) < 0) : -1;
  if (index === 0) [cases.items[0].key.commentBefore, cases.commentBefore] = [cases.commentBefore, undefined];
  cases.items.splice(index === -1 ? names.length : index, 0, pair);
  return pair;
}

/** A comment above an entry may speak of those below it too, so it stays. */
function removeEntry(list: YAMLSeq<Node>, index: number): void {
  const [{ commentBefore }] = list.items.splice(index, 1);
  const next = list.items.at(index);
  if (next) next.commentBefore = joinComments(commentBefore, next.commentBefore);
  else list.comment = joinComments(commentBefore, list.comment);
}

/** A comment above a case may head a whole section, so it passes to the next case and is not lost. */
function removeCase(cases: YAMLMap<Node, Node>, pair: Pair<Node, Node>): void {
  const index = cases.items.indexOf(pair);
  cases.items.splice(index, 1);
  const next = cases.items.at(index)?.key;
  const comment = joinComments(pair.key.commentBefore, pair.value?.commentBefore, pair.value?.comment);
  if (next) {
    next.commentBefore = joinComments(comment, next.commentBefore);
    next.spaceBefore = index > 0 && (next.spaceBefore || pair.key.spaceBefore);
  } else {
    cases.comment = joinComments(comment, cases.comment);
  }
}

function joinComments(...comments: (string | null | undefined)[]): string | undefined {
  return comments.filter(Boolean).join("\n") || undefined;
}

function findAnchors(document: Document): Map<string, Node> {
  const anchors = new Map<string, Node>();
  visit(document, { Value: (_key, node) => void (node.anchor && anchors.set(node.anchor, node.clone() as Node)) });
  return anchors;
}

/** Where a shared reason was defined in an entry that is gone, its first remaining use becomes the definition. */
function restoreAnchors(document: Document, anchors: ReadonlyMap<string, Node>): void {
  const defined = new Set<string>();
  visit(document, {
    Value: (_key, node) => void (node.anchor && defined.add(node.anchor)),
    Alias: (_key, { source }) => (defined.has(source) ? undefined : anchors.get(source)),
  });
}

function indentationOf(source: string): { indent: number; indentSeq: boolean } {
  const [, caseIndent = "  ", entryIndent] = /^( +)[^\s#].*:.*\n(?:\s*#.*\n)*( +)- /m.exec(source) ?? [];
  return { indent: caseIndent.length, indentSeq: entryIndent !== caseIndent };
}
