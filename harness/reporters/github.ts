import { randomBytes } from "node:crypto";
import type { Report } from "../run/report.js";
import type { Differ } from "./diff.js";
import { describeFailure, pathOfCase } from "./failure-text.js";

/** Workflow commands by which GitHub Actions marks each failure and warning at its line. */
export function formatGithub({ cases, root }: Report, differ: Differ): string {
  const commands = cases.flatMap(({ name, failures, warnings }) => {
    const file = pathOfCase(root, name);
    const errors = failures.map((failure) => {
      const line = failure.kind === "snapshot" ? undefined : failure.line;
      const text = describeFailure(
        failure.kind === "snapshot" ? failure : { ...failure, line: undefined },
        file,
        differ,
      );
      return command("error", { file, line: String(line ?? 1), title: name }, text.join("\n"));
    });
    return [
      ...errors,
      ...warnings.map(({ line, message }) => command("warning", { file, line: String(line) }, message)),
    ];
  });
  return [...new Set(commands)].join("");
}

/** Wraps output that quotes tests and checkers, so that GitHub takes none of its lines for a command. */
export function withoutCommands(text: string): string {
  const token = randomBytes(16).toString("hex");
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}

function command(level: string, properties: Record<string, string>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${value.replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${pairs.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
