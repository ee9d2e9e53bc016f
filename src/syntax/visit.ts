import type { Bound, GenericArgs, Generics, Node, Path } from "./ast.js";

export type Visit = (child: Node) => void;

function each(nodes: readonly Node[], visit: Visit): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index]);
}

function maybe(node: Node | undefined, visit: Visit): void {
  if (node !== undefined) visit(node);
}

function visitGenericArgs(args: GenericArgs | undefined, visit: Visit): void {
  if (args === undefined) return;
  if (args.kind === "parenthesized") {
    each(args.inputs, visit);
    maybe(args.output, visit);
    return;
  }
  for (const arg of args.args) {
    if (arg.kind !== "lifetime") visit(arg.kind === "const-arg" ? arg.value : arg);
  }
  for (const { args: own, value, bounds } of args.constraints) {
    visitGenericArgs(own, visit);
    maybe(value?.kind === "const-arg" ? value.value : value, visit);
    visitBounds(bounds, visit);
  }
}

/** Visits the types and constants inside a path. */
function visitPath(path: Path, visit: Visit): void {
  if (path.qself) visit(path.qself.type);
  const { segments } = path;
  for (let index = 0; index < segments.length; index++) {
    const { args } = segments[index];
    if (args !== undefined) visitGenericArgs(args, visit);
  }
}

function visitBounds(bounds: readonly Bound[], visit: Visit): void {
  for (const bound of bounds) {
    if (bound.kind === "lifetime") continue;
    each(bound.binder, visit);
    visitPath(bound.path, visit);
  }
}

function visitGenerics(generics: Generics, visit: Visit): void {
  each(generics.params, visit);
  for (const predicate of generics.predicates) {
    each(predicate.binder, visit);
    visit(predicate.type);
    visitBounds(predicate.bounds, visit);
  }
}

