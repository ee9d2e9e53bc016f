/** The macros that give a literal. They may be nested in each other and in `include!`, and are then evaluated first. */
import { sourceCallSite } from "../../source/hygiene.js";
import { fileOf } from "../../source/source-map.js";
import { lo } from "../../source/span.js";
import type { MacroCall } from "../../syntax/ast.js";
import { charValue, intValue, litOf, stringValue } from "../../syntax/literals.js";
import { printTokens } from "../../syntax/print/tokens.js";
import { isBoolLiteral } from "../../syntax/starts.js";
import { isGroup, type LiteralToken, type Token } from "../../syntax/token.js";
import { splitAtCommas, withoutFragments } from "../tokens.js";

function literalText(token: LiteralToken): string | undefined {
  const lit = litOf(token);
  switch (lit.kind) {
    case "str":
      return stringValue(lit);
    case "char":
      return String.fromCodePoint(charValue(lit));
    case "int":
      return String(intValue(lit));
    case "float":
      return lit.text.replaceAll("_", "");
    default:
      return undefined;
  }
}

/** The text of a literal, or of a call of one of these macros. Undefined for anything else, such as `env!`. */
export function textOf(argument: readonly Token[], outermost: MacroCall): string | undefined {
  const tokens = withoutFragments(argument);
  const last = tokens.at(-1);
  if (last === undefined) return undefined;
  if (isGroup(last)) {
    const [name, bang] = tokens.slice(-3);
    return bang?.kind === "!" ? textOfCall(name.text, last.trees, outermost) : undefined;
  }
  const text = last.kind === "literal" ? literalText(last) : isBoolLiteral(last) ? last.text : undefined;
  if (text === undefined || tokens.length === 1) return text;
  return tokens.length === 2 && tokens[0].kind === "-" ? `-${text}` : undefined;
}

export function textOfCall(name: string, args: readonly Token[], outermost: MacroCall): string | undefined {
  if (name === "stringify") return printTokens(args);
  if (name === "concat") {
    const parts = splitAtCommas(args).map((argument) => textOf(argument, outermost));
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  const site = sourceCallSite(outermost.span);
  const file = fileOf(site);
  if (file === undefined) return undefined;
  if (name === "line") return String(file.lineOf(lo(site)));
  if (name === "column") return String(file.locate(lo(site)).column + 1);
  return name === "file" ? file.name : undefined;
}
