/** The places in a body where patterns are checked, in rustc's order. */
import { assignedPattern } from "../infer/patterns/assignment.js";
import type { TypedPattern } from "../patterns/typed-pattern.js";
import type { Body } from "../resolve/crate.js";
import { scopeOfBlock } from "../resolve/res.js";
import type { Scope } from "../resolve/scope.js";
import { ancestorInside } from "../source/join.js";
import { hi, type Span, withHi } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { withoutParens } from "../syntax/shapes.js";
import { forEachChild } from "../syntax/visit.js";
import { isTable } from "./tables.js";

export type SiteForm =
  | "match"
  | "let"
  | "let-else"
  | "if-let"
  | "while-let"
  | "guard-let"
  /** One of several conditions joined by `&&`. */
  | "chained-let"
  | "for"
  | "parameter"
  | "closure-parameter";

export interface SiteArm {
  readonly pattern: TypedPattern;
  /** The node whose lint levels hold for it. */
  readonly node: ast.Node;
  readonly guarded: boolean;
}

/** The blocks around a place, innermost first. */
export interface Surroundings {
  readonly scope: Scope;
  readonly block: ast.Block | undefined;
  readonly outer: Surroundings | undefined;
}

export interface Site {
  readonly form: SiteForm;
  readonly node: ast.Node;
  /** Of a `let`, it ends with the value. */
  readonly span: Span;
  readonly scrutinee: ast.Expr | undefined;
  /** Whether there is a value to match. In an `async fn`, each parameter is a `let` with a value that has no syntax. */
  readonly initialized: boolean;
  readonly arms: SiteArm[];
  readonly around: Surroundings;
}

export interface SiteReader {
  lower(pat: ast.Pat): TypedPattern;
  check(sites: readonly Site[]): void;
  /** Whether arms are wanted even where there is plainly nothing to report about them. */
  readonly needsEveryArm: boolean;
}

/**
 * Hands the reader the sites of the body, and then with those of each closure, `async` block and `const` block in it,
 * which rustc treats as bodies of their own. The patterns of each are all lowered before any is checked.
 */
export function forEachSiteList(body: Body, reader: SiteReader): void {
  const fn = body.kind === "function" && body.owner.kind === "function" ? body.owner.node : undefined;
  const around = { scope: body.scope, block: undefined, outer: undefined };
  new Collector(reader, around).collect(fn?.params ?? [], "parameter", fn?.async ?? false, body.value);
}

class Collector {
  private readonly sites: Site[] = [];
  private readonly nested: (() => void)[] = [];

  constructor(
    private readonly reader: SiteReader,
    private around: Surroundings,
  ) {}

  collect(params: readonly ast.Param[], form: SiteForm, async: boolean, value: ast.Node): void {
    for (const param of params) {
      // rustc ignores a lint level that is set on a parameter, unless that has become a `let`.
      const node = async ? param : value;
      const site = this.open(async ? "let" : form, node, param.pat.span, undefined, true);
      this.addArm(site, param.pat, node, false);
    }
    const checkedLast = async ? [] : this.sites.splice(0);
    this.visit(value);
    this.reader.check(this.sites.concat(checkedLast));
    for (const run of this.nested) run();
  }

  private open(
    form: SiteForm,
    node: ast.Node,
    span: Span,
    scrutinee: ast.Expr | undefined,
    initialized = !!scrutinee,
  ): Site {
    const site = { form, node, span, scrutinee, initialized, arms: [], around: this.around };
    this.sites.push(site);
    return site;
  }

  private addArm(site: Site, pat: ast.Pat, node: ast.Node, guarded: boolean): void {
    site.arms.push({ pattern: this.reader.lower(pat), node, guarded });
  }

  private defer(params: readonly ast.Param[], async: boolean, value: ast.Node): void {
    const collector = new Collector(this.reader, this.around);
    this.nested.push(() => collector.collect(params, "closure-parameter", async, value));
  }

