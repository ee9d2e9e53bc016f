import type { OutputPattern } from "../cases/settings.js";
import type { Differences } from "../output/differences.js";
import type { Message } from "../output/messages.js";
import type { Job } from "./job.js";
import type { CheckFailure } from "./result.js";

/** Checks `error-pattern`, `regex-error-pattern` and `forbid-output` against the output as it was printed. */
export function checkPatterns(
  job: Job,
  output: string,
  messages: readonly Message[],
  excused: Differences,
): CheckFailure[] {
  return job.settings.patterns.flatMap((pattern) => {
    const message = findProblem(job, pattern, output, messages, excused);
    return message ? [{ kind: "pattern", line: pattern.line, message }] : [];
  });
}

function findProblem(
  job: Job,
  pattern: OutputPattern,
  output: string,
  messages: readonly Message[],
  excused: Differences,
): string | undefined {
  const { directive, text, regex } = pattern;
  const occursIn = (haystack: string): boolean => (regex ? haystack.search(regex) !== -1 : haystack.includes(text));
  if (directive === "forbid-output") {
    const isKnown = excused.unexpected.some((diagnostic) => occursIn(diagnostic.text));
    return occursIn(output) && !isKnown ? `the output contains the forbidden text \`${text.trim()}\`` : undefined;
  }
  if (!occursIn(output)) {
    const isKnown = excused.missing.some((diagnostic) => occursIn(diagnostic.text));
    return isKnown ? undefined : `the output does not ${regex ? "match" : "contain"} \`${text}\``;
  }
  if (regex || job.settings.has("known-bug")) return undefined;
  const message = messages.find((candidate) => candidate.kind !== "RAW" && occursIn(candidate.text));
  return message && `\`${text}\` is part of a diagnostic, so write it as a \`//~ ${message.kind}\` annotation`;
}
