/** Words the suggestion to import an item, or to name it by its path. */
import { type Diagnostic, type Edit, edit, multiSpan } from "../../diagnostics/diagnostic.js";
import { sourceCallSite } from "../../source/hygiene.js";
import { until } from "../../source/join.js";
import { fromExpansion, lo, type Span, shrinkToLo } from "../../source/span.js";
import type { Item, Path } from "../../syntax/ast.js";
import type { ModuleDef } from "../defs.js";
import { beforeBrace, declarationSpan } from "./describe.js";
import type { Candidate } from "./importable.js";

function sharedNoun(candidates: readonly Candidate[]): string {
  return candidates.every(({ noun }) => noun === candidates[0].noun) ? candidates[0].noun : "item";
}

function pluralOf(noun: string): string {
  return noun.endsWith("s") ? `${noun}es` : `${noun}s`;
}

function noteInaccessible(diagnostic: Diagnostic, candidates: readonly Candidate[], inPattern: boolean): void {
  const lead = inPattern ? "you might have meant to match on " : "";
  const spanOf = ({ def }: Candidate): Span => beforeBrace(declarationSpan(def));
  if (candidates.length === 1) {
    const [only] = candidates;
    const message = `${lead}${only.noun} \`${only.path}\`${inPattern ? ", which" : ""} exists but is inaccessible`;
    diagnostic.note(message, multiSpan(spanOf(only), [{ span: spanOf(only), text: "not accessible" }]));
    return;
  }
  const labels = candidates.map((candidate) => ({
    span: spanOf(candidate),
    text: `\`${candidate.path}\`: not accessible`,
  }));
  const message = `${lead}these ${pluralOf(sharedNoun(candidates))} exist but are inaccessible`;
  diagnostic.note(message, multiSpan(candidates.map(spanOf), labels));
}

/** An item's start, its attributes included. */
function startOf(item: Item): Span {
  const outer = item.attrs.filter(({ inner, span }) => !inner && !fromExpansion(span) && lo(span) < lo(item.span));
  return shrinkToLo(sourceCallSite(outer[0]?.span ?? item.span));
}

/** Where a module's items begin, those that `cfg` or a macro has removed included. None if a macro wrote it. */
export function topOf({ syntax }: ModuleDef): Span | undefined {
  return syntax && !fromExpansion(syntax.innerSpan) ? shrinkToLo(syntax.innerSpan) : undefined;
}

/** Before the module's first `use`; or else at its top, with a blank line after. */
export function importEdit(module: ModuleDef, path: string): Edit[] {
  const first = module.syntax?.items.find((item) => item.kind === "use-item" && !fromExpansion(item.span));
  const place = first ? startOf(first) : topOf(module);
  return place === undefined ? [] : [edit(place, `use ${path};\n${first ? "" : "\n"}`)];
}

/** `end` is the number of segments up to and including the name to import. */
export function suggestImports(
  diagnostic: Diagnostic,
  candidates: readonly Candidate[],
  module: ModuleDef,
  { path, end, instead }: { path: Path; end: number; instead: boolean },
): void {
  const usable = candidates.filter(({ accessible }) => accessible);
  if (usable.length === 0) {
    if (candidates.length > 0) noteInaccessible(diagnostic, candidates, false);
    return;
  }
  const what = usable.length === 1 ? `this ${usable[0].noun}` : `one of these ${pluralOf(sharedNoun(usable))}`;
  const edits = usable.map((candidate) => importEdit(module, candidate.path));
  const message = `consider importing ${what}${instead ? " instead" : ""}`;
  if (edits[0].length === 0) {
    diagnostic.help([`${message}:`, ...usable.map((candidate) => candidate.path)].join("\n"));
    return;
  }
  diagnostic.suggestAny(message, edits, "MaybeIncorrect", "verbose");
  const [first, last] = [path.segments[0].ident, path.segments[end - 1].ident];
  if ((end === 1 && !path.global) || fromExpansion(first.span) || fromExpansion(last.span)) return;
  const prefix = edit(until(path.span, last.span), "");
  diagnostic.suggest(`if you import \`${last.name}\`, refer to it directly`, [prefix], "Unspecified", "verbose");
}

/** For a variable in a pattern that has the name of a constant or variant elsewhere. */
export function suggestFullPaths(diagnostic: Diagnostic, candidates: readonly Candidate[], span: Span): void {
  const usable = candidates.filter(({ accessible }) => accessible);
  if (usable.length === 0) {
    noteInaccessible(diagnostic, candidates, true);
    return;
  }
  const what = usable.length === 1 ? `${usable[0].noun} \`${usable[0].path}\`` : pluralOf(sharedNoun(usable));
  const edits = usable.map(({ path }) => [edit(span, path)]);
  diagnostic.suggestAny(
    `if you meant to match on ${what}, use the full path in the pattern`,
    edits,
    "MaybeIncorrect",
    "verbose",
  );
}
