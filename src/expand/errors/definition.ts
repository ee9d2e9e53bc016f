import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { listNames } from "../../diagnostics/text.js";
import { type Span, shrinkToHi } from "../../source/span.js";

const VALID_SPECIFIERS =
  "valid fragment specifiers are `ident`, `block`, `stmt`, `expr`, `pat`, `ty`, `lifetime`, `literal`, `path`, " +
  "`meta`, `tt`, `item` and `vis`, along with `expr_2021` and `pat_param` for edition compatibility";

export function missingSpecifier(span: Span): Diagnostic {
  return error(span, "missing fragment specifier")
    .note("fragment specifiers must be provided")
    .help(VALID_SPECIFIERS)
    .suggest("try adding a specifier here", [edit(shrinkToHi(span), ":spec")], "MaybeIncorrect", "verbose");
}

export function invalidSpecifier(span: Span, specifier: string): Diagnostic {
  return error(span, `invalid fragment specifier \`${specifier}\``).help(VALID_SPECIFIERS);
}

export function duplicateBinding(span: Span, previous: Span): Diagnostic {
  return error(span, "duplicate matcher binding").label(span, "duplicate binding").label(previous, "previous binding");
}

export function emptyRepetition(span: Span): Diagnostic {
  return error(span, "repetition matches empty token tree");
}

export function missingOperator(span: Span): Diagnostic {
  return error(span, "expected one of: `*`, `+`, or `?`");
}

export function separatedOptional(span: Span): Diagnostic {
  return error(span, "the `?` macro repetition operator does not take a separator");
}

export function noRules(span: Span): Diagnostic {
  return error(span, "macros must contain at least one rule");
}

export function undelimitedMatcher(span: Span): Diagnostic {
  return error(span, "invalid macro matcher; matchers must be contained in balanced delimiters");
}

export function missingBody(span: Span): Diagnostic {
  return error(span, "macro definition ended unexpectedly").label(span, "expected right-hand side of macro rule");
}

export function undelimitedBody(span: Span): Diagnostic {
  return error(span, "macro rhs must be delimited");
}

export function expectedInRules(span: Span, expected: string, found: string): Diagnostic {
  return error(span, `expected \`${expected}\`, found ${found}`).label(span, `expected \`${expected}\``);
}

export interface Follower {
  readonly span: Span;
  readonly text: string;
  /** Whether nothing else could come next. */
  readonly certain: boolean;
}

export function forbiddenFollower(
  fragment: { readonly span: Span; readonly name: string; readonly specifier: string },
  next: Follower,
  allowed: readonly string[],
): Diagnostic {
  const { name, specifier } = fragment;
  const verb = next.certain ? "is" : "may be";
  const message = `\`$${name}:${specifier}\` ${verb} followed by \`${next.text}\`, which is not allowed for \`${specifier}\` fragments`;
  const diagnostic = error(next.span, message).label(next.span, `not allowed after \`${specifier}\` fragments`);
  if (specifier === "pat" && next.text === "|") {
    const edits = [edit(fragment.span, `$${name}:pat_param`)];
    diagnostic.suggest("try a `pat_param` fragment specifier instead", edits, "MaybeIncorrect", "inline");
  }
  return diagnostic.note(`allowed there are: ${listNames(allowed, "or")}`);
}
