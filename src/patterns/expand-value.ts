/** Turns a value into the pattern that matches it alone, guided by its type. Not every value has one. */
import { type Aggregate, dereferenced, is, load, opaque, type Value } from "../consts/value.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ConstDef } from "../resolve/defs.js";
import type { Span } from "../source/span.js";
import { isLibraryAdt, isUnsized } from "../types/adt.js";
import { langTrait, libraryAdt } from "../types/lang.js";
import { fieldTypeIn, implementsIn } from "../types/queries.js";
import { type AdtTy, HAS_UNKNOWN, isSilent, type RefTy, type Ty, U8 } from "../types/ty.js";
import * as errors from "./errors/constants.js";
import { notComparable, notStructural } from "./errors/structural.js";
import {
  derefPattern,
  type Lowering,
  leaf,
  reject,
  silentPattern,
  slicePattern,
  unknownPattern,
  variantPattern,
} from "./nodes.js";
import { hasStructuralEquality } from "./structural.js";
import type { TypedPattern } from "./typed-pattern.js";

/** rustc turns no larger constant into a pattern. */
const MAX_NODES = 100_000;

/** Thrown by a value that is wrong as a whole, so that nothing is said about its other parts. */
class Unusable {
  constructor(
    readonly diagnostic: Diagnostic,
    readonly citesDefinition = true,
  ) {}
}

/** How many nodes every value of a type has at least. */
function fewestNodes(ty: Ty): number {
  if (ty.kind !== "array" || ty.length.kind !== "const") return 1;
  return 1 + Number(ty.length.def) * fewestNodes(ty.element);
}

class Expansion {
  /** The parts that cannot be patterns. */
  readonly problems: Diagnostic[] = [];
  private nodes = 0;

  constructor(
    private readonly cx: Lowering,
    private readonly def: ConstDef | undefined,
    private readonly span: Span,
  ) {}

  expand(value: Value, ty: Ty): TypedPattern {
    const { span } = this;
    this.count(1);
    if (isSilent(ty)) return silentPattern(ty, span);
    switch (ty.kind) {
      case "ref":
        return this.expandReference(value, ty);
      case "adt":
        return this.expandAdt(dereferenced(value), ty);
      case "tuple":
      case "array":
      case "slice":
        return this.expandSequence(dereferenced(value), ty);
      case "ptr":
        if (typeof value === "bigint" && !isUnsized(ty.inner))
          return { kind: "int", ty, span, constant: undefined, value };
        if (is(value, "opaque") && !isUnsized(ty.inner)) return this.unknown(value, ty);
        throw new Unusable(errors.pointerInPattern(span));
      case "fn-ptr":
        throw new Unusable(errors.pointerInPattern(span));
      case "fn-item":
      case "closure":
      case "dyn":
      case "opaque":
      case "future":
        throw new Unusable(errors.typeNotInPatterns(ty, span));
      default:
        return this.expandScalar(dereferenced(value), ty);
    }
  }

  private count(nodes: number): void {
    this.nodes += nodes;
    if (this.def && this.nodes > MAX_NODES) throw new Unusable(errors.tooManyNodes(this.def, this.span), false);
  }

  private unknown(value: Value, ty: Ty): TypedPattern {
    return unknownPattern(
      ty,
      this.span,
      is(value, "opaque") ? value.cause : "a constant whose value is not known",
      true,
    );
  }

  private problem(diagnostic: Diagnostic, ty: Ty): TypedPattern {
    this.problems.push(diagnostic);
    return leaf("error", ty, this.span);
  }

  private expandScalar(value: Value, ty: Ty): TypedPattern {
    const { span } = this;
    const constant = undefined;
    if (typeof value === "bigint" && (ty.kind === "int" || ty.kind === "char")) {
      return { kind: "int", ty, span, constant, value };
    }
    if (typeof value === "boolean" && ty.kind === "bool") return { kind: "bool", ty, span, constant, value };
    if (is(value, "str") && ty.kind === "str") return { kind: "str", ty, span, constant, value: value.text };
    if (typeof value !== "number" || ty.kind !== "float") return this.unknown(value, ty);
    return Number.isNaN(value)
      ? this.problem(errors.nanInPattern(span), ty)
      : { kind: "float", ty, span, constant, value };
  }

