/** Three built-in attributes once took any input. rustc still lets the wrong forms through, with a lint. */
import { type Diagnostic, warning } from "../diagnostics/diagnostic.js";
import { listNames } from "../diagnostics/text.js";
import type { Attribute } from "../syntax/ast.js";

const KIND = 'kind = "dylib|static|..."';
const MODULE = 'wasm_import_module = "..."';
const IMPORT = 'import_name_type = "decorated|noprefix|undecorated"';

function validForms({ name, args, value }: Attribute): string[] | undefined {
  if (name === "inline" && value) return ["inline(always)", "inline(never)", "inline"];
  if (name === "ignore" && args) return ['ignore = "reason"', "ignore"];
  if (name !== "link" || value?.[0]?.text !== '"dl"') return undefined;
  const keys = [[], [IMPORT], [KIND], [KIND, MODULE, IMPORT], [MODULE]];
  return keys.map((more) => `link(${['name = "..."', ...more].join(", ")})`);
}

export function illFormedAttribute(attribute: Attribute): Diagnostic | undefined {
  const forms = validForms(attribute)?.map((form) => `\`#[${form}]\``);
  return forms && warning(attribute.span, `valid forms for the attribute are ${listNames(forms, "and", true)}`);
}
