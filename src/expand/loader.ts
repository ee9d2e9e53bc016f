import type { CrateSpec } from "../session/crate-spec.js";
import { Abort, type Session } from "../session/session.js";
import type { SourceFile } from "../source/file.js";
import { addFile } from "../source/source-map.js";
import type { Span } from "../source/span.js";
import type { SourceCrate } from "../syntax/ast.js";
import { parseFile } from "../syntax/parse.js";
import { unreadableFile } from "./errors/files.js";

/** `#[path]` and `include!` can name one file again and again, so a small project can be a vast crate. */
const MAX_FILES = 20_000;
const MAX_MEGABYTES = 96;

/** Reads the files of one crate. A file that cannot be read or parsed ends the check, as it does in rustc. */
export class Loader {
  private files = 0;
  private characters = 0;

  constructor(
    private readonly session: Session,
    private readonly spec: CrateSpec,
    private readonly external: boolean,
  ) {}

  /** `span` is what names the file. */
  read(path: string, span: Span): SourceFile {
    const result = this.session.files.read(path);
    if (!("text" in result)) this.fail(span, path, result.reason);
    this.characters += result.text.length;
    if (++this.files > MAX_FILES || this.characters > MAX_MEGABYTES * 2 ** 20) {
      this.fail(span, path, `a crate may load at most ${MAX_FILES} files and ${MAX_MEGABYTES} MiB`);
    }
    return addFile(path, result.text, this.spec.edition, this.external);
  }

  private fail(span: Span, path: string, reason: string): never {
    this.session.emit(unreadableFile(span, path, reason));
    throw new Abort();
  }

  parse(path: string, span: Span): SourceCrate | undefined {
    return parseFile(this.read(path, span), this.session, { deferBodies: this.external });
  }
}
