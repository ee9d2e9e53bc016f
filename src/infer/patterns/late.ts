/**
 * What rustc says about patterns only in a crate with no other error. It is noted while patterns are typed,
 * which saves a second walk over every body.
 */
import { isAccessible } from "../../resolve/defs.js";
import { localOf } from "../../resolve/res.js";
import type { Session } from "../../session/session.js";
import { compareSpans, fromExpansion, type Span } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { intValue } from "../../syntax/literals.js";
import { patWithoutParens } from "../../syntax/shapes.js";
import { fieldNamed, type VariantLike } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import { inRange } from "../../types/integers.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { overflowingLiteral, privateFields, redundantFieldName } from "./errors/late.js";

interface Finding {
  readonly pass: "lints" | "privacy";
  readonly span: Span;
  readonly report: () => void;
}

const findings = new WeakMap<Session, Finding[]>();

function note(cx: InferContext, finding: Finding): void {
  if (!cx.owner.crate.isLocal) return;
  const list = findings.get(cx.session);
  if (list) list.push(finding);
  else findings.set(cx.session, [finding]);
}

function report(session: Session, pass: Finding["pass"]): void {
  const due = (findings.get(session) ?? []).filter((finding) => finding.pass === pass);
  for (const finding of due.sort((a, b) => compareSpans(a.span, b.span))) finding.report();
}

/** Reports `non_shorthand_field_patterns` and `overflowing_literals`. */
export function reportLatePatternLints(session: Session): void {
  report(session, "lints");
}

/** Reports E0451. */
export function reportPrivateFieldPatterns(session: Session): void {
  report(session, "privacy");
}

function redundantBinding(field: ast.PatField): ast.IdentPat | undefined {
  const pat = patWithoutParens(field.pat);
  if (field.shorthand || pat.kind !== "ident-pat" || pat.sub || pat.ident.name !== field.ident.name) return undefined;
  return localOf(pat) && !fromExpansion(field.span) ? pat : undefined;
}

export function noteStructPattern(cx: InferContext, pat: ast.StructPat, variant: VariantLike): void {
  const { session } = cx;
  const hidden: ast.PatField[] = [];
  for (const field of pat.fields) {
    const def = fieldNamed(variant, field.ident.name);
    if (def && !isAccessible(def, cx.owner)) hidden.push(field);
    const binding = redundantBinding(field);
    if (binding === undefined) continue;
    const report = (): void => session.lint("non_shorthand_field_patterns", pat, redundantFieldName(field, binding));
    note(cx, { pass: "lints", span: field.span, report });
  }
  if (hidden.length === 0) return;
  note(cx, { pass: "privacy", span: pat.span, report: () => session.emit(privateFields(pat, hidden, variant)) });
}

/** Whether a literal is too short to overflow: no digit holds more than four bits, and any two fit an `i8`. */
function surelyFits({ text }: ast.Lit, ty: Ty, negated: boolean): boolean {
  return text.length <= 2 || (ty.kind === "int" && text.length * 4 < ty.def.bits && (ty.def.signed || !negated));
}

/** Notes an integer literal, possibly negated, in case it does not fit the type that it ends up with. */
export function noteLiteral(cx: InferContext, expr: ast.Expr, ty: Ty): void {
  const operand = expr.kind === "unary" ? expr.operand : expr;
  if (operand.kind !== "lit" || surelyFits(operand.lit, ty, operand !== expr)) return;
  cx.deferred.push(() => {
    const type = shallow(ty);
    if (type.kind !== "int" || cx.doubt !== undefined) return;
    const value = expr === operand ? intValue(operand.lit) : -intValue(operand.lit);
    if (inRange(value, type)) return;
    const report = (): void =>
      cx.session.lint("overflowing_literals", expr, overflowingLiteral(expr, operand.lit, value, type));
    note(cx, { pass: "lints", span: expr.span, report });
  });
}
