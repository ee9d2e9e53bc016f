// `npm test`. With arguments it is `matchbook` on this repository; without, it runs the vitest tests and every suite.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

const root = fileURLToPath(new URL("..", import.meta.url));
const MATCHBOOK = join(root, "dist", "matchbook.js");
const VITEST = join(root, "node_modules", "vitest", "vitest.mjs");
const INTERRUPTED = 130;

/**
 * @param {string[]} args
 * @returns {Promise<number>} the exit status
 */
async function node(...args) {
  const { exitCode } = await execa(process.execPath, args, { cwd: root, stdio: "inherit", reject: false });
  return exitCode ?? INTERRUPTED;
}

/**
 * @param {string} file
 * @returns {unknown} the report, or nothing if the run ended before writing it
 */
function readReport(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/**
 * The last line counts both kinds of test, so that it never says "0 failed" after a failure.
 * @param {string} scratch a folder for the reports
 * @returns {Promise<number>} the exit status
 */
async function testEverything(scratch) {
  const [unitFile, suiteFile] = [join(scratch, "vitest.json"), join(scratch, "suites.json")];
  const unitStatus = await node(
    VITEST,
    "run",
    "--reporter=default",
    "--reporter=json",
    `--outputFile.json=${unitFile}`,
  );
  if (unitStatus === INTERRUPTED) return INTERRUPTED;
  const suiteStatus = await node(MATCHBOOK, "--json", suiteFile);
  if (suiteStatus === INTERRUPTED) return INTERRUPTED;

  const units = readReport(unitFile)?.testResults.flatMap((file) => file.assertionResults) ?? [];
  const cases = readReport(suiteFile)?.cases ?? [];
  const counted = (results, wanted) => results.filter(({ status }) => status === wanted).length;
  // A test file that does not load, or a run that does not start, fails without a failing test.
  const failures = (results, status) => Math.max(counted(results, "failed"), Math.min(status, 1));
  const all = [...units, ...cases];
  const [passed, failed] = [counted(all, "passed"), failures(units, unitStatus) + failures(cases, suiteStatus)];
  console.log(`\nvitest and the suites together:`);
  console.log(`${passed} passed, ${failed} failed, ${all.length - passed - counted(all, "failed")} skipped`);
  return Math.max(unitStatus, suiteStatus);
}

// Ctrl-C reaches the child too, and it must be left to clean up.
process.on("SIGINT", () => {});

const args = process.argv.slice(2);
process.exitCode = await node(join(root, "scripts", "build.js"));
if (process.exitCode === 0 && args.length > 0) {
  process.exitCode = await node(MATCHBOOK, ...args);
} else if (process.exitCode === 0) {
  const scratch = mkdtempSync(join(tmpdir(), "matchbook-test-"));
  process.exitCode = await testEverything(scratch).finally(() => rmSync(scratch, { recursive: true }));
}
