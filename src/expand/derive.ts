import { newContext } from "../source/hygiene.js";
import { contextOf, type Span, withContext } from "../source/span.js";
import {
  type Attribute,
  type Attributes,
  type Bound,
  type GenericArg,
  type GenericParam,
  type Generics,
  type ImplItem,
  type Item,
  identPath,
  type Path,
  type Type,
} from "../syntax/ast.js";
import { identOf } from "../syntax/parser/idents.js";
import { STANDARD_HOME } from "./macro.js";
import { pathOf, standardPath } from "./nodes.js";
import { standardSpan } from "./standard/site.js";
import { runSpan, splitAtCommas, withoutFragments } from "./tokens.js";

/** The module of the trait that each standard derive implements. */
const MODULES: Record<string, string> = {
  Clone: "clone",
  Copy: "marker",
  Debug: "fmt",
  Default: "default",
  Eq: "cmp",
  Hash: "hash",
  Ord: "cmp",
  PartialEq: "cmp",
  PartialOrd: "cmp",
};

export function isStandardDerive(name: string): boolean {
  return Object.hasOwn(MODULES, name);
}

/** The macros that an item's `#[derive]` attributes name. */
export function derivePaths(item: { readonly attrs: Attributes }): Path[] {
  const paths: Path[] = [];
  for (const { name, args } of item.attrs) {
    if (args === undefined || (name !== "derive" && name !== "derive_const")) continue;
    for (const run of splitAtCommas(withoutFragments(args.trees))) {
      const idents = run.filter((token) => token.kind === "ident").map(identOf);
      if (idents.length > 0) paths.push(pathOf(runSpan(run), idents, run[0].kind === "::"));
    }
  }
  return paths;
}

/** A copy of some syntax without what later phases have hung on it. Token trees never change, so they are shared. */
function freshCopy<T>(syntax: T): T {
  if (typeof syntax !== "object" || syntax === null || "trees" in syntax) return syntax;
  if (Array.isArray(syntax)) return syntax.map(freshCopy) as T;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(syntax)) {
    copy[key] = key === "res" || key === "def" || key === "ty" ? undefined : freshCopy(value);
  }
  return copy as T;
}

function argumentFor({ sort, ident }: GenericParam): GenericArg {
  if (sort === "lifetime") return { kind: "lifetime", name: ident.name, span: ident.span };
  return { kind: "path-type", span: ident.span, path: identPath(ident) };
}

/** The item's own generics, with the trait as a further bound on each type. */
function boundedGenerics(generics: Generics, span: Span, trait: string): Generics {
  if (generics.params.length === 0) return { span, params: [], predicates: [], whereSpan: span };
  const copy = freshCopy(generics);
  for (const param of copy.params) {
    param.defaultType = undefined;
    param.defaultValue = undefined;
    const bound: Bound = {
      kind: "trait-bound",
      span,
      binder: [],
      polarity: "positive",
      path: standardPath(span, trait),
    };
    if (param.sort === "type") param.bounds.push(bound);
  }
  return copy;
}

function derivedMarker(span: Span): Attribute {
  const name = "automatically_derived";
  return { span, inner: false, docComment: false, name, nameSpan: span, args: undefined, value: undefined };
}

/** The impl, without members, that the standard derive `name` writes. `path` is how the attribute names it. */
export function derivedImpl(item: Item, name: string, path: Path): ImplItem | undefined {
  if (item.kind !== "struct-item" && item.kind !== "enum-item" && item.kind !== "union-item") return undefined;
  if (!isStandardDerive(name)) return undefined;
  const callSite = path.span;
  const expansion = {
    kind: "derive",
    name,
    callSite,
    defSite: standardSpan(),
    external: true,
    home: STANDARD_HOME,
  } as const;
  const span = withContext(callSite, newContext(contextOf(standardSpan()), expansion));
  const trait = `${MODULES[name]}::${name}`;
  const selfType: Type = { kind: "path-type", span: item.ident.span, path: identPath(item.ident) };
  const args = item.generics.params.map(argumentFor);
  if (args.length > 0) selfType.path.segments[0].args = { kind: "angle", span, args, constraints: [] };
  return {
    kind: "impl-item",
    span,
    headSpan: span,
    attrs: [derivedMarker(span)],
    vis: { kind: "inherited", span, path: undefined },
    def: undefined,
    generics: boundedGenerics(item.generics, span, trait),
    negative: false,
    trait: standardPath(span, trait),
    selfType,
    items: [],
  };
}
