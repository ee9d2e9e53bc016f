import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import type { Operand } from "./operands.js";

/** An expression of the wrong type, and the error about it. Both types are resolved. */
export interface Problem extends Operand {
  readonly cx: InferContext;
  readonly diagnostic: Diagnostic;
  /** The block that the expression is the tail of, if that is the value at fault. Not all help looks into it. */
  readonly block: Span | undefined;
  readonly expected: Ty;
  readonly found: Ty;
}

/** Adds one kind of help and returns the error, or returns nothing if the help does not apply. */
export type Advice = (problem: Problem) => Diagnostic | undefined;

export function fix({ diagnostic }: Problem, message: string, edits: readonly Edit[]): Diagnostic {
  return diagnostic.suggest(message, edits, "MachineApplicable", "verbose");
}
