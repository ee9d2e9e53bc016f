/** An interpreter for the expressions of a checked body. */
import { resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { withoutParens } from "../syntax/shapes.js";
import { fieldNamed, type VariantLike } from "../types/adt.js";
import { sameType } from "../types/fold.js";
import { evaluateCall, evaluateMethodCall } from "./calls.js";
import { evaluateControl } from "./control.js";
import { discriminantOf } from "./discriminants.js";
import type { Frame } from "./frame.js";
import { operandValue, parameterValue } from "./items.js";
import { MAX_ARRAY_LENGTH } from "./limits.js";
import { literalValue } from "./literals.js";
import { binary, cast, unary } from "./operators.js";
import { assign, placeOf } from "./places.js";
import {
  aggregate,
  asAggregate,
  asBoolean,
  dereferenced,
  giveUp,
  inParentheses,
  is,
  load,
  opaque,
  Panic,
  reinterpreted,
  store,
  UNIT_VALUE,
  type Value,
} from "./value.js";

export function evaluate(frame: Frame, expr: ast.Expr): Value {
  frame.run.spend(1);
  switch (expr.kind) {
    case "lit":
      return literalValue(expr, frame.typeOf(expr));
    case "paren":
      return inParentheses(expr, () => evaluate(frame, expr.inner));
    case "path":
      return evaluatePath(frame, expr);
    case "field":
    case "index":
      return frame.run.copy(load(placeOf(frame, expr)));
    case "borrow":
      return placeOf(frame, expr.operand);
    case "unary":
      return evaluateUnary(frame, expr);
    case "binary":
      return evaluateBinary(frame, expr);
    case "assign":
      assign(frame, expr, evaluate(frame, expr.right));
      return UNIT_VALUE;
    case "compound-assign":
      return evaluateCompoundAssignment(frame, expr);
    case "cast":
      return evaluateCast(frame, expr);
    case "tuple":
    case "array":
      return aggregate(expr.elements.map((element) => evaluate(frame, element)));
    case "repeat":
      return evaluateRepeat(frame, expr);
    case "struct":
      return evaluateStruct(frame, expr);
    case "range":
      return evaluateRange(frame, expr);
    case "call":
      return evaluateCall(frame, expr);
    case "method-call":
      return evaluateMethodCall(frame, expr);
    case "closure":
      return opaque("a closure");
    case "builtin":
      return evaluateBuiltin(frame, expr);
    default:
      return evaluateControl(frame, expr);
  }
}

function evaluatePath(frame: Frame, expr: ast.PathExpr): Value {
  const res = resOf(expr.path);
  if (res.kind === "local" || res.kind === "static") return frame.run.copy(load(placeOf(frame, expr)));
  if (res.kind === "const-param") return parameterValue(frame, res);
  if (res.kind === "unknown") return opaque(res.cause);
  const instance = frame.instanceOf(expr.path);
  const { def } = instance;
  if (def.kind === "const") return frame.run.copy(operandValue(frame.run, instance, expr.span));
  const isUnit = (def.kind === "struct" || def.kind === "variant") && def.node.data.shape === "unit";
  return isUnit ? aggregate([], def) : { kind: "function", instance };
}

function evaluateUnary(frame: Frame, expr: ast.UnaryExpr): Value {
  if (expr.operator === "*") return frame.run.copy(load(placeOf(frame, expr)));
  const ty = frame.typeOf(expr);
  const operand = withoutParens(expr.operand);
  // `-128i8` is in range although `128i8` is not.
  if (expr.operator === "-" && operand.kind === "lit") return literalValue({ ...expr, operand }, ty);
  return unary(expr.operator, evaluate(frame, expr.operand), ty, expr.span);
}

function operate(frame: Frame, expr: ast.BinaryExpr | ast.CompoundAssignExpr, a: Value, b: Value): Value {
  const [left, right] = [frame.typeOf(expr.left), frame.typeOf(expr.right)];
  return binary({ operator: expr.operator, left, right, span: expr.span }, a, b);
}

function evaluateBinary(frame: Frame, expr: ast.BinaryExpr): Value {
  const left = evaluate(frame, expr.left);
  if (expr.operator === "&&") return asBoolean(left) && evaluate(frame, expr.right);
  if (expr.operator === "||") return asBoolean(left) || evaluate(frame, expr.right);
  return operate(frame, expr, left, evaluate(frame, expr.right));
}

function evaluateCompoundAssignment(frame: Frame, expr: ast.CompoundAssignExpr): Value {
  const right = evaluate(frame, expr.right);
  const place = placeOf(frame, expr.left);
  store(place, operate(frame, expr, load(place), right));
  return UNIT_VALUE;
}

function evaluateCast(frame: Frame, expr: ast.CastExpr): Value {
  const value = evaluate(frame, expr.operand);
  const target = frame.typeOf(expr);
  const source = frame.typeOf(expr.operand);
  const isPointer = source.kind === "ptr" || source.kind === "ref";
  if (isPointer && target.kind === "ptr" && !sameType(source.inner, target.inner)) return reinterpreted(value);
  const variant = target.kind === "int" && is(value, "aggregate") ? value.variant : undefined;
  return cast(variant?.kind === "variant" ? discriminantOf(frame.run, variant) : value, target);
}

function evaluateRepeat(frame: Frame, expr: ast.RepeatExpr): Value {
  const ty = frame.typeOf(expr);
  if (ty.kind !== "array" || ty.length.kind !== "const") return opaque("an array of unknown length");
  if (ty.length.def > MAX_ARRAY_LENGTH) return opaque(`an array of more than ${MAX_ARRAY_LENGTH} elements`);
  const length = Number(ty.length.def);
  const element = evaluate(frame, expr.element);
  frame.run.spend(length);
  return aggregate(Array.from({ length }, () => frame.run.copy(element)));
}

function evaluateStruct(frame: Frame, expr: ast.StructExpr): Value {
  const variant = frame.instanceOf(expr.path).def as VariantLike;
  const given = expr.fields.map((field) => evaluate(frame, field.value));
  const fields = expr.base
    ? asAggregate(evaluate(frame, expr.base)).fields
    : variant.fields.map((): Value => opaque("a field that was not written"));
  expr.fields.forEach(({ ident }, position) => {
    fields[fieldNamed(variant, ident.name)?.index ?? giveUp("a field that does not exist")] = given[position];
  });
  return aggregate(fields, variant);
}

function evaluateRange(frame: Frame, expr: ast.RangeExpr): Value {
  const ty = frame.typeOf(expr);
  if (ty.kind !== "adt" || ty.def.kind !== "struct") return opaque("a range of unknown type");
  const ends = [expr.start, expr.end].filter((end) => end !== undefined).map((end) => evaluate(frame, end));
  // `RangeInclusive` also records whether it is exhausted.
  return aggregate(expr.inclusive && expr.start ? [...ends, false] : ends, ty.def);
}

function evaluateBuiltin(frame: Frame, { name, operands: [first], span }: ast.BuiltinExpr): Value {
  if (name !== "panic") return opaque(`\`${name}!\` in a constant`);
  // What is to be formatted is borrowed, and no constant can format. Any other operand is the whole message.
  const message = first && first.kind !== "borrow" ? dereferenced(evaluate(frame, first)) : UNIT_VALUE;
  if (!is(message, "str")) return giveUp("a panic whose message is not known");
  throw new Panic(`evaluation panicked: ${message.text}`, span);
}
