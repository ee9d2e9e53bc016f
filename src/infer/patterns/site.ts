import type { Span } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

/** Where a whole pattern stands, and where its type comes from. */
export interface PatternSource {
  readonly site: "let" | "let-else" | "param" | "arm" | "condition" | "for" | "assignment";
  /** The scrutinee, initializer or iterator. */
  readonly origin?: ast.Expr | undefined;
  /** The type as written. It is cited in place of `origin`. */
  readonly typeSpan?: Span | undefined;
}

/** What stays the same while one whole pattern is checked. */
export interface Site {
  readonly cx: InferContext;
  readonly source: PatternSource;
  readonly root: ast.Pat;
  readonly rootTy: Ty;
}

/** How a name without `ref` or `mut` binds: by reference once a reference has been matched through. */
export type BindingMode = ast.IdentPat["byRef"];

/** The expression that diagnostics blame for the expected type, if they blame one. */
export function blamedExpr({ source }: Site): ast.Expr | undefined {
  return source.typeSpan === undefined ? source.origin : undefined;
}
