import { randomBytes } from "node:crypto";
import { mkdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isDirectory } from "../support/files.js";

/** Where a run's checker writes. Nothing is created until a case needs it, and the built-in checker never does. */
export class BuildFolder {
  readonly path: string;
  private isCreated = false;

  /** `kept` is the user's folder. Its own files are safe, because cases build in a folder inside it. */
  constructor(
    private readonly kept: string | undefined,
    readonly isUsed: boolean,
  ) {
    this.path = kept
      ? path.resolve(kept, "matchbook")
      : path.join(realpathSync(tmpdir()), `matchbook-${randomBytes(6).toString("hex")}`);
  }

  folderFor(stem: string, testPath: string): string {
    // With `a/foo.rs` beside `a/foo/x.rs`, one case's folder would hold the other's.
    const wouldNest = this.isUsed && isDirectory(testPath.slice(0, -".rs".length));
    return path.join(this.path, wouldNest ? `${stem}.rs` : stem);
  }

  /** Makes `folder` an empty folder. */
  prepare(folder: string): void {
    if (!this.isUsed) return;
    if (!this.isCreated) mkdirSync(this.path, { recursive: true, mode: 0o700 });
    this.isCreated = true;
    if (this.kept) rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }

  /** Removes a case's folder, or without an argument the whole, unless the user asked to keep it. */
  release(folder: string = this.path): void {
    if (this.isCreated && !this.kept) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
