import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { CrateSpec } from "../session/crate-spec.js";
import { Abort, type Session } from "../session/session.js";
import { sourceCallSite } from "../source/hygiene.js";
import { fileOf } from "../source/source-map.js";
import { NO_SPAN } from "../source/span.js";
import type {
  Block,
  FnItem,
  Item,
  MacroCall,
  MacroDefItem,
  MacroExpr,
  MacroItem,
  MacroPat,
  MacroStmt,
  MacroType,
  ModItem,
  Node,
  SourceCrate,
  Stmt,
} from "../syntax/ast.js";
import { errorExpr, exprStmt, leafPat, leafType } from "../syntax/build.js";
import { tokenize } from "../syntax/lexer/tokenize.js";
import { parseDeferredBody } from "../syntax/parse.js";
import { ParseError, UnsupportedSyntax } from "../syntax/parser/parser.js";
import { applyConditions, findAttribute } from "./attributes.js";
import { Budget, DEFAULT_RECURSION_LIMIT, OverBudget } from "./budget.js";
import { Conditions } from "./cfg.js";
import { Configurer, type Host, type Site } from "./configure.js";
import { recursionLimitReached, sizeLimitReached } from "./errors/output.js";
import { Loader } from "./loader.js";
import {
  type Invocation,
  type ItemPlace,
  type Macro,
  MacroError,
  type MacroExpansion,
  type Output,
  type Position,
  UNKNOWN,
} from "./macro.js";
import { directoryOfFile } from "./modules.js";
import { EXPRESSION, itemsIn, PATTERN, type Reader, readOutput, STATEMENTS, TYPE } from "./output.js";
import { dirname, join } from "./paths.js";
import { applyRules, compileRules, type Rules } from "./rules/define.js";
import { stringIn } from "./tokens.js";

/** What to do with the result of one call. */
interface Plan<Syntax> {
  readonly reader: Reader<Syntax>;
  /** Undefined if the syntax turns out to be unknown. */
  configure(syntax: Syntax, configurer: Configurer): Syntax | undefined;
  /** What stands for the call after an error. */
  failed(): Syntax | undefined;
}

function configureNode<Syntax extends Node>(node: Syntax, configurer: Configurer): Syntax | undefined {
  return configurer.root(node) ? node : undefined;
}

/**
 * Loads one crate and expands its macro calls one at a time, as the resolver finds what they name. Whatever it returns
 * is configured: `cfg` has been applied and module files are loaded.
 */
export class Expander implements Host {
  readonly conditions: Conditions;
  readonly sites: Host["sites"] = new Map();
  /** Whether a call failed in a way after which rustc stops, as soon as expansion is over. */
  endsCheck = false;
  private readonly loader: Loader;
  private readonly budget = new Budget();
  private readonly rootSite: Site;
  private recursionLimit = DEFAULT_RECURSION_LIMIT;
  /** Set once another crate's macros have run into a limit. What is left of them stays unknown. */
  private exhausted = false;

  /** An `external` crate is read for its declarations: bodies wait, and what is wrong in it is silently unknown. */
  constructor(
    readonly session: Session,
    private readonly spec: CrateSpec,
    private readonly home: unknown,
    private readonly external: boolean,
  ) {
    this.conditions = new Conditions(session, spec);
    this.loader = new Loader(session, spec, external);
    this.rootSite = { depth: 0, directory: directoryOfFile(spec.root) };
  }

  loadCrate(): SourceCrate | undefined {
    return this.guarded(() => {
      const crate = this.loader.parse(this.spec.root, NO_SPAN);
      if (crate === undefined) return undefined;
      const enabled = applyConditions(crate, this.conditions) !== false;
      this.readSettings(crate);
      crate.items = enabled ? new Configurer(this, this.rootSite).items(crate.items) : [];
      return crate;
    });
  }

  parseModule(item: ModItem, file: string): SourceCrate | undefined {
    return this.guarded(() => this.loader.parse(file, item.span));
  }

  /** The body of a function, which in an external crate is parsed now. */
  parseBody(fn: FnItem): Block | undefined {
    if (fn.body || !fn.deferredBody) return fn.body;
    fn.body = this.guarded(() => {
      const body = parseDeferredBody(fn, this.session);
      return body && configureNode(body, new Configurer(this, this.rootSite));
    });
    return fn.body;
  }

  define(item: MacroDefItem): Macro {
    const { session } = this;
    // The attribute changes what the macro's names can see, and only ordinary hygiene is modelled.
    const isOrdinary = !findAttribute(item.attrs, "rustc_macro_transparency");
    const compile = (): Rules => (isOrdinary ? compileRules(session, item.body.trees, item.span) : UNKNOWN);
    let rules = this.external ? undefined : compile();
    const exportOptions = findAttribute(item.attrs, "macro_export")?.args?.trees ?? [];
    return {
      defSite: item.span,
      home: this.home,
      localInner: exportOptions.some((token) => token.text === "local_inner_macros"),
      expand(invocation) {
        rules ??= session.quietly(compile);
        return applyRules(rules, invocation);
      },
    };
  }

