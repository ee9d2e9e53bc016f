import { unusedRevisions } from "./revisions.js";
import type { TestFile } from "./test-case.js";

/** What may follow the stem and the revision in a snapshot's name. */
const ENDING = /^(?:(?:next-solver|polonius)\.)?(?:(?:run\.)?std(?:err|out)|(?:16|32|64)bit\.stderr|fixed)$/;

/** The snapshots that no case would read, on any platform or in any compare mode. */
export function findStrays(snapshots: readonly string[], tests: readonly TestFile[]): string[] {
  const byStem = new Map(tests.map((test) => [test.file.slice(0, -".rs".length), test]));
  return snapshots.filter((snapshot) => {
    // A stem may itself hold dots, so each dot is tried as its end.
    for (let dot = snapshot.indexOf("."); dot !== -1; dot = snapshot.indexOf(".", dot + 1)) {
      const test = byStem.get(snapshot.slice(0, dot));
      if (test && claims(test, snapshot.slice(dot + 1))) return false;
    }
    return true;
  });
}

function claims(test: TestFile, rest: string): boolean {
  const unused = unusedRevisions(test);
  // With a mistake in the directives there is no telling which revisions were meant.
  const isUncertain = test.errors.length > 0 || test.warnings.length > 0;
  if (isUncertain || unused.includes("*")) return true;
  if (test.revisions.length === 0 && ENDING.test(rest)) return true;
  return [...test.revisions, ...unused].some(
    (revision) => rest.startsWith(`${revision}.`) && ENDING.test(rest.slice(revision.length + 1)),
  );
}
