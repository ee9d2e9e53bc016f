import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";
import type { Session, Skipped } from "../../src/session/session.js";
import type { Edition } from "../../src/source/file.js";
import { addFile, resetSources } from "../../src/source/source-map.js";
import { createParser, type ParserOptions, parseFile, tokenize } from "../../src/syntax/parse.js";
import { emitPostponed } from "../../src/syntax/passes/index.js";

/** A session that only collects. */
export function collectingSession() {
  const diagnostics: Diagnostic[] = [];
  const skipped: Skipped[] = [];
  const session: Session = {
    files: { read: () => ({ missing: true, reason: "no files" }), exists: () => false },
    features: new Set(),
    extraHelp: false,
    get errorCount() {
      return diagnostics.length;
    },
    emit: (diagnostic) => diagnostics.push(diagnostic),
    lint: (_name, _node, diagnostic) => diagnostics.push(diagnostic),
    lintLevel: () => "warn",
    quietly(work) {
      const count = diagnostics.length;
      try {
        return work();
      } finally {
        diagnostics.length = count;
      }
    },
    checked: () => undefined,
    skip: (site) => skipped.push(site),
  };
  return { session, diagnostics, skipped };
}

export function parse(text: string, edition: Edition = 2024, options?: ParserOptions) {
  resetSources();
  const { session, diagnostics, skipped } = collectingSession();
  const crate = parseFile(addFile("main.rs", text, edition), session, options);
  emitPostponed(session);
  return { crate, session, skipped, messages: diagnostics.map(({ message }) => message) };
}

export function lex(text: string, edition: Edition = 2024) {
  resetSources();
  const { session, diagnostics } = collectingSession();
  const trees = tokenize(addFile("main.rs", text, edition), session);
  return { trees, session, messages: diagnostics.map(({ message }) => message) };
}

export function parserFor(text: string) {
  const { trees, session } = lex(text);
  return createParser(trees, session);
}
