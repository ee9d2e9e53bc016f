import { ParseError } from "../../syntax/parser/parser.js";
import { group } from "../../syntax/token.js";
import { type Invocation, type Macro, type Output, STANDARD_HOME, UNKNOWN } from "../macro.js";
import {
  cfg,
  cfgSelect,
  compileError,
  deref,
  include,
  optionEnv,
  positionMacro,
  stringMacro,
  typedAs,
  vec,
} from "./builtins.js";
import {
  assert,
  type Builder,
  comparison,
  formatArgs,
  formatter,
  inDebug,
  panic,
  stockPanic,
  unreachable,
  write,
} from "./formatting.js";
import { insideLibrary, standardSpan } from "./site.js";
import { COMPARISON, fromTemplate, TEMPLATES } from "./templates.js";

type Expand = (invocation: Invocation) => Output;

/** A macro that the compiler implements, which says so itself when it stands where no expression can. */
function builtIn(build: Builder): Expand {
  return (invocation) => ({ kind: "expression", expr: build(invocation) });
}

function isExpressionPosition({ position }: Invocation): boolean {
  return position === "expression" || position === "statements";
}

/** Builds the expression directly where one may stand, and leaves any other place to `elsewhere`. */
function either(build: Builder, elsewhere: Expand): Expand {
  return (invocation) =>
    isExpressionPosition(invocation) ? { kind: "expression", expr: build(invocation) } : elsewhere(invocation);
}

/** A macro that the library writes as an expression. What that text would mean elsewhere is unknown. */
function asExpression(build: Builder): Expand {
  return either(build, () => UNKNOWN);
}

/** A macro that the library writes as a block, which elsewhere is a syntax error at its brace. */
function asBlock(build: Builder): Expand {
  return either(build, (invocation) => {
    const span = insideLibrary(invocation);
    return { kind: "tokens", tokens: [group("{", [], span, span)], arm: span };
  });
}

/** Bad arguments are reported in terms of the rules that the library's macro has, though we get by without them. */
function explainedBy(rules: Expand, expand: Expand): Expand {
  return (invocation) => {
    try {
      return expand(invocation);
    } catch (thrown) {
      if (thrown instanceof ParseError) rules(invocation);
      throw thrown;
    }
  };
}

function implementationOf(name: string): Expand | undefined {
  switch (name) {
    case "print":
    case "println":
    case "eprint":
    case "eprintln":
      return asBlock(formatter("print"));
    case "format":
      return asBlock(formatter("format"));
    case "format_args":
    case "const_format_args":
      return builtIn(formatArgs);
    case "write":
    case "writeln":
      return asExpression(write);
    case "panic":
      return builtIn(panic);
    case "unreachable":
      return builtIn(unreachable);
    case "todo":
      return asExpression(stockPanic("not yet implemented"));
    case "unimplemented":
      return asExpression(stockPanic("not implemented"));
    case "assert":
      return builtIn(assert);
    case "assert_eq":
      return explainedBy(fromTemplate(name, COMPARISON), asExpression(comparison("equal")));
    case "assert_ne":
      return explainedBy(fromTemplate(name, COMPARISON), asExpression(comparison("different")));
    case "debug_assert":
      return asExpression(inDebug(assert));
    case "debug_assert_eq":
      return asExpression(inDebug(comparison("equal")));
    case "debug_assert_ne":
      return asExpression(inDebug(comparison("different")));
    case "vec": {
      const rules = fromTemplate(name);
      return explainedBy(rules, either(vec, rules));
    }
    case "concat":
    case "stringify":
    case "file":
    case "env":
    case "include_str":
    case "module_path":
      return builtIn(stringMacro(name));
    case "line":
    case "column":
      return builtIn(positionMacro(name));
    case "option_env":
      return asExpression(optionEnv);
    case "offset_of":
      return asExpression(typedAs("offset_of"));
    case "is_x86_feature_detected":
      return asExpression(typedAs("bool"));
    case "include_bytes":
    case "asm":
    case "naked_asm":
      return asExpression(typedAs(name));
    case "global_asm":
      return ({ call }) => ({ kind: "tokens", tokens: [], arm: call.span });
    case "cfg":
      return builtIn(cfg);
    case "cfg_select":
      return cfgSelect;
    case "deref":
      return deref;
    case "include":
      return include;
    case "compile_error":
      return compileError;
    default:
      return Object.hasOwn(TEMPLATES, name) ? fromTemplate(name) : undefined;
  }
}

const macros = new Map<string, Macro | undefined>();

/** A macro of core, alloc or std, by its own name. Undefined for one whose expansion is unknown. */
export function standardMacro(name: string): Macro | undefined {
  if (!macros.has(name)) {
    const expand = implementationOf(name);
    macros.set(name, expand && { defSite: standardSpan(), home: STANDARD_HOME, localInner: false, expand });
  }
  return macros.get(name);
}

const NEEDS_PATH = /^(addr_of|addr_of_mut|\w*asm|offset_of|pin|ready|\w*assert_matches|const_format_args)$/;

/** Whether every crate that uses std has this macro in scope. */
export function isPreludeMacro(name: string): boolean {
  return standardMacro(name) !== undefined && !NEEDS_PATH.test(name);
}
