// Fails if an import runs against the order of the phases, or if the checker's core touches Node.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globbySync } from "globby";

/** A folder may import from itself and from those before it. */
const PHASES =
  "usefulness stdlib source diagnostics session syntax expand project resolve types infer consts patterns matches flow driver index.ts cli".split(
    " ",
  );
const STANDALONE = ["usefulness", "stdlib"];
/** The harness knows the checker only as a command line. */
const HARNESS_ENTRY = "src/cli/command.js";

function phaseOf(path: string): string {
  return path.split("/")[1];
}

function problemWith(file: string, specifier: string): string | undefined {
  const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
  if (file.startsWith("harness/")) {
    return target.startsWith("src/") && target !== HARNESS_ENTRY
      ? `the harness may use only ${HARNESS_ENTRY}`
      : undefined;
  }
  const phase = phaseOf(file);
  if (!PHASES.includes(phase)) return "its folder is not in the list of phases";
  if (target.startsWith("node:")) return phase === "cli" ? undefined : "only src/cli may use Node";
  if (/^(harness|scripts|tests)\//.test(target)) return "the checker may not import from outside src/";
  if (!target.startsWith("src/") || phaseOf(target) === phase) return undefined;
  if (STANDALONE.includes(phase)) return `${phase} imports no other folder`;
  return PHASES.indexOf(phaseOf(target)) > PHASES.indexOf(phase)
    ? `${phaseOf(target)} comes after ${phase}`
    : undefined;
}

const files = globbySync(["src/**/*.{ts,cts}", "harness/**/*.ts"]);
const problems = files.flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(/\b(?:from |import ?\(?|require\()"([^"\s]+)"/g)].flatMap(([, specifier]) => {
    const problem = problemWith(file, specifier);
    return problem === undefined ? [] : [`${file} imports ${specifier}: ${problem}`];
  }),
);
console.log(problems.length > 0 ? problems.join("\n") : `Imports run one way in ${files.length} files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
