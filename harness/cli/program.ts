import { Command, Option } from "commander";
import packageJson from "../../package.json" with { type: "json" };
import { COMPARE_MODES, PASS_MODES, type RunOptions } from "../config/options.js";
import { MATCH_LEVELS } from "../output/differences.js";
import { checkReportPaths, deliver, type OutputOptions } from "./output.js";
import { runCommand } from "./run-command.js";

const EXAMPLES = `
Examples:
  matchbook --root ui                          run every test in ui/ with matchcheck
  matchbook --root ui --checker rustc --bless  write the snapshots from rustc
  matchbook --root ui ranges --watch           rerun the cases named "ranges" as they change
  matchbook --root ui --checker ./my-front-end --match codes --html report.html
  matchbook annotate ui/new.rs --checker rustc
  matchbook backlog record --root ui --reason "no borrow checker"
  matchbook merge shard-*.json --junit all.xml

Exit status: 0 if nothing failed, 1 if a case failed, 2 for misuse or if no test is selected.`;

const FILTERS = "parts of case names, or paths of tests and folders";

function addLocation(command: Command): Command {
  return command
    .optionsGroup("Tests and checker:")
    .option("--root <dir>", "the folder of tests")
    .option("--expectations <dir>", "the folder of snapshots (default: beside the tests)")
    .option("--config <file>", "the configuration (default: matchbook.yaml)")
    .option("--checker <checker>", "matchcheck (default), rustc, a configured name or a command line")
    .option("--backlog <file>", "the backlog (default: backlog.<checker>.yaml among the snapshots)");
}

function addSelection(command: Command): Command {
  return command
    .argument("[filters...]", FILTERS)
    .optionsGroup("Selecting:")
    .option("--suite <name>", "only this suite; may be repeated", (name, names: string[] = []) => [...names, name])
    .option("--exact", "filters are whole names")
    .option("--cases <file>", "only the cases listed in this file, one a line")
    .option("--last-failed", "only the cases that failed when they last ran");
}

function addExecution(command: Command): Command {
  return command
    .optionsGroup("Running:")
    .addOption(new Option("--match <level>", "how closely the checker must agree").choices(MATCH_LEVELS))
    .addOption(new Option("--pass <mode>", "treat every *-pass test as this").choices(PASS_MODES))
    .addOption(new Option("--compare-mode <mode>", "run under a compare mode").choices(COMPARE_MODES))
    .option("--edition <year>", "the edition of tests that name none")
    .option("-j, --jobs <n>", "cases to run at once (default: one for each core)", Number)
    .option("--timeout <seconds>", "the limit for each process (default: 60)", Number);
}

function addReports(command: Command): Command {
  return command
    .optionsGroup("Reporting:")
    .option("--json <file>", "write a JSON report")
    .option("--junit <file>", "write a JUnit XML report")
    .option("--html <file>", "write a self-contained HTML report")
    .option("--github", "print GitHub annotations (default: on GitHub Actions)")
    .option("--no-github", "do not print them")
    .addOption(new Option("--color <when>", "colour the output").choices(["auto", "always", "never"]))
    .option("-v, --verbose", "name every case, and show the commands of failures");
}

/** Records a command's exit status. */
async function finish(status: Promise<number>): Promise<void> {
  process.exitCode = await status;
}

export function createProgram(signal: AbortSignal): Command {
  const program = new Command("matchbook")
    .description("Runs compiletest-style UI tests against any Rust front end.")
    .version(`matchbook ${packageJson.version}`)
    .addHelpText("after", EXAMPLES)
    .exitOverride();
  // Options are declared once, at the top, so that they may stand before or after a subcommand.
  program.configureHelp({ showGlobalOptions: true });
  addSelection(addLocation(program))
    .option("--shard <i/n>", "only the i-th of n stable parts, counting from 1")
    .option("--list", "print the names of the selected cases, and run nothing");
  addExecution(program)
    .option("--bless", "make the snapshots agree with the checker")
    .option("--fail-fast", "stop at the first failure")
    .option("--watch", "run again when a test, a snapshot or the checker changes")
    .option("--build-dir <dir>", "keep what the checker builds here");
  addReports(program).action((filters, options) => finish(runCommand({ ...options, filters, signal })));

  const optionsOf: OptionsOf = (command) => ({ ...command.optsWithGlobals(), signal });
  addFileCommands(program, optionsOf);
  addBacklogCommands(program, optionsOf);
  return program.hook("preAction", rejectRunOptions);
}

type OptionsOf = (command: Command) => RunOptions & OutputOptions;

// Subcommands are imported when they are used, so that an ordinary run does not pay for them.

function addFileCommands(program: Command, optionsOf: OptionsOf): void {
  program
    .command("annotate <files...>")
    .description("add //~ annotations for the checker's diagnostics")
    .option("--notes", "annotate notes and helps too")
    .option("--dry-run", "print the result, and change nothing")
    .action(async (files, _, command) => {
      const { annotateCommand } = await import("./annotate-command.js");
      await finish(annotateCommand(files, optionsOf(command)));
    });
  program
    .command("merge <reports...>")
    .description("join the JSON reports of a run's shards")
    .action(async (files, _, command) => {
      const { mergeReports } = await import("../run/merge.js");
      checkReportPaths(optionsOf(command));
      await finish(deliver(mergeReports(files), optionsOf(command)));
    });
}

function addBacklogCommands(program: Command, optionsOf: OptionsOf): void {
  const load = (): Promise<typeof import("./backlog-commands.js")> => import("./backlog-commands.js");
  const backlog = program.command("backlog").description("list, record and prune a checker's known gaps");
  backlog
    .command("list [filters...]")
    .description("show the entries by reason")
    .action(async (filters, _, command) => finish((await load()).listBacklog({ ...optionsOf(command), filters })));
  backlog
    .command("record [filters...]")
    .description("add an entry for each gap that has none")
    .requiredOption("--reason <text>", "why the gaps are there")
    .option("--link <url>", "where to read more")
    .action(async (filters, own, command) =>
      finish((await load()).recordBacklog({ ...optionsOf(command), ...own, filters })),
    );
  backlog
    .command("prune [filters...]")
    .description("remove the entries that no longer hold")
    .action(async (filters, _, command) => finish((await load()).pruneBacklog({ ...optionsOf(command), filters })));
  backlog
    .command("page <file>")
    .description("write the backlog as a Markdown page")
    .option("--check", "only check that the page is current")
    .action(async (file, _, command) => finish((await load()).writeBacklogPage(file, optionsOf(command))));
}

const RUN_ONLY = ["--bless", "--fail-fast", "--watch", "--list"];

/** `--bless` beside `backlog record` would overwrite the very expectations that the entries are about. */
function rejectRunOptions(program: Command, action: Command): void {
  if (action === program) return;
  const misplaced = program.options.find(
    (option) => RUN_ONLY.includes(option.long ?? "") && program.opts()[option.attributeName()],
  );
  if (misplaced) action.error(`error: ${misplaced.long} cannot be used with \`${action.name()}\``);
}
