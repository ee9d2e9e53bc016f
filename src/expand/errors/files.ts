import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, ModItem } from "../../syntax/ast.js";

export function unreadableFile(span: Span, path: string, reason: string): Diagnostic {
  return error(span, `couldn't read \`${path}\`: ${reason}`);
}

export function missingModule({ span, ident: { name } }: ModItem, [flat, nested]: readonly string[]): Diagnostic {
  return error(span, `file not found for module \`${name}\``, "E0583")
    .help(`to create the module \`${name}\`, create file "${flat}" or "${nested}"`)
    .note(`if there is a \`mod ${name}\` elsewhere in the crate already, import it with \`use crate::...\` instead`);
}

export function ambiguousModule({ span, ident }: ModItem, [flat, nested]: readonly string[]): Diagnostic {
  return error(span, `file for module \`${ident.name}\` found at both "${flat}" and "${nested}"`, "E0761").help(
    "delete or rename one of them to remove the ambiguity",
  );
}

export function moduleInBlock({ span, ident }: ModItem, fileExists: boolean): Diagnostic {
  const diagnostic = error(span, "cannot declare a file module inside a block unless it has a path attribute");
  if (fileExists) diagnostic.help(`maybe \`use\` the module \`${ident.name}\` instead of redeclaring it`, span);
  return diagnostic.note("file modules are usually placed outside of blocks, at the top level of the file");
}

export function nonAsciiModule({ name, span }: Ident): Diagnostic {
  return error(span, `trying to load file for module \`${name}\` with non-ascii identifier name`, "E0754").help(
    "consider using the `#[path]` attribute to specify filesystem path",
  );
}

export function circularModules({ span }: ModItem, cycle: readonly string[]): Diagnostic {
  return error(span, `circular modules: ${cycle.join(" -> ")}`);
}
