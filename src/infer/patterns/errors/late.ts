import { type Diagnostic, edit, error, warning } from "../../../diagnostics/diagnostic.js";
import { listNames } from "../../../diagnostics/text.js";
import { printedPath } from "../../../resolve/def-path.js";
import { between } from "../../../source/join.js";
import { isMultiline, snippet } from "../../../source/source-map.js";
import type * as ast from "../../../syntax/ast.js";
import { adtOf, type VariantLike } from "../../../types/adt.js";
import { inRange, rangeOf, wrap } from "../../../types/integers.js";
import { type IntTy, primitiveTy } from "../../../types/ty.js";

export function redundantFieldName(field: ast.PatField, binding: ast.IdentPat): Diagnostic {
  const { name } = binding.ident;
  const reference = { no: "", shared: "ref ", mutable: "ref mut " }[binding.byRef];
  const shorthand = `${binding.mutable ? "mut " : ""}${reference}${snippet(binding.ident.span) ?? name}`;
  return warning(field.span, `the \`${name}:\` in this pattern is redundant`).suggest(
    "use shorthand field pattern",
    [edit(field.span, shorthand)],
    "MachineApplicable",
    "inline",
  );
}

export function privateFields(pat: ast.StructPat, fields: readonly ast.PatField[], variant: VariantLike): Diagnostic {
  const adt = adtOf(variant);
  const spans = fields.map((field) => field.ident.span);
  const names = listNames(fields.map((field) => `\`${field.ident.name}\``));
  const [noun, verb] = fields.length === 1 ? ["field", "is"] : ["fields", "are"];
  const diagnostic = error(spans, `${noun} ${names} of ${adt.kind} \`${printedPath(adt)}\` ${verb} private`, "E0451");
  if (isMultiline(between(pat.path.span, spans[0]))) diagnostic.label(pat.path.span, "in this type");
  for (const span of spans) diagnostic.label(span, "private field");
  return diagnostic;
}

/** The narrowest type that holds a value: unsigned if the value allows it. */
function widerType(value: bigint, ty: IntTy): string | undefined {
  const signs = value < 0n ? ["i"] : ty.def.signed ? ["u", "i"] : ["u"];
  for (const bits of ty.def.pointerSized ? [] : [8, 16, 32, 64, 128]) {
    const fitting = signs.filter((sign) => inRange(value, primitiveTy(sign + bits) as IntTy));
    if (fitting.length > 0) return (bits > ty.def.bits ? fitting.at(-1) : fitting[0]) + String(bits);
  }
  return undefined;
}

export function overflowingLiteral(expr: ast.Expr, lit: ast.Lit, value: bigint, ty: IntTy): Diagnostic {
  const diagnostic = warning(expr.span, `literal out of range for \`${ty.name}\``);
  const written = `${value < 0n ? "-" : ""}${lit.text}${lit.suffix}`;
  const isBitPattern = value > 0n && /^0[xb]/.test(lit.text);
  const { min, max } = rangeOf(ty);
  const wrapped = wrap(value, ty);
  diagnostic.note(
    isBitPattern
      ? `the literal \`${written}\` (decimal \`${value}\`) does not fit into the type \`${ty.name}\` ` +
          `and will become \`${wrapped}${ty.name}\``
      : `the literal \`${written}\` does not fit into the type \`${ty.name}\` whose range is \`${min}..=${max}\``,
  );
  const wider = isBitPattern || ty.def.signed ? widerType(value, ty) : undefined;
  if (wider) diagnostic.help(`consider using the type \`${wider}\` instead`);
  if (!isBitPattern || wrapped >= 0n) return diagnostic;
  const unsigned = `u${[8, 16, 32, 64].find((bits) => value < 1n << BigInt(bits)) ?? 128}`;
  return diagnostic.suggest(
    `to use as a negative number (decimal \`${wrapped}\`), consider using the type \`${unsigned}\` ` +
      `for the literal and cast it to \`${ty.name}\``,
    [edit(expr.span, `${lit.text}${unsigned} as ${ty.name}`)],
    "MaybeIncorrect",
    "inline",
  );
}
