import { NO_SPAN } from "../source/span.js";
import { Diagnostic, error, warning } from "./diagnostic.js";
import { plural } from "./text.js";

const MAX_CODES_LISTED = 9;

function failureNote(message: string): Diagnostic {
  return new Diagnostic("failure-note", message, NO_SPAN, undefined);
}

function explanations(errors: readonly Diagnostic[]): Diagnostic[] {
  const codes = [...new Set(errors.flatMap(({ code }) => code ?? []))].sort();
  if (codes.length === 0) return [];
  if (codes.length === 1)
    return [failureNote(`For more information about this error, try \`rustc --explain ${codes[0]}\`.`)];
  const listed = codes.slice(0, MAX_CODES_LISTED).join(", ") + (codes.length > MAX_CODES_LISTED ? "..." : ".");
  return [
    failureNote(`Some errors have detailed explanations: ${listed}`),
    failureNote(`For more information about an error, try \`rustc --explain ${codes[0]}\`.`),
  ];
}

/** The lines with which rustc ends: the counts, and where to read more. */
export function summarize(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ level }) => level === "error").length;
  const warnings = diagnostics.filter(({ level }) => level === "warning").length;
  const counts = [];
  if (errors > 0) counts.push(`aborting due to ${errors} previous error${plural(errors)}`);
  if (warnings > 0) counts.push(`${warnings} warning${plural(warnings)} emitted`);
  if (counts.length === 0) return [];
  return [(errors > 0 ? error : warning)(NO_SPAN, counts.join("; ")), ...explanations(diagnostics)];
}
