/** The run cannot start as asked: a bad option, configuration or backlog. The program exits with status 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** A mistake in one test file. It fails that file's cases and no others. */
export class TestFileError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether the operating system raised this error, as opposed to a bug in the runner. */
export function isSystemError(error: unknown): error is Error & { code?: string } {
  return error instanceof Error && "syscall" in error;
}