/** Calls `visit` on each node directly inside `node`, in source order. Paths, bounds and generics are looked through. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "path":
    case "path-type":
    case "path-pat":
      visitPath(node.path, visit);
      break;
    case "ident-pat":
      maybe(node.sub, visit);
      break;
    case "expr-stmt":
    case "expr-pat":
      visit(node.expr);
      break;
    case "block":
      each(node.stmts, visit);
      break;
    case "call":
      visit(node.callee);
      each(node.args, visit);
      break;
    case "method-call":
      visit(node.receiver);
      visitGenericArgs(node.method.args, visit);
      each(node.args, visit);
      break;
    case "field":
      visit(node.base);
      break;
    case "binary":
    case "assign":
    case "compound-assign":
      visit(node.left);
      visit(node.right);
      break;
    case "lit":
    case "wild-pat":
      break;
    case "arm":
      visit(node.pat);
      maybe(node.guard, visit);
      maybe(node.body, visit);
      break;
    case "let-stmt":
      visit(node.pat);
      maybe(node.type, visit);
      maybe(node.init, visit);
      maybe(node.orElse, visit);
      break;
    case "unary":
    case "borrow":
    case "try":
    case "await":
      visit(node.operand);
      break;
    case "tuple-struct-pat":
      visitPath(node.path, visit);
      each(node.elements, visit);
      break;
    case "tuple":
    case "array":
    case "tuple-pat":
    case "slice-pat":
    case "tuple-type":
      each(node.elements, visit);
      break;
    case "paren":
    case "paren-pat":
    case "ref-pat":
    case "box-pat":
    case "deref-pat":
    case "ref-type":
    case "pointer-type":
    case "paren-type":
      visit(node.inner);
      break;
    case "param":
      visit(node.pat);
      visit(node.type);
      break;
    case "block-expr":
      visit(node.block);
      break;
    case "if":
      visit(node.condition);
      visit(node.consequent);
      maybe(node.alternate, visit);
      break;
    case "match":
      visit(node.scrutinee);
      each(node.arms, visit);
      break;
    default:
      forEachChildOfRarerNode(node, visit);
  }
}

function forEachChildOfRarerNode(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "let":
      visit(node.pat);
      visit(node.scrutinee);
      break;
    case "struct":
      visitPath(node.path, visit);
      each(node.fields, visit);
      maybe(node.base, visit);
      break;
    case "expr-field":
    case "break":
    case "return":
      maybe(node.value, visit);
      break;
    case "struct-pat":
      visitPath(node.path, visit);
      each(node.fields, visit);
      break;
    case "pat-field":
      visit(node.pat);
      break;
    case "or-pat":
      each(node.alternatives, visit);
      break;
    case "range":
    case "range-pat":
      maybe(node.start, visit);
      maybe(node.end, visit);
      break;
    case "guard-pat":
      visit(node.inner);
      visit(node.guard);
      break;
    case "index":
      visit(node.base);
      visit(node.index);
      break;
    case "cast":
      visit(node.operand);
      visit(node.type);
      break;
    case "repeat":
    case "array-type":
      visit(node.element);
      visit(node.length);
      break;
    case "loop":
      visit(node.body);
      break;
    case "while":
      visit(node.condition);
      visit(node.body);
      break;
    case "for":
      visit(node.pat);
      visit(node.iterable);
      visit(node.body);
      break;
    case "closure":
      each(node.binder, visit);
      each(node.params, visit);
      maybe(node.output, visit);
      visit(node.body);
      break;
    case "builtin":
      each(node.operands, visit);
      break;
    case "slice-type":
      visit(node.element);
      break;
    case "fn-type":
      each(node.binder, visit);
      each(node.params, visit);
      maybe(node.output, visit);
      break;
    case "dyn-type":
    case "impl-type":
      visitBounds(node.bounds, visit);
      break;
    default:
      forEachChildOfDeclaration(node, visit);
  }
}

function forEachChildOfDeclaration(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "fn-item":
      visitGenerics(node.generics, visit);
      each(node.params, visit);
      maybe(node.output, visit);
      maybe(node.body, visit);
      break;
    case "variant":
      each(node.data.fields, visit);
      maybe(node.discriminant, visit);
      break;
    case "field-def":
      visit(node.type);
      maybe(node.defaultValue, visit);
      break;
    case "generic-param":
      visitBounds(node.bounds, visit);
      maybe(node.type, visit);
      maybe(node.defaultType, visit);
      maybe(node.defaultValue, visit);
      break;
    case "item-stmt":
      visit(node.item);
      break;
    case "const-item":
    case "static-item":
      if (node.kind === "const-item") visitGenerics(node.generics, visit);
      visit(node.type);
      maybe(node.value, visit);
      break;
    case "type-item":
      visitGenerics(node.generics, visit);
      visitBounds(node.bounds, visit);
      maybe(node.type, visit);
      break;
    case "struct-item":
    case "union-item":
      visitGenerics(node.generics, visit);
      each(node.data.fields, visit);
      break;
    case "enum-item":
      visitGenerics(node.generics, visit);
      each(node.variants, visit);
      break;
    case "trait-item":
      visitGenerics(node.generics, visit);
      visitBounds(node.supertraits, visit);
      each(node.items, visit);
      break;
    case "impl-item":
      visitGenerics(node.generics, visit);
      if (node.trait) visitPath(node.trait, visit);
      visit(node.selfType);
      each(node.items, visit);
      break;
    case "crate":
    case "mod-item":
    case "foreign-mod-item":
      each(node.items, visit);
      break;
  }
}

export function isBare(node: Node): boolean {
  const { kind } = node;
  return (kind === "block" || kind === "arm" || kind === "fn-item" || kind === "enum-item") && node.bare;
}

/** Visits `root` and everything inside it, parents first. Returning `false` skips a node's children. */
export function walk(root: Node, enter: (node: Node) => boolean | undefined): void {
  const visit: Visit = (node) => {
    if (enter(node) !== false) forEachChild(node, visit);
  };
  visit(root);
}
