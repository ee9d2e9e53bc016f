import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../session/session.js";
import { type Expansion, expansionOf, outerExpansion, parentContext } from "../source/hygiene.js";
import { contextOf, ROOT_CONTEXT, type Span } from "../source/span.js";
import type { Expr, MacroCall, Pat } from "../syntax/ast.js";
import type { Token } from "../syntax/token.js";
import type { Budget } from "./budget.js";
import type { Conditions } from "./cfg.js";

export type ItemPlace = "module" | "trait" | "impl" | "foreign";

/** What a call must expand to. */
export type Position = "expression" | "pattern" | "type" | "statements" | ItemPlace;

/** One call of a macro, with what a macro may use to expand it. */
export interface Invocation {
  readonly session: Session;
  readonly conditions: Conditions;
  readonly budget: Budget;
  readonly call: MacroCall;
  readonly position: Position;
  readonly expansion: Expansion;
}

export type Output =
  /** Text to be parsed, and the right-hand side of the rule that gave it. */
  | { readonly kind: "tokens"; readonly tokens: readonly Token[]; readonly arm: Span }
  | { readonly kind: "expression"; readonly expr: Expr }
  | { readonly kind: "pattern"; readonly pat: Pat }
  /** The contents of a file, by a path relative to the file that holds the call. */
  | { readonly kind: "include"; readonly path: string }
  | { readonly kind: "unknown" }
  /** The error has been reported. */
  | { readonly kind: "failed" };

export const UNKNOWN: Output = { kind: "unknown" };
export const FAILED: Output = { kind: "failed" };

/** Thrown for a call that cannot be expanded. */
export class MacroError {
  constructor(
    /** Not emitted yet. Missing if the cause has been reported. */
    readonly diagnostic: Diagnostic | undefined,
    /** Whether rustc, once it has expanded everything else, goes no further. */
    readonly endsCheck = false,
  ) {}
}

export interface Macro {
  readonly defSite: Span;
  /** The crate that defines it, as the resolver described that crate to its expander. */
  readonly home: unknown;
  /** Whether it was exported with `local_inner_macros`. */
  readonly localInner: boolean;
  expand(invocation: Invocation): Output;
}

export interface MacroExpansion extends Expansion {
  readonly localInner: boolean;
}

/** The home of the standard macros, in which `$crate` is `std`. */
export const STANDARD_HOME: unique symbol = Symbol("std");

/** The name of the macro in a placeholder. No source can spell it. */
export const OPAQUE_MACRO = "$unknown";

/** Whether a call only stands in for code that may or may not be compiled, so that there is nothing to look up. */
export function isOpaqueCall(call: MacroCall): boolean {
  return call.path.segments[0].ident.name === OPAQUE_MACRO;
}

/** The home that a `$crate` names: that of the first macro to transcribe it, since macros can define macros. */
export function crateOfDollar(span: Span): unknown {
  let context = contextOf(span);
  while (parentContext(context) !== ROOT_CONTEXT) context = parentContext(context);
  return outerExpansion(context)?.home;
}

/** The home in which to look up a macro's bare name, if a `local_inner_macros` macro wrote that name. */
export function localInnerHome(span: Span): unknown {
  const expansion: (Expansion & { readonly localInner?: boolean }) | undefined = expansionOf(span);
  return expansion?.localInner ? expansion.home : undefined;
}
