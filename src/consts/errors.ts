import { Diagnostic, error, multiSpan, warning } from "../diagnostics/diagnostic.js";
import { fullPath, printedPath } from "../resolve/def-path.js";
import { containerOf, type Def } from "../resolve/defs.js";
import type { Span } from "../source/span.js";
import type { Instance } from "../types/generics.js";
import { printValuePath } from "../types/print.js";
import type { Panic } from "./value.js";

/** A constant, and the place that named it. */
export interface Use {
  readonly def: Def;
  readonly span: Span;
}

function nameOf({ def, args }: Instance): string {
  return `\`${printValuePath(def, args)}\``;
}

/** More repeats of one call than this are summed up in a single note. */
const MAX_REPEATS = 3;

export function evaluationFailed(constant: Instance, { message, span, calls }: Panic): Diagnostic {
  const name = containerOf(constant.def) ? nameOf(constant) : `\`${fullPath(constant.def)}\``;
  const where = calls.length > 0 ? "inside this call" : "here";
  const diagnostic = error(span, message, "E0080").label(span, `evaluation of ${name} failed ${where}`);
  for (let index = calls.length - 1; index > 0; index--) {
    const inner = calls[index].span;
    let repeats = 1;
    while (index - repeats > 0 && calls[index - repeats].span === inner) repeats++;
    const inside = `inside ${nameOf(calls[index].callee)}`;
    diagnostic.note(repeats > MAX_REPEATS ? `[... ${repeats} additional calls ${inside} ...]` : inside, inner);
    if (repeats > MAX_REPEATS) index -= repeats - 1;
  }
  if (calls.length === 0) return diagnostic;
  const [{ callee, span: origin }] = calls;
  return diagnostic.note(
    `inside ${nameOf(callee)}`,
    multiSpan(origin, [{ span: origin, text: "the failure occurred here" }]),
  );
}

export function erroneousConstant(span: Span): Diagnostic {
  return new Diagnostic("note", "erroneous constant encountered", span, undefined);
}

export function takingTooLong(def: Def, span: Span): Diagnostic {
  return warning(span, "constant evaluation is taking a long time")
    .note(
      "this lint makes sure the compiler doesn't get stuck due to infinite loops in const eval.\n" +
        "If your compilation actually takes a long time, you can safely allow the lint",
    )
    .help("the constant being evaluated", def.span);
}

const GUIDE = "https://rustc-dev-guide.rust-lang.org";
const SEE_GUIDE = `see ${GUIDE}/overview.html#queries and ${GUIDE}/query.html for more information`;

function simplifying(def: Def): string {
  return `simplifying constant for the type system \`${printedPath(def)}\``;
}

/** A cycle in which each constant is only the name of the next. */
export function aliasCycleError(cycle: readonly Use[]): Diagnostic {
  const checking = (def: Def): string => `checking if \`${printedPath(def)}\` is a trivial const`;
  const first = cycle[0].def;
  const diagnostic = error(first.span, `cycle detected when ${checking(first)}`, "E0391");
  cycle.slice(0, -1).forEach(({ def }, index) => {
    if (index > 0) diagnostic.note(`...which requires ${checking(def)}...`, def.span);
    diagnostic.note(`...which requires building MIR for \`${printedPath(def)}\`...`, def.span);
  });
  return diagnostic
    .note(`...which again requires ${checking(first)}, completing the cycle`)
    .note(`cycle used when ${simplifying(first)}`, first.span)
    .note(SEE_GUIDE);
}

/** The cycle ends with the constant that it starts with. */
export function cycleError(cycle: readonly Use[]): Diagnostic {
  const first = cycle[0].def;
  const diagnostic = error(first.span, `cycle detected when ${simplifying(first)}`, "E0391");
  cycle.slice(0, -1).forEach(({ def }, index) => {
    if (index > 0) diagnostic.note(`...which requires ${simplifying(def)}...`, def.span);
    diagnostic.note(`...which requires const-evaluating + checking \`${printedPath(def)}\`...`, cycle[index + 1].span);
  });
  return diagnostic
    .note(`...which again requires ${simplifying(first)}, completing the cycle`)
    .note(`cycle used when running analysis passes on crate \`${first.crate.name}\``)
    .note(SEE_GUIDE);
}
