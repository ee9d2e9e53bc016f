/** Reports type aliases that are defined in terms of themselves. */
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Crate } from "../resolve/crate.js";
import { fullPath } from "../resolve/def-path.js";
import { containerOf, type Def, type TypeAliasDef } from "../resolve/defs.js";
import { resOf } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/visit.js";
import { cacheOf } from "./cache.js";
import { ERROR_TY } from "./ty.js";

/** A mention of one alias by an item. */
interface Use {
  readonly user: Def;
  readonly alias: TypeAliasDef;
  readonly span: Span;
}

function isFreeAlias(def: { readonly kind: string }): def is TypeAliasDef {
  return def.kind === "type-alias" && (def as Def).crate.isLocal && containerOf(def as Def) === undefined;
}

function usesIn(user: Def, types: readonly (ast.Type | undefined)[]): Use[] {
  const uses: Use[] = [];
  const enter = (node: ast.Node): boolean => {
    const alias = node.kind === "path-type" ? resOf(node.path) : undefined;
    if (alias && isFreeAlias(alias)) uses.push({ user, alias, span: node.span });
    // A constant inside a type is expanded later, on its own.
    return node.kind.endsWith("-type") || node.kind === "param";
  };
  for (const type of types) if (type) walk(type, enter);
  return uses;
}

function describeEntry({ user, alias }: Use): string {
  if (user === alias) return `checking that \`${fullPath(user)}\` is well-formed`;
  return `${user.kind === "function" ? "computing function signature of" : "expanding type alias"} \`${fullPath(user)}\``;
}

function aliasCycle(entry: Use, [first, ...rest]: readonly Use[]): Diagnostic {
  const expanding = ({ user }: Use): string => `expanding type alias \`${fullPath(user)}\``;
  const diagnostic = error(first.span, `cycle detected when ${expanding(first)}`, "E0391");
  for (const use of rest) diagnostic.note(`...which requires ${expanding(use)}...`, use.span);
  const guide = "https://rustc-dev-guide.rust-lang.org";
  return diagnostic
    .note(
      rest.length === 0
        ? `...which immediately requires ${expanding(first)} again`
        : `...which again requires ${expanding(first)}, completing the cycle`,
    )
    .note("type aliases cannot be recursive")
    .help("consider using a struct, enum, or union instead to break the cycle")
    .help("see <https://doc.rust-lang.org/reference/types.html#recursive-types> for more information")
    .note(`cycle used when ${describeEntry(entry)}`, entry.span)
    .note(`see ${guide}/overview.html#queries and ${guide}/query.html for more information`);
}

/** Runs before any body is checked, so that the aliases of a cycle are errors and not unknown. */
export function reportAliasCycles(session: Session, { defs }: Crate): void {
  if (!defs.some(isFreeAlias)) return;
  const path: Use[] = [];
  /** Where on the path each alias that has been reached stands, or -1 once it has been left. */
  const depths = new Map<Def, number>();
  const follow = (use: Use): void => {
    const { alias } = use;
    const depth = depths.get(alias);
    if (depth === undefined) {
      depths.set(alias, path.push(use) - 1);
      usesIn(alias, [alias.node.type]).forEach(follow);
      depths.set(alias, -1);
      path.pop();
    } else if (depth >= 0 && cacheOf(alias).type !== ERROR_TY) {
      cacheOf(alias).type = ERROR_TY;
      session.emit(aliasCycle(path[depth], [...path.slice(depth + 1), use]));
    }
  };
  for (const def of defs) {
    if (isFreeAlias(def)) follow({ user: def, alias: def, span: def.span });
    else if (def.kind === "function")
      usesIn(def, [...def.node.params.map((param) => param.type), def.node.output]).forEach(follow);
  }
}
