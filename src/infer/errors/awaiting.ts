/** Help for a future that stands where its output was meant. */
import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import { shallow } from "../../types/fold.js";
import type { Mismatch } from "../../types/solve/table.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

/** What the call of an async function gives once it is awaited. */
export function awaitedType(type: Ty): Ty | undefined {
  const ty = shallow(type);
  return ty.kind === "future" && ty.def.kind === "fn-item" ? ty.args[0] : undefined;
}

function canAwait({ returns }: InferContext): boolean {
  const body = returns?.node;
  return body !== undefined && (body.kind === "block-expr" ? body.flavor === "async" : body.async);
}

/** `sources` are the expressions that have the expected type, and `value` is the one that was found. */
export function suggestAwait(
  cx: InferContext,
  diagnostic: Diagnostic,
  sources: readonly Span[],
  value: Span,
  { expected, found }: Mismatch,
): void {
  const [wanted, given] = [awaitedType(expected), awaitedType(found)];
  if (!(wanted || given) || !canAwait(cx) || !cx.canUnify(wanted ?? expected, given ?? found)) return;
  const places = [...(wanted ? sources : []), ...(given ? [value] : [])];
  if (places.length === 0) return;
  if (!wanted) diagnostic.note("calling an async function returns a future", value);
  diagnostic.suggest(
    `consider \`await\`ing on ${wanted && given ? "both `Future`s" : "the `Future`"}`,
    places.map((span) => edit(shrinkToHi(span), ".await")),
    "MaybeIncorrect",
    "verbose",
  );
}
