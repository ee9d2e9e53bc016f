import path from "node:path";
import { messageOf } from "../support/errors.js";
import { readText } from "../support/files.js";
import { type ParsedDirectives, parseDirectives } from "./directives.js";
import { readRevisions } from "./revisions.js";

export interface TestFile extends ParsedDirectives {
  /** Relative to the root, with `/` between folders. */
  file: string;
  path: string;
  source: string;
  revisions: string[];
}

/** One revision of a test file, or the file itself if it has none. */
export interface TestCase extends TestFile {
  /** `dir/file.rs`, then `#revision` if there is one. */
  name: string;
  revision: string | undefined;
}

export function loadTestFile(root: string, file: string): TestFile {
  const location = { file, path: path.join(root, file) };
  let source: string;
  try {
    source = readText(location.path);
  } catch (error) {
    const errors = [{ line: 1, message: `cannot read the test: ${messageOf(error)}` }];
    return { ...location, source: "", revisions: [], directives: [], errors, warnings: [] };
  }
  const parsed = parseDirectives(source);
  return { ...location, source, revisions: readRevisions(parsed), ...parsed };
}

export function casesOf(test: TestFile): TestCase[] {
  if (test.revisions.length === 0) return [{ ...test, name: test.file, revision: undefined }];
  return test.revisions.map((revision) => ({ ...test, name: `${test.file}#${revision}`, revision }));
}

export function fileOfCase(name: string): string {
  return name.replace(/(?<=\.rs)#[^#/]*$/, "");
}

/** The test's path under the root without `.rs`, then the revision: the start of every snapshot's name. */
export function snapshotStem({ file, revision }: TestCase): string {
  return file.slice(0, -".rs".length) + (revision === undefined ? "" : `.${revision}`);
}
