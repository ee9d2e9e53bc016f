import { didYouMean } from "../support/text.js";
import { CONDITION_DIRECTIVES, isConditionDirective } from "./condition-names.js";
import { FIXED_DIRECTIVES, VALUE_DIRECTIVES } from "./directive-names.js";

/** One `//@` line. */
export interface Directive {
  line: number;
  /** The only revision to which it applies, if it names one. */
  revision: string | undefined;
  name: string;
  /** What follows the name and its colon, untrimmed on the left. For a name-only directive this is a remark. */
  value: string;
}

/** Something to say about a line of a test. */
export interface Remark {
  line: number;
  message: string;
}

export interface ParsedDirectives {
  directives: Directive[];
  /** Mistakes that fail the file. */
  errors: Remark[];
  /** Lines that look meaningful but have no effect, which compiletest passes over in silence. */
  warnings: Remark[];
}

const DIRECTIVE = /^\/\/@\s*(?:\[([^\]]*)\]\s*)?([^: ]*)([: ]?)(.*)$/s;
const NEAR_DIRECTIVE = /^(\/\/\s+@|\/\/[/!]@|\/\/(?=\[[\w-]+\]\s*@))\s*(?:\[[^\]]*\]\s*@?\s*)?([\w-]+)/;
const NEAR_ANNOTATION = /\/\/\s+~[\^v|?]*\s*(?:ERROR|WARN|NOTE|HELP)/;
const MAYBE_OF_INTEREST = /\/\/[^\n]*@|\/\/[ \t]+~/;

export function parseDirectives(source: string): ParsedDirectives {
  const parsed: ParsedDirectives = { directives: [], errors: [], warnings: [] };
  if (!MAYBE_OF_INTEREST.test(source)) return parsed;
  source.split("\n").forEach((rawText, index) => {
    if (!rawText.includes("//")) return;
    const text = rawText.trim();
    if (text.startsWith("//@")) parseLine(text, index + 1, parsed);
    else warnOfNearMiss(text, index + 1, parsed.warnings);
  });
  return parsed;
}

function parseLine(text: string, line: number, parsed: ParsedDirectives): void {
  const [, revision, name = "", separator, value = ""] = DIRECTIVE.exec(text) ?? [];
  const directive = { line, revision, name, value };
  const mistake = findMistake(directive, separator === ":");
  if (mistake) {
    parsed.errors.push({ line, message: mistake });
  } else if (VALUE_DIRECTIVES.has(name) && separator !== ":") {
    const intended = `//@${revision ? `[${revision}]` : ""} ${name}: ${value.replace(/^[\s:]+/, "")}`.trim();
    parsed.warnings.push({
      line,
      message: `\`${name}\` has no effect without a colon after it; write \`${intended}\``,
    });
  } else {
    parsed.directives.push(directive);
  }
}

function findMistake({ revision, name, value }: Directive, hasColon: boolean): string | undefined {
  if (name.startsWith("[")) return "the revision in this directive has no closing `]`";
  if (revision?.includes(",")) return `a directive takes one revision, not \`[${revision}]\`; write a line for each`;
  if (name === "") return "`//@` must be followed by the name of a directive";
  if (!isDirectiveName(name)) {
    return `unknown directive \`${name}\`${didYouMean(name, [...FIXED_DIRECTIVES, ...CONDITION_DIRECTIVES])}`;
  }
  if (hasColon) return VALUE_DIRECTIVES.has(name) && value.trim() === "" ? `\`${name}\` needs a value` : undefined;
  const [nextWord] = value.trim().split(/[: ]/);
  return isDirectiveName(nextWord) ? `\`${nextWord}\` must be on a line of its own, not after \`${name}\`` : undefined;
}

function warnOfNearMiss(text: string, line: number, warnings: Remark[]): void {
  const near = NEAR_DIRECTIVE.exec(text);
  if (near && isDirectiveName(near[2])) {
    warnings.push({ line, message: `\`${near[0]}\` is an ordinary comment; a directive starts with \`//@\`` });
  } else if (NEAR_ANNOTATION.test(text) && !text.includes("//~")) {
    warnings.push({ line, message: "`// ~` is an ordinary comment; an annotation starts with `//~`" });
  }
}

function isDirectiveName(name: string): boolean {
  return FIXED_DIRECTIVES.has(name) || isConditionDirective(name);
}

export function directivesFor(directives: readonly Directive[], revision: string | undefined): Directive[] {
  return directives.filter((directive) => directive.revision === undefined || directive.revision === revision);
}
