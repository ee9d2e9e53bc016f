/** Checks that the alternatives of each or-pattern bind the same variables in the same way. */
import type { IdentPat, Node, OrPat, Pat } from "../../syntax/ast.js";
import { forEachChild, type Visit } from "../../syntax/visit.js";
import { bindingInNeverPattern, boundInconsistently } from "../errors/bindings.js";
import { notBoundInAllPatterns } from "../errors/unbound.js";
import { localOf, resOfPat } from "../res.js";
import type { Context } from "./context.js";
import { variableKey } from "./patterns.js";

/** The variables of a pattern, each at the last place that binds it. */
type Variables = Map<string, IdentPat>;

interface Alternative {
  readonly index: number;
  readonly pat: Pat;
  readonly variables: Variables;
}

/** A variable that only some alternatives bind. */
export interface Unbound {
  readonly bindings: IdentPat[];
  readonly binders: Pat[];
  readonly lacking: Pat[];
  /** Whether it is bound in the same way wherever it is. */
  readonly consistent: boolean;
}

function sameMode(a: IdentPat, b: IdentPat | undefined): boolean {
  return a.byRef === b?.byRef && a.mutable === b.mutable;
}

function agree(first: Variables, other: Variables): boolean {
  if (first.size !== other.size) return false;
  for (const [key, pat] of first) if (!sameMode(pat, other.get(key))) return false;
  return true;
}

/** Whether a pattern holds something unread, which may bind anything. */
function isUnread(node: Node): boolean {
  let unread = node.kind === "macro-pat" || (node.kind === "ident-pat" && resOfPat(node).kind === "unknown");
  forEachChild(node, (child) => {
    unread ||= isUnread(child);
  });
  return unread;
}

/** For each variable, the alternatives that bind it. */
function bindersByVariable(alternatives: readonly Alternative[]): Map<string, Alternative[]> {
  const binders = new Map<string, Alternative[]>();
  for (const alternative of alternatives) {
    for (const key of alternative.variables.keys()) {
      const others = binders.get(key);
      if (others) others.push(alternative);
      else binders.set(key, [alternative]);
    }
  }
  return binders;
}

function bindingsOf(key: string, binders: readonly Alternative[]): IdentPat[] {
  return binders.flatMap(({ variables }) => variables.get(key) ?? []);
}

/** In the order of the first alternative that lacks each. */
function reportUnbound(cx: Context, alternatives: readonly Alternative[], all: Map<string, Alternative[]>): void {
  const found: [number, Unbound][] = [];
  for (const [key, binders] of all) {
    const bindings = bindingsOf(key, binders);
    const local = localOf(bindings[0]);
    if (binders.length === alternatives.length || local === undefined) continue;
    const lacking = alternatives.filter(({ variables }) => !variables.has(key));
    const doubt = cx.doubts.get(local);
    if (doubt) for (const pat of doubt.pats) pat.res = doubt.res;
    if (doubt || lacking.some(({ pat }) => isUnread(pat))) continue;
    local.partlyBound = true;
    const consistent = bindings.every((pat) => sameMode(pat, bindings[0]));
    found.push([lacking[0].index, { bindings, binders: binders.map(patOf), lacking: lacking.map(patOf), consistent }]);
  }
  for (const [, unbound] of found.sort(([a], [b]) => a - b)) cx.reporter?.emit(notBoundInAllPatterns(cx, unbound));
}

function patOf({ pat }: Alternative): Pat {
  return pat;
}

/** In the order of the first alternative that binds each, and then of the first that differs. */
function reportInconsistent(cx: Context, all: Map<string, Alternative[]>): void {
  const found: { order: number[]; first: IdentPat; other: IdentPat }[] = [];
  for (const [key, binders] of all) {
    const bindings = bindingsOf(key, binders);
    const at = bindings.findIndex((pat) => !sameMode(pat, bindings[0]));
    if (at < 0) continue;
    const order = [binders[0].index, binders[at].index, [...binders[at].variables.keys()].indexOf(key)];
    found.push({ order, first: bindings[0], other: bindings[at] });
  }
  found.sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  for (const { first, other } of found) cx.reporter?.emit(boundInconsistently(first.ident, other.ident));
}

/** Alternatives that are never patterns take no part. If all are, so is the whole, and it has no variables. */
function variablesOfAlternatives(cx: Context, pat: OrPat): Variables | undefined {
  const alternatives: Alternative[] = [];
  const all: Variables = new Map();
  for (const alternative of pat.alternatives) {
    const variables = variablesOf(cx, alternative);
    if (variables === undefined) continue;
    alternatives.push({ index: alternatives.length, pat: alternative, variables });
    for (const [key, binding] of variables) all.set(key, binding);
  }
  if (alternatives.length === 0) return undefined;
  const first = alternatives[0].variables;
  if (alternatives.every(({ variables }) => agree(first, variables))) return all;
  const binders = bindersByVariable(alternatives);
  reportUnbound(cx, alternatives, binders);
  reportInconsistent(cx, binders);
  return all;
}

/** None for a never pattern. */
function variablesOf(cx: Context, root: Pat): Variables | undefined {
  const variables: Variables = new Map();
  let never = false;
  const visit: Visit = (node) => {
    if (node.kind === "or-pat") {
      const inner = variablesOfAlternatives(cx, node);
      never ||= inner === undefined;
      for (const [key, binding] of inner ?? []) variables.set(key, binding);
      return;
    }
    if (node.kind === "never-pat") never = true;
    else if (node.kind === "ident-pat" && localOf(node)) variables.set(variableKey(node.ident), node);
    if (node.kind === "guard-pat") visit(node.inner);
    else if (node.kind !== "expr-pat" && node.kind !== "range-pat") forEachChild(node, visit);
  };
  visit(root);
  if (!never) return variables;
  for (const binding of variables.values()) cx.reporter?.emit(bindingInNeverPattern(binding.ident));
  return undefined;
}

export function checkAlternatives(cx: Context, pat: Pat): void {
  if (cx.reporter) variablesOf(cx, pat);
}
