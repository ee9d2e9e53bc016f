/** From the 2024 edition, `ref`, `mut` and `&` may not stand inside a pattern that borrows implicitly. */
import { type Edit, edit } from "../diagnostics/diagnostic.js";
import { itemNamedBy, modeInside, peelsReferences } from "../infer/patterns/peeling.js";
import type { BindingMode } from "../infer/patterns/site.js";
import { typeOf } from "../infer/results.js";
import { localOf } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import { editionOf } from "../source/source-map.js";
import { fromExpansion, lo, shrinkToLo, withHi } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { subpatterns } from "../syntax/shapes.js";
import { type Borrower, explicitInsideImplicit, type Rewrite } from "./errors/explicit-modes.js";
import type { ExplicitMode, Lowering } from "./nodes.js";

const LINT = "rust_2024_incompatible_pat";

export function noteExplicitMode(cx: Lowering, pat: ExplicitMode["pat"], mode: BindingMode): void {
  cx.explicitModes ??= [];
  cx.explicitModes.push({ pat, mode });
}

/** Finds the patterns that borrow implicitly, and the edits that would say everything outright. */
class Survey {
  /** Those that set the default binding mode for an explicit one. */
  readonly borrowers = new Set<Borrower>();
  readonly edits: Edit[] = [];
  references = 0;
  bindings = 0;

  constructor(private readonly explicit: ReadonlySet<ast.Pat>) {}

  visit(pat: ast.Pat, outerMode: BindingMode, outer: Borrower | undefined): void {
    let [mode, borrower] = [outerMode, outer];
    let prefix = "";
    const peels = peelsReferences(pat, itemNamedBy(pat));
    for (let ty = typeOf(pat); peels && ty.kind === "ref"; ty = ty.inner) {
      prefix += ty.mutable ? "&mut " : "&";
      this.references++;
      mode = modeInside(mode, ty.mutable);
    }
    if (prefix !== "") this.edits.push(edit(shrinkToLo(pat.span), prefix));
    if (mode !== outerMode) borrower = { span: pat.span, mutable: mode === "mutable" };
    if (borrower && this.explicit.has(pat)) this.borrowers.add(borrower);
    if (pat.kind === "ident-pat" && localOf(pat) && mode !== "no" && !this.explicit.has(pat)) {
      this.edits.push(edit(shrinkToLo(pat.span), mode === "mutable" ? "ref mut " : "ref "));
      this.bindings++;
    }
    if (pat.kind === "ref-pat") [mode, borrower] = ["no", undefined];
    for (const child of subpatterns(pat)) this.visit(child, mode, borrower);
  }
}

function isRedundant({ pat, mode }: ExplicitMode): boolean {
  return pat.kind === "ident-pat" && !pat.mutable && pat.byRef === mode && !fromExpansion(pat.span);
}

function removals(explicit: readonly ExplicitMode[]): Rewrite {
  const edits = explicit.map(({ pat }) => edit(withHi(pat.span, lo((pat as ast.IdentPat).ident.span)), ""));
  return { edits, references: 0, bindings: 0 };
}

export function checkExplicitModes(session: Session, root: ast.Pat, explicit: readonly ExplicitMode[]): void {
  const isError = explicit.some(({ pat }) => editionOf(pat.span) >= 2024);
  if (!isError && session.lintLevel(LINT, root) === "allow") return;
  const survey = new Survey(new Set(explicit.map(({ pat }) => pat)));
  survey.visit(root, "no", undefined);
  const rewrite = explicit.every(isRedundant) ? removals(explicit) : survey;
  const diagnostic = explicitInsideImplicit(explicit, [...survey.borrowers], rewrite, isError);
  if (isError) session.emit(diagnostic);
  else session.lint(LINT, root, diagnostic);
}