  private expandReference(value: Value, ty: RefTy): TypedPattern {
    const { inner } = ty;
    if (this.def && is(value, "place") && value.volatile)
      throw new Unusable(errors.mutableMemory(this.def, this.span), false);
    if (inner.kind === "adt" && isUnsized(inner)) return this.problem(errors.unsizedInPattern(inner, this.span), ty);
    return derefPattern(ty, this.span, this.expand(is(value, "place") ? load(value) : value, inner));
  }

  private expandSequence(value: Value, ty: Ty): TypedPattern {
    if (!is(value, "aggregate") || value.variant) {
      this.count(fewestNodes(ty) - 1);
      return this.unknown(value, ty);
    }
    const parts = value.fields.map((field, index) => this.expand(field, ty.args[ty.kind === "tuple" ? index : 0]));
    if (ty.kind !== "tuple") return slicePattern(ty, this.span, parts);
    const fields = parts.map((pattern, index) => ({ index, pattern }));
    return variantPattern(ty, this.span, undefined, fields);
  }

  private expandAdt(value: Value, ty: AdtTy): TypedPattern {
    if (ty.def.kind === "union") throw new Unusable(errors.unionInPattern(this.span));
    // These two derive their equality, but what their private fields hold has none.
    if (isLibraryAdt(ty, "core::any::TypeId")) throw new Unusable(errors.pointerInPattern(this.span));
    if (isLibraryAdt(ty, "alloc::string::String")) return this.expand(value, libraryAdt("alloc::vec::Vec", [U8]));
    const structural = hasStructuralEquality(ty.def);
    if (structural === undefined) return unknownPattern(ty, this.span, "a type whose `PartialEq` may be derived");
    if (structural) return is(value, "aggregate") ? this.expandFields(value, ty) : this.unknown(value, ty);
    // A pointer or union inside is what rustc meets first.
    const reported = this.problems.length;
    if (is(value, "aggregate")) this.expandFields(value, ty);
    this.problems.length = reported;
    if (ty.flags & HAS_UNKNOWN) return this.unknown(opaque("a constant of a partly unknown type"), ty);
    return this.problem(notStructural(ty, this.span), ty);
  }

  private expandFields({ variant, fields }: Aggregate, ty: AdtTy): TypedPattern {
    const declared = variant?.fields ?? [];
    if (variant === undefined || declared.length !== fields.length) return this.unknown(false, ty);
    const patterns = declared.map((field, index) => {
      return { index, pattern: this.expand(fields[index], fieldTypeIn(this.cx.owner, field, ty.args)) };
    });
    return variantPattern(ty, this.span, variant, patterns);
  }
}

function mayHaveEquality({ owner }: Lowering, ty: Ty): boolean {
  return (ty.flags & HAS_UNKNOWN) !== 0 || implementsIn(owner, ty, langTrait("PartialEq"), [ty]) !== "no";
}

/** `def` is the constant that has the value; a literal has none. */
export function expandValue(cx: Lowering, def: ConstDef | undefined, value: Value, ty: Ty, span: Span): TypedPattern {
  const expansion = new Expansion(cx, def, span);
  let pattern: TypedPattern;
  try {
    pattern = expansion.expand(value, ty);
  } catch (thrown) {
    if (!(thrown instanceof Unusable)) throw thrown;
    return reject(cx, errors.withDefinition(thrown.diagnostic, thrown.citesDefinition ? def : undefined), ty, span);
  }
  for (const problem of expansion.problems) cx.session.emit(errors.withDefinition(problem, def));
  if (expansion.problems.length > 0) return leaf("error", ty, span);
  if (def === undefined || ty.args.length === 0 || mayHaveEquality(cx, ty)) return pattern;
  const diagnostic = notComparable(ty, span, (part) => mayHaveEquality(cx, part));
  return reject(cx, errors.withDefinition(diagnostic, def), ty, span);
}
