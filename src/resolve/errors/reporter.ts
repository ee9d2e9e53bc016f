import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../session/session.js";
import type { Ident, Path } from "../../syntax/ast.js";
import type { Context } from "../late/context.js";
import { openingOf } from "../lookup.js";
import type { Labelled } from "../res.js";
import type { Binding, Namespace } from "../scope.js";
import { ambiguousName, isCertainlyAmbiguous } from "./ambiguity.js";
import { unusedLabel } from "./labels.js";
import { privateName } from "./privacy.js";

/** Puts the resolver's errors in rustc's order: some come out as they are found, others in batches at the end. */
export class Reporter {
  /** The labelled loops and blocks that no jump has named so far. */
  readonly unusedLabels = new Set<Labelled>();
  private readonly unresolved: Diagnostic[] = [];
  private readonly ambiguous = new Map<Ident, Diagnostic>();
  private readonly inaccessible = new Map<Ident, Diagnostic>();

  constructor(
    private readonly session: Session,
    /** Errors that wait for type checking to reach their path, or else for the end of the check. */
    private readonly held: Map<Path, Diagnostic>,
  ) {}

  emit(diagnostic: Diagnostic): void {
    this.session.emit(diagnostic);
  }

  /** For an error that could come with a suggestion to import something. */
  defer(diagnostic: Diagnostic): void {
    this.unresolved.push(diagnostic);
  }

  hold(path: Path, diagnostic: Diagnostic): void {
    this.held.set(path, diagnostic);
  }

  /** Reports the use of a name that two globs import with different meanings. */
  checkAmbiguity(binding: Binding, ident: Ident, namespace: Namespace): boolean {
    if (!isCertainlyAmbiguous(binding)) return false;
    this.ambiguous.set(ident, ambiguousName(ident, binding, namespace));
    return true;
  }

  privateName(cx: Context, binding: Binding, path: Path, index: number, namespace: Namespace): void {
    // Something unread may hide an imported name with a public one.
    if (binding.res.kind === "unknown" || (binding.via && openingOf(binding.via.scope))) return;
    const diagnostic = privateName(cx, binding, path, index, namespace);
    if (diagnostic) this.inaccessible.set(path.segments[index].ident, diagnostic);
  }

  finish(): void {
    for (const batch of [this.unresolved, this.ambiguous.values(), this.inaccessible.values()]) {
      for (const diagnostic of batch) this.session.emit(diagnostic);
    }
    for (const node of this.unusedLabels)
      if (node.label) this.session.lint("unused_labels", node, unusedLabel(node.label));
  }
}
