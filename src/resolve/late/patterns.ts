/** Decides what the names in a pattern are, and brings its variables into scope. */

import { contextOf } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { subpatterns } from "../../syntax/shapes.js";
import { shapeOf } from "../defs.js";
import { boundTwice, cannotShadow } from "../errors/bindings.js";
import { noteUse } from "../imports.js";
import { lexicalOpening } from "../lexical.js";
import type { Local, Res, UnknownRes } from "../res.js";
import { VALUES } from "../scope.js";
import { checkAlternatives } from "./alternatives.js";
import { type Context, isCapitalised } from "./context.js";
import { resolveExpr } from "./expressions.js";
import { keyOf } from "./ribs.js";
import { resolvePathArguments } from "./types.js";
import { passUnexpanded } from "./unexpanded.js";
import { resolveChecked } from "./uses.js";

/** Where a pattern stands. A `condition` is any `let` that may fail; an `early-arm` has no guard and is not the last. */
export type PatternSite = "match" | "early-arm" | "condition" | "let" | "for" | "parameter";

export function variableKey({ name, span }: ast.Ident): string {
  return keyOf(name, contextOf(span));
}

/** The variables of one alternative, or of all the alternatives of an or-pattern so far. */
interface Group {
  readonly kind: "together" | "alternatives";
  readonly outer: Group | undefined;
  locals: Map<string, Local> | undefined;
}

function isPlain(pat: ast.IdentPat): boolean {
  return pat.byRef === "no" && !pat.mutable && pat.sub === undefined;
}

class PatternResolver {
  private group: Group = { kind: "together", outer: undefined, locals: undefined };
  private needsCheck = false;
  private root: ast.Pat | undefined = undefined;

  constructor(
    private readonly cx: Context,
    private readonly site: PatternSite,
  ) {}

  resolve(pat: ast.Pat): void {
    this.root = pat;
    this.needsCheck = false;
    this.visitExpressions(pat);
    this.visit(pat);
    if (this.needsCheck) checkAlternatives(this.cx, pat);
  }

  /** Variables come into scope only after the whole pattern. */
  declare(group = this.group): void {
    if (group.locals === undefined) return;
    const { ribs, scope } = this.cx;
    for (const local of group.locals.values()) ribs.declare(local.name, local.span, VALUES, local, scope.depth);
  }

  private visit(pat: ast.Pat): void {
    const { cx } = this;
    switch (pat.kind) {
      case "ident-pat":
        pat.res = this.meaning(pat) ?? this.bind(pat, undefined);
        if (pat.sub) this.visit(pat.sub);
        break;
      case "path-pat":
        pat.path.res = resolveChecked(cx, pat.path, "unit-pattern", pat);
        break;
      case "tuple-struct-pat":
        pat.path.res = resolveChecked(cx, pat.path, "tuple-pattern", pat);
        this.visitAll(pat.elements);
        break;
      case "tuple-pat":
      case "slice-pat":
        this.visitAll(pat.elements);
        break;
      case "struct-pat":
        pat.path.res = resolveChecked(cx, pat.path, "struct", pat);
        if (pat.rest !== undefined) cx.around.partialPatterns.push({ pat, level: cx.ribs.entries.length });
        for (const field of pat.fields) this.visit(field.pat);
        break;
      case "or-pat":
        this.alternatives(pat);
        break;
      case "ref-pat":
      case "box-pat":
      case "deref-pat":
      case "paren-pat":
        this.visit(pat.inner);
        break;
      case "guard-pat":
        this.guarded(pat);
        break;
      case "never-pat":
        this.needsCheck = true;
        break;
      case "macro-pat":
        passUnexpanded(cx, pat.call, true);
        break;
    }
  }

  private visitAll(pats: readonly ast.Pat[]): void {
    for (let index = 0; index < pats.length; index++) this.visit(pats[index]);
  }

  /** rustc resolves the expressions and types in a pattern ahead of its names, which shows in the order of errors. */
  private visitExpressions(pat: ast.Pat): void {
    if (pat.kind === "expr-pat") this.expression(pat, pat.expr);
    else if (pat.kind === "range-pat") {
      this.expression(pat, pat.start);
      this.expression(pat, pat.end);
    } else {
      if (pat.kind === "path-pat" || pat.kind === "tuple-struct-pat" || pat.kind === "struct-pat")
        resolvePathArguments(this.cx, pat.path);
      const parts = subpatterns(pat);
      for (let index = 0; index < parts.length; index++) this.visitExpressions(parts[index]);
    }
  }

  private expression(pat: ast.Pat, expr: ast.Expr | undefined): void {
    if (expr === undefined || expr.kind === "lit") return;
    const { around } = this.cx;
    const outer = around.pattern;
    around.pattern = pat;
    resolveExpr(this.cx, expr);
    around.pattern = outer;
  }

  private open(kind: Group["kind"]): void {
    this.group = { kind, outer: this.group, locals: undefined };
  }

