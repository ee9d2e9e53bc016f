import type { Expr, Ident, Pat, Path } from "../../syntax/ast.js";
import type { Context } from "../late/context.js";
import type { PathUse } from "../late/uses.js";
import type { Res } from "../res.js";
import type { Namespace } from "../scope.js";
import type { Reporter } from "./reporter.js";

/** A path that is wrong, and where it stands. */
export interface Site {
  readonly cx: Context;
  readonly reporter: Reporter;
  readonly path: Path;
  readonly use: PathUse;
  /** The pattern that has the path, or the expression around the path's own. */
  readonly node: Expr | Pat | undefined;
}

/** What a path names, when that is not the kind of thing that its place needs. */
export interface Found {
  readonly res: Res;
  readonly namespace: Namespace;
}

export function lastIdent({ path }: Site): Ident {
  return path.segments[path.segments.length - 1].ident;
}

export function isAlone({ path }: Site): boolean {
  return path.segments.length === 1 && !path.global;
}

export function isCallee({ use, node }: Site): boolean {
  return use === "value" && node?.kind === "call";
}

/** What rustc says that it expected. */
export function expectation(site: Site): string {
  switch (site.use) {
    case "unit-pattern":
      return "unit struct, unit variant or constant";
    case "tuple-pattern":
      return "tuple struct or tuple variant";
    case "struct":
      return "struct, variant or union type";
    case "value":
      if (!isCallee(site)) return "value";
      return /^\p{Uppercase}/u.test(lastIdent(site).name) ? "function, tuple struct or tuple variant" : "function";
    default:
      return site.use;
  }
}
