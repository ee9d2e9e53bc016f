import type { CrateSpec } from "../session/crate-spec.js";
import { Abort, type Session } from "../session/session.js";
import type { SourceFile } from "../source/file.js";
import { addFile } from "../source/source-map.js";
import type { Span } from "../source/span.js";
import type { SourceCrate } from "../syntax/ast.js";
import { parseFile } from "../syntax/parse.js";
import { unreadableFile } from "./errors/files.js";

/** Reads the files of one crate. A file that cannot be read or parsed ends the check, as it does in rustc. */
export class Loader {
  constructor(
    private readonly session: Session,
    private readonly spec: CrateSpec,
    private readonly external: boolean,
  ) {}

  /** `span` is what names the file. */
  read(path: string, span: Span): SourceFile {
    const result = this.session.files.read(path);
    if ("text" in result) return addFile(path, result.text, this.spec.edition, this.external);
    this.session.emit(unreadableFile(span, path, result.reason));
    throw new Abort();
  }

  parse(path: string, span: Span): SourceCrate | undefined {
    return parseFile(this.read(path, span), this.session, { deferBodies: this.external });
  }
}
