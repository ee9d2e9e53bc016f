import { isUtf8 } from "node:buffer";
import {
  chmodSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import type { ProjectFiles } from "../project/files.js";
import type { ReadResult } from "../session/files.js";

/** The name under which rustc reports what it read from `-`. */
export const STANDARD_INPUT = "<anon>";

export const MAX_FILE_MEGABYTES = 64;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "No such file or directory (os error 2)",
  EACCES: "Permission denied (os error 13)",
  ENOTDIR: "Not a directory (os error 20)",
  EISDIR: "Is a directory (os error 21)",
};

export function reasonOf(thrown: unknown): string {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

function looksLikeUtf16(bytes: Buffer): boolean {
  const mark = bytes.toString("hex", 0, 2);
  return (
    mark === "fffe" ||
    mark === "feff" ||
    (bytes.length > 3 && [0, 1].some((at) => bytes[at] === 0 && bytes[at + 2] === 0))
  );
}

function whyNotUtf8(bytes: Buffer): string {
  const repaired = Buffer.from(bytes.toString());
  let at = 0;
  while (bytes[at] === repaired[at]) at++;
  const line = bytes.toString("latin1", 0, at).split("\n").length;
  return `byte \`${bytes[at] ?? bytes.at(-1)}\` on line ${line} is not valid utf-8`;
}

function decode(bytes: Buffer): ReadResult {
  const cause = looksLikeUtf16(bytes)
    ? "it is UTF-16; save it as UTF-8"
    : isUtf8(bytes)
      ? undefined
      : whyNotUtf8(bytes);
  return cause === undefined
    ? { text: bytes.toString() }
    : { missing: false, reason: `stream did not contain valid UTF-8: ${cause}` };
}

export interface DiskHost {
  standardInput(): Buffer;
  /** Is told the size of each file that is read. */
  onRead?(bytes: number): void;
}

/** The real file system, seen from a working folder. */
export class Disk implements ProjectFiles {
  constructor(
    readonly folder: string,
    private readonly host: DiskHost,
  ) {}

  read(path: string): ReadResult {
    try {
      if (path === STANDARD_INPUT) return this.take(this.host.standardInput());
      const absolute = resolve(this.folder, path);
      const stats = statSync(absolute);
      if (stats.isCharacterDevice() && !absolute.endsWith("null"))
        return { missing: false, reason: "it is a device, not a file" };
      if (stats.size > MAX_FILE_MEGABYTES * 2 ** 20) {
        return { missing: false, reason: `it is larger than the limit of ${MAX_FILE_MEGABYTES} MiB` };
      }
      return this.take(readFileSync(absolute));
    } catch (thrown) {
      return { missing: (thrown as NodeJS.ErrnoException).code === "ENOENT", reason: reasonOf(thrown) };
    }
  }

  exists(path: string): boolean {
    return this.stat(path) !== undefined;
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.isDirectory() ?? false;
  }

  list(folder: string): string[] {
    try {
      return readdirSync(resolve(this.folder, folder)).sort();
    } catch {
      return [];
    }
  }

  /** Replaces a file in one step, so that an interruption leaves the old text or the new. Links and modes survive. */
  replace(path: string, text: string): void {
    const target = realpathSync(resolve(this.folder, path));
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, text, { flag: "wx" });
      chmodSync(draft, statSync(target).mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  private take(bytes: Buffer): ReadResult {
    this.host.onRead?.(bytes.length);
    return decode(bytes);
  }

  private stat(path: string): Stats | undefined {
    try {
      return statSync(resolve(this.folder, path), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }
}
