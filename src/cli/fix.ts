import { applyFixes } from "../diagnostics/apply.js";
import { Diagnostic } from "../diagnostics/diagnostic.js";
import { plural } from "../diagnostics/text.js";
import type { Outcome } from "../driver/check.js";
import { NO_SPAN } from "../source/span.js";
import { UsageError } from "./arguments.js";
import { type Disk, reasonOf, STANDARD_INPUT } from "./disk.js";
import type { Printer } from "./printer.js";

/** A fix can uncover errors that the first one hid, so the crate is checked again, up to this many times. */
const MAX_ROUNDS = 8;

function save(disk: Disk, path: string, text: string): void {
  if (path === STANDARD_INPUT) throw new UsageError("`--fix` needs a file: it cannot rewrite standard input");
  try {
    disk.replace(path, text);
  } catch (thrown) {
    throw new UsageError(`couldn't write \`${path}\`: ${reasonOf(thrown)}`);
  }
}

/** Mends what can be mended, and returns the check of the result. */
export function checkAndFix(check: () => Outcome, disk: Disk, printer: Printer): Outcome {
  const changed = new Set<string>();
  let total = 0;
  let outcome = check();
  for (let round = 0; round < MAX_ROUNDS && !outcome.outOfStack; round++) {
    const { files, count } = applyFixes(outcome.diagnostics);
    if (count === 0) break;
    for (const [path, text] of files) {
      save(disk, path, text);
      changed.add(path);
    }
    total += count;
    outcome = check();
  }
  const message = `applied ${total} fix${total === 1 ? "" : "es"} to ${changed.size} file${plural(changed.size)}: ${[...changed].join(", ")}`;
  if (total > 0) printer.diagnostic(new Diagnostic("note", message, NO_SPAN, undefined));
  return outcome;
}