  /** Overwrites a call with its expansion, which may be another call. False if that is unknown. */
  expand(node: MacroExpr | MacroPat | MacroType, macro: Macro): boolean {
    const replacement = this.replacementOf(node, macro);
    if (replacement !== undefined) Object.assign(node, replacement);
    return replacement !== undefined;
  }

  expandItems(node: MacroItem, macro: Macro, place: ItemPlace): Item[] | undefined {
    return this.run(node.call, macro, {
      reader: itemsIn(place),
      configure: (items, configurer) => configurer.items(items),
      failed: () => undefined,
    });
  }

  expandStmts(node: MacroStmt, macro: Macro): Stmt[] | undefined {
    const stmts = this.run(node.call, macro, {
      reader: STATEMENTS,
      configure(parsed, configurer) {
        const kept = configurer.stmts(parsed);
        return configurer.isCertain() ? kept : undefined;
      },
      failed: () => [exprStmt(errorExpr(node.span))],
    });
    const last = stmts?.at(-1);
    if (node.semicolon && (last?.kind === "expr-stmt" || last?.kind === "macro-stmt")) last.semicolon = true;
    return stmts;
  }

  private replacementOf({ kind, call, span }: MacroExpr | MacroPat | MacroType, macro: Macro): Node | undefined {
    const configure = configureNode;
    if (kind === "macro-pat")
      return this.run(call, macro, { reader: PATTERN, configure, failed: () => leafPat("error-pat", span) });
    if (kind === "macro-type")
      return this.run(call, macro, { reader: TYPE, configure, failed: () => leafType("error-type", span) });
    return this.run(call, macro, { reader: EXPRESSION, configure, failed: () => errorExpr(span) });
  }

  private run<Syntax>(call: MacroCall, macro: Macro, plan: Plan<Syntax>): Syntax | undefined {
    if (this.exhausted) return undefined;
    const invocation = this.invocationOf(call, macro, plan.reader.position);
    const site = this.sites.get(call) ?? this.rootSite;
    return this.guarded(() => {
      const { expansion } = invocation;
      if (site.depth >= this.recursionLimit)
        this.giveUp(recursionLimitReached(expansion, this.recursionLimit, this.spec.name));
      try {
        this.budget.startCall();
        return this.carryOut(macro.expand(invocation), invocation, site, plan);
      } catch (thrown) {
        if (thrown instanceof OverBudget) this.giveUp(sizeLimitReached(expansion, thrown));
        if (thrown instanceof UnsupportedSyntax) return undefined;
        if (!(thrown instanceof ParseError || thrown instanceof MacroError)) throw thrown;
        if (thrown.diagnostic) this.session.emit(thrown.diagnostic);
        if (thrown instanceof MacroError && thrown.endsCheck) this.endsCheck = true;
        return this.external ? undefined : plan.failed();
      }
    });
  }

  private carryOut<Syntax>(output: Output, invocation: Invocation, site: Site, plan: Plan<Syntax>): Syntax | undefined {
    if (output.kind === "unknown") return undefined;
    if (output.kind === "failed") return this.external ? undefined : plan.failed();
    if (output.kind === "include") {
      const { span } = invocation.call;
      const path = join(dirname(fileOf(sourceCallSite(span))?.name ?? this.spec.root), output.path);
      const tokens = tokenize(this.loader.read(path, span), this.session);
      this.budget.passAlong(tokens);
      const directory = directoryOfFile(path, site.directory.files);
      return this.carryOut({ kind: "tokens", tokens, arm: span }, invocation, { depth: site.depth, directory }, plan);
    }
    const syntax = readOutput(output, plan.reader, invocation, this.external);
    const configurer = new Configurer(this, { depth: site.depth + 1, directory: site.directory });
    const configured = syntax === undefined ? undefined : plan.configure(syntax, configurer);
    this.budget.nodes(configurer.nodeCount);
    return configured;
  }

  private invocationOf(call: MacroCall, { defSite, home, localInner }: Macro, position: Position): Invocation {
    const name = (call.path.global ? "::" : "") + call.path.segments.map(({ ident }) => ident.name).join("::");
    const external = this.external || home !== this.home;
    const expansion: MacroExpansion = { kind: "bang", name, callSite: call.span, defSite, external, home, localInner };
    return { session: this.session, conditions: this.conditions, budget: this.budget, call, position, expansion };
  }

  private giveUp(diagnostic: Diagnostic): never {
    this.session.emit(diagnostic);
    this.exhausted = true;
    throw new Abort();
  }

  private readSettings({ attrs }: SourceCrate): void {
    const limit = Number(stringIn(findAttribute(attrs, "recursion_limit")?.value));
    if (Number.isInteger(limit)) this.recursionLimit = limit;
    if (this.external) return;
    for (const { name, args } of attrs) {
      if (name !== "feature") continue;
      for (const token of args?.trees ?? []) if (token.kind === "ident") this.session.features.add(token.text);
    }
  }

  /** In an external crate, drops diagnostics and turns a fatal error into an unknown result. */
  private guarded<Result>(work: () => Result | undefined): Result | undefined {
    if (!this.external) return work();
    try {
      return this.session.quietly(work);
    } catch (thrown) {
      if (thrown instanceof Abort) return undefined;
      throw thrown;
    }
  }
}