  private readonly visit = (node: ast.Node): void => {
    switch (node.kind) {
      // Constants inside types and paths are bodies of their own.
      case "lit":
      case "path":
      case "item-stmt":
        break;
      case "method-call":
        this.visit(node.receiver);
        for (const argument of node.args) this.visit(argument);
        break;
      case "struct":
        for (const field of node.fields) this.visit(field.value);
        if (node.base) this.visit(node.base);
        break;
      case "cast":
        this.visit(node.operand);
        break;
      case "repeat":
        this.visit(node.element);
        break;
      case "block":
        this.visitBlock(node);
        break;
      case "block-expr":
        if (node.flavor === "const" || node.flavor === "async" || node.flavor === "gen")
          this.defer([], false, node.block);
        else this.visitBlock(node.block);
        break;
      case "closure":
        this.defer(node.params, node.async, node.body);
        break;
      case "let-stmt":
        this.visitLet(node);
        break;
      case "assign":
        this.visitAssignment(node);
        break;
      case "match":
        this.visitMatch(node);
        break;
      case "for":
        this.visit(node.iterable);
        this.addArm(this.open("for", node, node.pat.span, undefined), node.pat, node, false);
        this.visitBlock(node.body);
        break;
      case "if":
        this.visitCondition(node.condition, "if-let");
        this.visitBlock(node.consequent);
        if (node.alternate) this.visit(node.alternate);
        break;
      case "while":
        this.visitCondition(node.condition, "while-let");
        this.visitBlock(node.body);
        break;
      case "let":
        this.visitCondition(node, "chained-let");
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  private visitBlock(block: ast.Block): void {
    const outer = this.around;
    this.around = { scope: scopeOfBlock(block) ?? outer.scope, block, outer };
    for (const stmt of block.stmts) this.visit(stmt);
    this.around = outer;
  }

  private visitLet(stmt: ast.LetStmt): void {
    const value = stmt.init && ancestorInside(stmt.init.span, stmt.span);
    const span = value === undefined ? stmt.span : withHi(stmt.span, hi(value));
    this.addArm(this.open(stmt.orElse ? "let-else" : "let", stmt, span, stmt.init), stmt.pat, stmt, false);
    if (stmt.init) this.visit(stmt.init);
    if (stmt.orElse) this.visitBlock(stmt.orElse);
  }

  private visitAssignment(assignment: ast.AssignExpr): void {
    const pat = assignedPattern(assignment);
    if (pat) this.addArm(this.open("let", assignment, assignment.span, assignment.right), pat, assignment, false);
    forEachChild(assignment, this.visit);
  }

  private visitMatch(match: ast.MatchExpr): void {
    const site = this.open("match", match, match.span, match.scrutinee);
    this.visit(match.scrutinee);
    const { arms } = match;
    const isSummed = !this.reader.needsEveryArm && isTable(match);
    // A table does what one `_` would.
    if (isSummed) this.addArm(site, { kind: "wild-pat", span: match.span, ty: arms[0].pat.ty }, match, false);
    for (let index = 0; index < arms.length; index++) {
      const arm = arms[index];
      if (!isSummed) this.addArm(site, arm.pat, arm, arm.guard !== undefined);
      if (arm.guard) this.visitCondition(arm.guard, "guard-let");
      if (arm.body) this.visit(arm.body);
    }
  }

  private visitCondition(condition: ast.Expr, form: SiteForm): void {
    const test = withoutParens(condition);
    if (test.kind !== "let") {
      this.visit(test);
      return;
    }
    // A lone `let` is checked before its value, and one in a chain after it.
    if (form === "chained-let") this.visit(test.scrutinee);
    const site = this.open(form, test, test.span, test.scrutinee);
    if (form !== "chained-let") this.visit(test.scrutinee);
    this.addArm(site, test.pat, test, false);
  }
}
