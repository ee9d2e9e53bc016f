/** Which tokens may begin each construct. */
import { type FragmentKind, fragmentOf, isKeyword, isPathKeyword, isPlainIdent, type Token } from "./token.js";

// biome-ignore format: a table
const EXPRESSION_KEYWORDS = new Set([
  "async", "do", "box", "break", "continue", "false", "for", "gen", "if", "let", "loop", "match", "move", "return",
  "true", "try", "unsafe", "while", "yield", "safe", "const", "static",
]);
const TYPE_KEYWORDS = new Set(["_", "for", "impl", "fn", "unsafe", "extern", "typeof", "dyn"]);

function isFragment(token: Token, ...kinds: FragmentKind[]): boolean {
  const fragment = fragmentOf(token);
  return fragment !== undefined && kinds.includes(fragment);
}

export function isExprFragment(token: Token): boolean {
  return token.kind === "fragment" && isFragment(token, "expr", "expr_2021", "literal");
}

/** An identifier that a path may hold. */
export function isSegmentIdent(token: Token): boolean {
  return token.kind === "ident" && (isPlainIdent(token) || isPathKeyword(token.text));
}

export function isBoolLiteral(token: Token): boolean {
  return token.kind === "ident" && !token.raw && (token.text === "true" || token.text === "false");
}

export function startsQualifiedPath(token: Token): boolean {
  return token.kind === "<" || token.kind === "<<";
}

export function canBeginPath(token: Token): boolean {
  return isSegmentIdent(token) || token.kind === "::" || startsQualifiedPath(token) || fragmentOf(token) === "path";
}

export function canBeginLiteral(token: Token): boolean {
  if (token.kind !== "fragment") return token.kind === "literal" || token.kind === "-" || isBoolLiteral(token);
  if (!isExprFragment(token)) return false;
  const { trees } = token;
  const last = trees.at(-1);
  return last !== undefined && trees.length === (trees[0].kind === "-" ? 2 : 1) && canBeginLiteral(last);
}

export function canBeginExpr(token: Token): boolean {
  switch (token.kind) {
    case "ident":
      return isSegmentIdent(token) || EXPRESSION_KEYWORDS.has(token.text);
    case "fragment":
      return isFragment(token, "block", "expr", "expr_2021", "literal", "path");
    case "literal":
    case "lifetime":
      return true;
    default:
      return ["(", "{", "[", "!", "-", "*", "|", "||", "&", "&&", "..", "...", "..=", "<", "<<", "::", "#"].includes(
        token.kind,
      );
  }
}

export function canBeginPattern(token: Token, withAlternatives: boolean): boolean {
  switch (token.kind) {
    case "ident":
    case "literal":
      return true;
    case "fragment":
      return isFragment(token, "expr", "expr_2021", "literal", "meta", "pat", "pat_param", "path", "ty");
    case "|":
      return withAlternatives;
    default:
      return ["&", "&&", "(", "[", "-", "..", "...", "..=", "::", "<", "<<"].includes(token.kind);
  }
}

export function canBeginType(token: Token): boolean {
  switch (token.kind) {
    case "ident":
      return isSegmentIdent(token) || TYPE_KEYWORDS.has(token.text);
    case "fragment":
      return isFragment(token, "ty", "path");
    default:
      return ["(", "[", "!", "*", "&", "&&", "?", "lifetime", "<", "<<", "::"].includes(token.kind);
  }
}

export function canBeginConstArg(token: Token): boolean {
  return token.kind === "{" || canBeginLiteral(token) || isFragment(token, "block", "expr", "expr_2021");
}

// biome-ignore format: a table
const ITEM_KEYWORDS = new Set([
  "fn", "enum", "struct", "trait", "extern", "impl", "const", "static", "union", "macro", "mod", "type", "use",
]);

export function canBeginItem(token: Token): boolean {
  return token.kind === "ident" && ITEM_KEYWORDS.has(token.text);
}

/** Whether a macro's matcher should commit to parsing this fragment here. */
export function mayBeginFragment(token: Token, kind: FragmentKind): boolean {
  switch (kind) {
    case "expr_2021":
      return canBeginExpr(token) && !isKeyword(token, "let") && !isKeyword(token, "const");
    case "expr":
      return (canBeginExpr(token) || isKeyword(token, "_")) && !isKeyword(token, "let");
    case "ty":
      return canBeginType(token);
    case "literal":
      return canBeginLiteral(token);
    case "vis":
      return token.kind === "," || token.kind === "ident" || token.kind === "fragment" || canBeginType(token);
    case "block":
      return (
        token.kind === "{" ||
        token.kind === "lifetime" ||
        isFragment(token, "block", "stmt", "expr", "expr_2021", "literal")
      );
    case "path":
    case "meta":
      return (
        token.kind === "::" ||
        token.kind === "ident" ||
        (token.kind === "fragment" && !isFragment(token, "item", "block", "vis"))
      );
    case "pat":
    case "pat_param":
      return canBeginPattern(token, kind === "pat");
    default:
      return ![")", "]", "}", "fragment-end", "eof"].includes(token.kind);
  }
}
