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

function reportDifferences(cx: Context, alternatives: readonly Alternative[], all: Variables): void {
  const unbound: { first: number; details: Unbound }[] = [];
  const inconsistent: [IdentPat, IdentPat][] = [];
  for (const key of all.keys()) {
    const binders = alternatives.filter(({ variables }) => variables.has(key));
    const bindings = binders.map(({ variables }) => variables.get(key) as IdentPat);
    const different = bindings.find((pat) => !sameMode(pat, bindings[0]));
    if (different) inconsistent.push([bindings[0], different]);
    const lacking = alternatives.filter(({ variables }) => !variables.has(key));
    const local = localOf(bindings[0]);
    if (lacking.length === 0 || local === undefined) continue;
    const doubt = cx.doubts.get(local);
    if (doubt) for (const pat of doubt.pats) pat.res = doubt.res;
    if (doubt || lacking.some(({ pat }) => isUnread(pat))) continue;
    local.partlyBound = true;
    const pats = (list: Alternative[]): Pat[] => list.map(({ pat }) => pat);
    const details = { bindings, binders: pats(binders), lacking: pats(lacking), consistent: !different };
    unbound.push({ first: alternatives.indexOf(lacking[0]), details });
  }
  for (const { details } of unbound.sort((a, b) => a.first - b.first))
    cx.reporter?.emit(notBoundInAllPatterns(cx, details));
  for (const [first, other] of inconsistent) cx.reporter?.emit(boundInconsistently(first.ident, other.ident));
}

/** Alternatives that are never patterns take no part. If all are, so is the whole, and it has no variables. */
function variablesOfAlternatives(cx: Context, pat: OrPat): Variables | undefined {
  const alternatives: Alternative[] = [];
  const all: Variables = new Map();
  for (const alternative of pat.alternatives) {
    const variables = variablesOf(cx, alternative);
    if (variables === undefined) continue;
    alternatives.push({ pat: alternative, variables });
    for (const [key, binding] of variables) all.set(key, binding);
  }
  if (alternatives.length === 0) return undefined;
  const first = alternatives[0].variables;
  if (!alternatives.every(({ variables }) => agree(first, variables))) reportDifferences(cx, alternatives, all);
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
