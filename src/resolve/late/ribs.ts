/** The variables, generic parameters and labels that are in scope, as the walk over a body goes in and out. */
import { outerExpansion, parentContext } from "../../source/hygiene.js";
import { contextOf, ROOT_CONTEXT, type Span, type SyntaxContext } from "../../source/span.js";
import type { Expr, Ident } from "../../syntax/ast.js";
import type { Def, GenericParamDef } from "../defs.js";
import type { Labelled, Local, SelfRes, UnknownRes } from "../res.js";
import { type Namespace, TYPES } from "../scope.js";

/** A boundary that names cannot be used across, though they are still seen. A module's hides them altogether. */
export interface Barrier {
  /** A `closure`, which an async block also is, stops only labels. A `constant` is an anonymous one. */
  readonly kind: "module" | "item" | "member" | "constant" | "closure";
  readonly outer: Barrier | undefined;
  readonly item: Def | undefined;
  readonly value: Expr | undefined;
}

interface Declared {
  readonly name: string;
  readonly context: SyntaxContext;
  /** Grows through the text, to tell whether a macro was defined after it. */
  readonly serial: number;
  readonly barrier: Barrier | undefined;
}

export interface Entry extends Declared {
  /** Unknown for a name that an unexpanded macro may have bound. */
  readonly res: Local | GenericParamDef | SelfRes | UnknownRes;
  readonly namespace: Namespace;
  /** The depth of the scope that it was declared in. Items of deeper blocks hide it. */
  readonly depth: number;
  readonly key: string;
  readonly shadowed: Entry | undefined;
}

export interface Label extends Declared {
  readonly ident: Ident;
  readonly target: Labelled;
}

/** Tells variables apart: by name and, inside macros, by hygiene. */
export function keyOf(name: string, context: SyntaxContext): string {
  return context === ROOT_CONTEXT ? name : `${name}#${context}`;
}

export class Ribs {
  barrier: Barrier | undefined = undefined;
  /** Outermost first. */
  readonly entries: Entry[] = [];
  readonly labels: Label[] = [];
  private readonly types = new Map<string, Entry | undefined>();
  private readonly values = new Map<string, Entry | undefined>();
  private readonly macroSerials = new Map<Span, number>();
  private serial = 0;

  declare(name: string, span: Span, namespace: Namespace, res: Entry["res"], depth: number): void {
    const table = namespace === TYPES ? this.types : this.values;
    const { barrier } = this;
    const context = contextOf(span);
    const key = keyOf(name, context);
    const entry = {
      name,
      context,
      serial: this.serial++,
      barrier,
      res,
      namespace,
      depth,
      key,
      shadowed: table.get(key),
    };
    table.set(key, entry);
    this.entries.push(entry);
  }

  /** Forgets all but the first `count` entries. */
  truncate(count: number): void {
    while (this.entries.length > count) {
      const entry = this.entries.pop() as Entry;
      (entry.namespace === TYPES ? this.types : this.values).set(entry.key, entry.shadowed);
    }
  }

  find(ident: Ident, namespace: Namespace): Entry | undefined {
    const entry = namespace === TYPES ? this.types.get(ident.name) : this.findValue(ident);
    return entry && this.isInModule(entry) ? entry : undefined;
  }

  private findValue({ name, span }: Ident): Entry | undefined {
    for (let context = contextOf(span); ; context = parentContext(context)) {
      let entry = this.values.get(keyOf(name, context));
      // Only variables are hygienic in `macro_rules!`.
      while (entry?.res.kind === "local" && !this.sees(contextOf(span), entry)) entry = entry.shadowed;
      if (entry !== undefined || context === ROOT_CONTEXT) return entry;
    }
  }

  isInModule(declared: Declared): boolean {
    if (declared.barrier === this.barrier) return true;
    return !this.crossed(declared).some(({ kind }) => kind === "module");
  }

  /** The barriers between here and a declaration, innermost first. */
  crossed(declared: Declared): Barrier[] {
    const barriers: Barrier[] = [];
    for (let at = this.barrier; at && at !== declared.barrier; at = at.outer) barriers.push(at);
    return barriers;
  }

  /** A name from a macro's body sees the declarations of that same expansion, and those that the macro's definition saw. */
  sees(context: SyntaxContext, declared: Declared): boolean {
    for (let at = context; at !== declared.context; at = parentContext(at)) {
      const expansion = outerExpansion(at);
      if (expansion === undefined || (this.macroSerials.get(expansion.defSite) ?? -1) < declared.serial) return false;
    }
    return true;
  }

  noteMacro(defSite: Span): void {
    this.macroSerials.set(defSite, this.serial++);
  }

  pushLabel(ident: Ident, target: Labelled): void {
    const context = contextOf(ident.span);
    this.labels.push({ name: ident.name, context, serial: this.serial++, barrier: this.barrier, ident, target });
  }

  enter(kind: Barrier["kind"], item?: Def, value?: Expr): void {
    this.barrier = { kind, outer: this.barrier, item, value };
  }

  leave(): void {
    this.barrier = this.barrier?.outer;
  }
}
