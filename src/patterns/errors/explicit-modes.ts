import { type Diagnostic, type Edit, error, multiSpan, warning } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/text.js";
import { extendBackWhile } from "../../source/source-map.js";
import { fromExpansion, lo, type Span, shrinkToLo, withHi } from "../../source/span.js";
import type { ExplicitMode } from "../nodes.js";

/** A pattern that matches through a reference without `&`. */
export interface Borrower {
  readonly span: Span;
  readonly mutable: boolean;
}

/** Edits that add so many `&`s and `ref`s or, if they add none, remove modifiers. */
export interface Rewrite {
  readonly edits: readonly Edit[];
  readonly references: number;
  readonly bindings: number;
}

type Sort = "mut" | "ref" | "deref";

function sortOf({ pat }: ExplicitMode): Sort {
  return pat.kind === "ref-pat" ? "deref" : pat.byRef === "no" ? "mut" : "ref";
}

const SUBJECTS = {
  mut: "`mut` binding modifier",
  ref: "explicit `ref` binding modifier",
  deref: "reference pattern",
};

/** The `ref`, `mut` or `&` alone, unless a macro wrote it. */
function markerSpan({ pat }: ExplicitMode): Span {
  if (fromExpansion(pat.span)) return pat.span;
  if (pat.kind === "ref-pat" && !pat.mutable) return withHi(pat.span, lo(pat.span) + 1);
  const next = pat.kind === "ref-pat" ? pat.inner.span : pat.ident.span;
  if (fromExpansion(next)) return withHi(pat.span, lo(pat.span) + "&mut".length);
  return withHi(pat.span, lo(extendBackWhile(shrinkToLo(next), (character) => /[\s(]/.test(character))));
}

function actionOf(sorts: ReadonlySet<Sort>): string {
  const dereferences = sorts.has("deref");
  if (sorts.has("mut")) {
    const binds = sorts.has("ref") ? "write explicit binding modifiers" : "mutably bind by value";
    return dereferences ? `${binds} or explicitly dereference` : binds;
  }
  return `explicitly ${sorts.has("ref") ? (dereferences ? "borrow or dereference" : "borrow") : "dereference"}`;
}

function describe({ edits, references, bindings }: Rewrite): string {
  if (references === 0) return `remove the unnecessary binding modifier${plural(edits.length)}`;
  const matching =
    references === 1 ? "the reference with a reference pattern" : "these references with reference patterns";
  if (bindings === 0) return `match on ${matching} to avoid implicitly borrowing`;
  return `match on ${matching} and borrow explicitly using ${bindings === 1 ? "a variable binding mode" : "variable binding modes"}`;
}

export function explicitInsideImplicit(
  explicit: readonly ExplicitMode[],
  borrowers: readonly Borrower[],
  rewrite: Rewrite,
  isError: boolean,
): Diagnostic {
  const spans = explicit.map(markerSpan);
  const message = `cannot ${actionOf(new Set(explicit.map(sortOf)))} within an implicitly-borrowing pattern`;
  const diagnostic = isError ? error(spans, message) : warning(spans, `${message} in Rust 2024`);
  explicit.forEach((one, index) => {
    const label = `${SUBJECTS[sortOf(one)]} not allowed when implicitly borrowing`;
    diagnostic.label(spans[index], fromExpansion(one.pat.span) ? "occurs within macro expansion" : label);
  });
  if (isError) {
    diagnostic.note("for more information, see <https://doc.rust-lang.org/reference/patterns.html#binding-modes>");
  } else {
    diagnostic.warn("this changes meaning in Rust 2024");
    diagnostic.note(
      "for more information, see <https://doc.rust-lang.org/edition-guide/rust-2024/match-ergonomics.html>",
    );
  }
  for (const { span, mutable } of borrowers.toReversed()) {
    if (fromExpansion(span)) continue;
    const text = `this non-reference pattern matches on a reference type \`&${mutable ? "mut " : ""}_\``;
    const note = "matching on a reference type with a non-reference pattern implicitly borrows the contents";
    diagnostic.note(note, multiSpan(span, [{ span, text }]));
  }
  const applicability = rewrite.edits.some(({ span }) => fromExpansion(span)) ? "MaybeIncorrect" : "MachineApplicable";
  return diagnostic.suggest(describe(rewrite), rewrite.edits, applicability, "verbose");
}
