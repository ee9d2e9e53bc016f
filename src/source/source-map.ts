import { type Edition, lastAtMost, type Origin, SourceFile } from "./file.js";
import { expansionOf, resetHygiene } from "./hygiene.js";
import { resetMetavariables } from "./join.js";
import { hi, LIBRARY_START, lo, NO_SPAN, resetSpans, type Span, withHi, withLo } from "./span.js";

/** Files laid end to end, one position apart so that the end of one is not the start of the next. */
class Region {
  readonly files: SourceFile[] = [];
  private readonly starts: number[] = [];

  constructor(private next: number) {}

  add(name: string, text: string, edition: Edition, external: boolean): SourceFile {
    const file = new SourceFile(name, text, this.next, edition, external);
    this.files.push(file);
    this.starts.push(file.start);
    this.next = file.end + 1;
    return file;
  }

  at(position: number): SourceFile | undefined {
    return this.files[lastAtMost(this.starts, position)];
  }
}

const library = new Region(LIBRARY_START);
let current = new Region(1);

/**
 * Starts a check. Checks are synchronous and never overlap, so spans can be plain integers with no owner.
 * Everything but the standard library's files and spans is forgotten.
 */
export function resetSources(): void {
  current = new Region(1);
  resetSpans();
  resetHygiene();
  resetMetavariables();
}

export function addFile(name: string, text: string, edition: Edition, external = false): SourceFile {
  return current.add(name, text, edition, external);
}

/** Adds declarations of the standard library. They stay loaded for every later check. */
export function addLibraryText(text: string, origin: (offset: number) => Origin): SourceFile {
  const file = library.add("<library>", text, 2024, true);
  file.origin = origin;
  return file;
}

/** The files that the current check has read. */
export function loadedFiles(): readonly SourceFile[] {
  return current.files;
}

export function fileOf(span: Span): SourceFile | undefined {
  const position = lo(span);
  return (position >= LIBRARY_START ? library : current).at(position);
}

/** The edition of the crate whose text a span covers; inside a macro, that of the macro's definition. */
export function editionOf(span: Span): Edition {
  const expansion = expansionOf(span);
  return expansion && expansion.defSite !== NO_SPAN ? editionOf(expansion.defSite) : (fileOf(span)?.edition ?? 2024);
}

/** The text of a span, unless rustc could not show it either. */
export function snippet(span: Span): string | undefined {
  const file = fileOf(span);
  return file && !file.origin && hi(span) <= file.end ? file.slice(lo(span), hi(span)) : undefined;
}

export function isMultiline(span: Span): boolean {
  const file = fileOf(span);
  return file !== undefined && file.lineOf(lo(span)) !== file.lineOf(hi(span));
}

/** The white space that opens the line on which a span starts. */
export function indentationOf(span: Span): string {
  const file = fileOf(span);
  return file ? (/^\s*/.exec(file.slice(file.lineStart(file.lineOf(lo(span))), lo(span)))?.[0] ?? "") : "";
}

/** Grows a span to the right over the characters that pass a test. */
export function extendWhile(span: Span, test: (character: string) => boolean): Span {
  const file = fileOf(span);
  let end = hi(span);
  while (file && end < file.end && test(file.text[end - file.start])) end++;
  return withHi(span, end);
}

/** Grows a span to the left over the characters that pass a test. */
export function extendBackWhile(span: Span, test: (character: string) => boolean): Span {
  const file = fileOf(span);
  let start = lo(span);
  while (file && start > file.start && test(file.text[start - file.start - 1])) start--;
  return withLo(span, start);
}
