import { edit } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import { hi, lo, type Span, shrinkToHi, withHi, withLo } from "../../source/span.js";
import type { Attribute, Item } from "../ast.js";
import { isKeyword, type Token } from "../token.js";
import { after, describeToken, expectedFound, expectedHere, type Problem, problem, remove } from "./problem.js";

export function expectedItem(token: Token, next: Token): Problem {
  const error = expectedFound("item", token);
  if (isKeyword(token, "let")) {
    error.labelled("`let` cannot be used for global variables");
    if (isKeyword(next, "mut")) error.help("consider using `static` and a `Mutex` instead of `let mut`");
    else error.hint("consider using `static` or `const` instead of `let`", [edit(token.span, "static")], "short");
  } else error.labelled("expected item");
  return error.note(
    "for a full list of items that can appear in modules, see <https://doc.rust-lang.org/reference/items.html>",
  );
}

const BRACED_ITEMS: Partial<Record<Item["kind"], string>> = {
  "struct-item": "braced struct",
  "enum-item": "enum",
  "trait-item": "trait",
  "union-item": "union",
  "fn-item": "function",
};

export function semicolonAfterItem(span: Span, previous: Item | undefined): Problem {
  const error = problem(span, "expected item, found `;`");
  const name = previous && BRACED_ITEMS[previous.kind];
  if (name) error.help(`${name} declarations are not followed by a semicolon`);
  return error.repair("remove this semicolon", [remove(span)]);
}

export function attributesWithoutItem(attr: Attribute): Problem {
  if (!attr.docComment) return problem(attr.span, "expected item after attributes");
  return problem(attr.span, "expected item after doc comment").labelled("this doc comment doesn't document anything");
}

export function visibilityWithoutItem(span: Span): Problem {
  const text = snippet(span) ?? "pub";
  return problem(span, `visibility \`${text}\` is not followed by an item`)
    .labelled("the visibility")
    .help(`you likely meant to define an item, e.g., \`${text} fn foo() {}\``);
}

export function wrongRestriction(path: Span): Problem {
  const text = snippet(path);
  return problem(path, "incorrect visibility restriction", "E0704")
    .help(
      "some possible visibility restrictions are:\n" +
        "`pub(crate)`: visible only on the current crate\n" +
        "`pub(super)`: visible only in the current module's parent\n" +
        "`pub(in path::to::module)`: visible only on the specified path",
    )
    .repair(`make this visible only to module \`${text}\` with \`in\``, [edit(path, `in ${text}`)]);
}

export function asyncIn2015(span: Span): Problem {
  return problem(span, "`async fn` is not permitted in Rust 2015", "E0670")
    .labelled("to use `async fn`, switch to Rust 2018 or later")
    .help("pass `--edition 2024` to `rustc`")
    .note("for more on editions, read https://doc.rust-lang.org/edition-guide");
}

export function wrongReturnArrow(span: Span): Problem {
  return problem(span, "return types are denoted using `->`").repair("use `->` instead", [edit(span, "->")]);
}

export function labelFunction(error: Problem, name: Span): void {
  error.label(name, "while parsing this `fn`");
}

export function labelItem(error: Problem, name: Span, what: string): Problem {
  return error.label(name, `while parsing this ${what}`);
}

export function labelItemList(error: Problem, open: Span, close: Span): Problem {
  return error.label(open, "while parsing this item list starting here").label(close, "the item list ends here");
}

export function nonItem(token: Token, open: Span, close: Span): Problem {
  const error = problem(token.span, "non-item in item list")
    .label(open, "item list starts here")
    .labelled("non-item starts here")
    .label(close, "item list ends here");
  return token.kind === ";" ? error.hint("consider removing this semicolon", [remove(token.span)], "inline") : error;
}

export function expectedTrait(span: Span): Problem {
  return problem(span, "expected a trait, found type");
}

export function semicolonBetweenFields(span: Span, owner: string): Problem {
  return problem(span, `${owner} fields are separated by \`,\``).repair(
    "replace `;` with `,`",
    [edit(span, ",")],
    "short",
  );
}

export function missingFieldComma(token: Token, previous: Span, fieldFollows: boolean): Problem {
  const error = problem(shrinkToHi(previous), `expected \`,\`, or \`}\`, found ${describeToken(token)}`);
  return fieldFollows ? error.repair("try adding a comma", [after(previous, ",")], "inline") : error;
}

export function expectedStructBody(token: Token): Problem {
  return expectedHere("`where`, `{`, `(`, or `;` after struct name", token);
}

export function missingType(name: Span, keyword: string, colon: boolean): Problem {
  const error = problem(shrinkToHi(name), `missing type for \`${keyword}\` item`);
  return error.suggest(
    "provide a type for the item",
    [after(name, colon ? " <type>" : ": <type>")],
    "HasPlaceholders",
    "verbose",
  );
}

export function mutableConst(keyword: Span, mutable: Span): Problem {
  return problem(mutable, "const globals cannot be mutable")
    .labelled("cannot be mutable")
    .hint("you might want to declare a static instead", [edit(keyword, "static")]);
}

export function macroWithoutSemicolon(args: Span): Problem {
  const braces = [edit(withHi(args, lo(args) + 1), "{"), edit(withLo(args, hi(args) - 1), "}")];
  return problem(args, "macros that expand to items must be delimited with braces or followed by a semicolon")
    .hint("change the delimiters to curly braces", braces)
    .hint("add a semicolon", [after(args, ";")]);
}

export function trailingDocComment(span: Span): Problem {
  return problem(span, "found a documentation comment that doesn't document anything", "E0584")
    .labelled("this doc comment doesn't document anything")
    .help("doc comments must come before what they document, if a comment was intended use `//`");
}