  /** Hands the variables of the innermost group to the one around it. */
  private close(): void {
    const { locals, outer } = this.group;
    if (outer === undefined) return;
    if (outer.locals === undefined) outer.locals = locals;
    else for (const [key, local] of locals ?? []) outer.locals.set(key, local);
    this.group = outer;
  }

  private alternatives(pat: ast.OrPat): void {
    this.open("alternatives");
    for (const alternative of pat.alternatives) {
      this.open("together");
      this.visit(alternative);
      this.close();
    }
    if (this.group.locals !== undefined) this.needsCheck = true;
    this.close();
  }

  /** A guard inside a pattern sees the variables of its own part only. */
  private guarded(pat: ast.GuardPat): void {
    const level = this.cx.ribs.entries.length;
    this.open("together");
    this.visit(pat.inner);
    this.declare();
    resolveExpr(this.cx, pat.guard);
    this.cx.closeRib(level);
    this.close();
  }

  /** What the name is, unless it is certainly a new variable. */
  private meaning(pat: ast.IdentPat): Res | undefined {
    const { cx } = this;
    const found = cx.find(pat.ident, VALUES);
    if (found === undefined) return this.unseen(pat, undefined);
    const { res } = found;
    // The const parameter of an outer item is out of reach, so its name is free.
    if ("serial" in found && res.kind === "const-param" && cx.ribs.crossed(found).some(({ kind }) => kind === "item"))
      return undefined;
    if (res.kind === "unknown") return "serial" in found ? undefined : this.unseen(pat, res);

    if (!("serial" in found) && isPlain(pat)) {
      noteUse(found, pat.ident.name);
      if (cx.reporter?.checkAmbiguity(found, pat.ident, VALUES)) return undefined;
    }
    if (res.kind === "local" || res.kind === "function" || res.kind === "error") return undefined;
    const hasFields = (res.kind === "struct" || res.kind === "variant") && shapeOf(res) === "tuple";
    if (isPlain(pat) && !hasFields && res.kind !== "static") return "serial" in found ? cx.use(found, pat.ident) : res;
    const opening = lexicalOpening(cx.scope);
    if (opening) return isPlain(pat) ? opening : undefined;
    cx.reporter?.emit(cannotShadow(pat.ident, this.site, found, cx.scope.crate));
    return undefined;
  }

  /**
   * Something unread may define the name. If it is capitalised it is unknown. A lower-case one is a variable where
   * the pattern cannot fail, and elsewhere as long as it behaves like one: see `settleDoubts`.
   */
  private unseen(pat: ast.IdentPat, imported: UnknownRes | undefined): Res | undefined {
    const { name } = pat.ident;
    const refutable = this.site === "match" || this.site === "early-arm" || this.site === "condition";
    const capitalised = isCapitalised(name.startsWith("_") ? name.replace(/^_+/, "") : name);
    if (!isPlain(pat) || !(capitalised || refutable)) return undefined;
    const opening = imported ?? lexicalOpening(this.cx.scope);
    if (opening === undefined) return undefined;
    const pointless = pat === this.root && this.site !== "match";
    return capitalised || pointless ? opening : this.bind(pat, opening);
  }

  private bind(pat: ast.IdentPat, doubt: UnknownRes | undefined): Res {
    const key = variableKey(pat.ident);
    let shared: Local | undefined;
    let twice = false;
    for (let group: Group | undefined = this.group; group; group = group.outer) {
      const earlier = group.locals?.get(key);
      if (earlier && group.kind === "together") twice = true;
      else shared = earlier ?? shared;
    }
    if (twice && doubt) return doubt;
    if (twice) this.cx.reporter?.emit(boundTwice(pat.ident, this.site));
    const local = shared ?? this.cx.newLocal(pat);
    this.group.locals ??= new Map();
    this.group.locals.set(key, local);
    if (doubt && shared === undefined) this.cx.doubts.set(local, { res: doubt, pats: [pat] });
    else if (doubt) this.cx.doubts.get(local)?.pats.push(pat);
    return local;
  }
}

export function resolvePattern(cx: Context, pat: ast.Pat, site: PatternSite): void {
  if (pat.kind === "wild-pat" || (pat.kind === "expr-pat" && pat.expr.kind === "lit")) return;
  const resolver = new PatternResolver(cx, site);
  resolver.resolve(pat);
  resolver.declare();
}

/** Parameters share one set of names. */
export function resolveParams(cx: Context, params: readonly ast.Param[]): void {
  const resolver = new PatternResolver(cx, "parameter");
  for (const param of params) resolver.resolve(param.pat);
  resolver.declare();
}

/** A doubtful variable that nothing uses, and whose name does not say so, is more likely a constant. */
export function settleDoubts(cx: Context): void {
  if (cx.doubts.size === 0) return;
  for (const [local, { res, pats }] of cx.doubts) {
    if (local.mentioned || local.name.startsWith("_")) continue;
    for (const pat of pats) pat.res = res;
  }
  cx.doubts.clear();
}
