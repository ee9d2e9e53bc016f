import { CommanderError } from "commander";
import { EXIT } from "./cli/output.js";
import { createProgram } from "./cli/program.js";
import { isSystemError, UsageError } from "./support/errors.js";

const interruption = new AbortController();
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  // The first signal ends the run in good order; a second does not wait for that.
  process.on(name, () => (interruption.signal.aborted ? process.exit(EXIT.interrupted) : interruption.abort()));
}

// A reader such as `head` may leave early. The run goes on, since reports and the exit status are still wanted.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram(interruption.signal).parseAsync();
} catch (error) {
  if (error instanceof UsageError || isSystemError(error)) process.stderr.write(`error: ${error.message}\n`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.misuse;
}
if (interruption.signal.aborted) process.exitCode = EXIT.interrupted;
