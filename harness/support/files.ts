import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

/** Decodes a file as editors save it: UTF-8, or UTF-16 with its mark. The mark is dropped and CRLF becomes LF. */
export function decodeText(bytes: Buffer): string {
  const utf16 = utf16Encoding(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : bytes.toString("utf8");
  return (text.startsWith("\uFEFF") ? text.slice(1) : text).replaceAll("\r\n", "\n");
}

function utf16Encoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
}

export function readText(file: string): string {
  return decodeText(readFileSync(file));
}

export function readTextIfPresent(file: string): string | undefined {
  return exists(file) ? readText(file) : undefined;
}

export function exists(file: string): boolean {
  return existsSync(file);
}

export function isDirectory(file: string): boolean {
  return exists(file) && statSync(file, { throwIfNoEntry: false })?.isDirectory() === true;
}

export function isFile(file: string): boolean {
  return exists(file) && !isDirectory(file);
}

/**
 * Replaces a file in one step, keeping its permissions and any link to it.
 * It is synchronous so that no signal handler can run between the write and the rename.
 */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // A pipe or a device, such as standard output, must not be renamed over.
    writeFileSync(file, content);
    return;
  }
  const target = old ? realpathSync(file) : file;
  const temporary = path.join(path.dirname(target), `.matchbook-${process.pid}.tmp`);
  mkdirSync(path.dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, content);
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Names in reports and backlogs use `/` on every platform. */
export function toSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}

/** The path of `file` inside `folder`, or nothing if it lies elsewhere. */
export function relativeInside(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  const outside = relative === ".." || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
  return outside ? undefined : toSlashes(relative);
}

/** A path for people: relative to the working directory when it lies inside. */
export function displayPath(file: string): string {
  const relative = relativeInside(process.cwd(), file);
  return relative === undefined ? toSlashes(file) : relative || ".";
}
