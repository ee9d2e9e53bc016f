/** E0381 for a variable that only some alternatives of its pattern bind. Other uninitialised uses are borrow checking. */
import { typeOf } from "../infer/results.js";
import { localOf } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import { to } from "../source/join.js";
import { compareSpans, type Span, shrinkToLo } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { patWithoutParens } from "../syntax/shapes.js";
import { variantsOf } from "../types/adt.js";
import { peelRefs } from "../types/fold.js";
import { type Use, usedUninitialized } from "./errors/variables.js";
import { isDeferred } from "./reachable.js";
import type { Mention, Suspect } from "./variables.js";

/** The largest place expression that starts with the variable, and what it stands in. */
interface Place {
  readonly expr: ast.Expr;
  readonly text: string;
  readonly parent: ast.Node;
}

function placeOf({ expr, around }: Mention, name: string): Place {
  let place = { expr: expr as ast.Expr, text: name };
  let depth = around.length - 1;
  for (; depth > 0; depth--) {
    const outer = around[depth];
    if (outer.kind === "paren") place = { expr: outer, text: place.text };
    else if (outer.kind === "field")
      place = { expr: outer, text: `${place.text.replace(/^\*+/, "")}.${outer.ident.name}` };
    else if (outer.kind === "unary" && outer.operator === "*") place = { expr: outer, text: `*${place.text}` };
    else break;
  }
  return { ...place, parent: around[depth] };
}

function matchHead({ span, scrutinee }: ast.MatchExpr): Span {
  return to(shrinkToLo(span), scrutinee.span);
}

/** The first pattern decides how a scrutinee is first read. `head` is what rustc blames for comparing it with a literal. */
function useByPatterns({ expr, text }: Place, pats: readonly ast.Pat[], head: Span): Use | "ignored" | "settled" {
  const first = pats.map(patWithoutParens).at(0);
  const ty = typeOf(expr);
  const target = peelRefs(ty);
  const at = (span: Span, place = text): Use => ({ span, place, updates: false });
  if (first === undefined) return "settled";
  if (first.kind === "wild-pat") return pats.length === 1 ? "ignored" : "settled";
  if (first.kind === "ident-pat" && localOf(first)) return pats.length === 1 && !first.sub ? at(first.span) : "settled";
  if (first.kind === "range-pat" && ty === target) return at(first.span);
  if (first.kind === "expr-pat" && ty.kind === "int") return at(head);
  const isEnum = target.kind === "adt" && variantsOf(target.def).length > 1;
  if (!isEnum || first.kind === "ref-pat") return "settled";
  if (ty === target) return at(expr.span);
  return ty.args[0] === target ? at(expr.span, `*${text}`) : "settled";
}

/** `ignored` reads nothing; `settled` gives the variable a value, or is a use whose report we cannot reproduce. */
function useOf(place: Place): Use | "ignored" | "settled" {
  const { expr, text, parent } = place;
  const read = { span: expr.span, place: text, updates: false };
  switch (parent.kind) {
    case "let-stmt":
      return parent.pat.kind === "ident-pat" ? read : useByPatterns(place, [parent.pat], parent.pat.span);
    case "let":
      return useByPatterns(place, [parent.pat], parent.pat.span);
    case "match":
      return useByPatterns(
        place,
        parent.arms.map(({ pat }) => pat),
        matchHead(parent),
      );
    case "assign":
      return parent.left === expr ? "settled" : read;
    case "compound-assign":
      return parent.left === expr ? { ...read, span: parent.span, updates: true } : read;
    case "borrow":
      return { ...read, span: parent.span };
    case "method-call":
      return parent.receiver === expr && typeOf(expr).kind === "ref" ? { ...read, place: `*${text}` } : read;
    case "index":
      return parent.base === expr ? "settled" : read;
    default:
      return read;
  }
}

function firstUse(suspect: Suspect): Use | undefined {
  for (const mention of suspect.mentions) {
    const use = useOf(placeOf(mention, suspect.local.name));
    if (use === "ignored") continue;
    const captor = mention.around.filter(isDeferred)[suspect.owners.length];
    if (use === "settled" || captor?.kind === "block-expr") return undefined;
    if (!captor) return use;
    return {
      ...use,
      span: captor.headSpan,
      updates: false,
      capture: { span: use.span, how: captor.move ? "use" : "borrow" },
    };
  }
  return undefined;
}

export function reportUninitialized(session: Session, suspects: readonly Suspect[]): void {
  const uses = suspects.flatMap((suspect) => {
    const use = firstUse(suspect);
    return use ? [{ suspect, use }] : [];
  });
  uses.sort((a, b) => compareSpans(a.use.span, b.use.span));
  for (const { suspect, use } of uses) session.emit(usedUninitialized(suspect, use));
}
