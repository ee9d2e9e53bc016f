import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { Disk } from "../../src/cli/disk.js";
import type { Coverage } from "../../src/driver/coverage.js";
import { targetCfg } from "../../src/expand/target.js";
import type { Diagnostic } from "../../src/index.js";
import { loadProject } from "../../src/project/project.js";
import type { CrateSpec } from "../../src/session/crate-spec.js";

const MATCHCHECK = fileURLToPath(new URL("../../dist/matchcheck.js", import.meta.url));
const TIMEOUT_MS = 120_000;

/** An error or warning, reduced to what two checkers must agree on. */
export interface Finding {
  readonly code: string | undefined;
  /** The place, level, code and message, on one line. */
  readonly headline: string;
}

export interface Run {
  readonly findings: readonly Finding[];
  /** Missing after a crash or a time-out. */
  readonly coverage: Coverage | undefined;
  /** What was printed besides JSON. */
  readonly noise: string;
  readonly milliseconds: number;
}

type Line = (Diagnostic & { $message_type: "diagnostic" }) | (Coverage & { $message_type: "coverage" });

function readOutput(stderr: string, milliseconds: number): Run {
  const lines = stderr.split("\n");
  const messages = lines.filter((line) => line.startsWith("{")).map((line): Line => JSON.parse(line));
  const findings = messages.flatMap((message) => {
    if (message.$message_type !== "diagnostic" || message.level === "failure-note") return [];
    if (/^aborting due to|warnings? emitted$/.test(message.message)) return [];
    const span = message.spans.find(({ is_primary }) => is_primary);
    const place = span ? `${span.file_name}:${span.line_start}:${span.column_start}: ` : "";
    const code = message.code?.code;
    return { code, headline: `${place}${message.level}${code ? `[${code}]` : ""}: ${message.message}` };
  });
  const coverage = messages.find((message) => message.$message_type === "coverage");
  return { findings, coverage, noise: lines.filter((line) => !line.startsWith("{")).join("\n"), milliseconds };
}

/** Runs both checkers on packages whose dependencies lie side by side in one folder. */
export class Tools {
  private readonly cargoHome: string;
  private outputs = 0;

  constructor(readonly scratch: string) {
    this.cargoHome = join(scratch, "cargo");
  }

  async useDependenciesIn(folder: string): Promise<void> {
    await mkdir(this.cargoHome, { recursive: true });
    await writeFile(join(this.cargoHome, "config.toml"), `[source.crates]\ndirectory = ${JSON.stringify(folder)}\n`);
  }

  disk(folder: string): Disk {
    return new Disk(folder, { standardInput: () => Buffer.alloc(0) });
  }

  /** The package's library, or else its first binary. */
  specOf(folder: string): CrateSpec {
    return loadProject(this.disk(folder), ".", { workingFolder: folder, cargoHome: this.cargoHome }).crates[0].spec;
  }

  async matchcheck(cwd: string): Promise<Run> {
    const options = { cwd, env: { CARGO_HOME: this.cargoHome }, reject: false, timeout: TIMEOUT_MS } as const;
    const { stderr, durationMs } = await execa(process.execPath, [MATCHCHECK, ".", "--error-format=json"], options);
    return readOutput(stderr, durationMs);
  }

  /** Checks a crate with rustc after the dependencies that have sources. No build script or procedural macro runs. */
  async rustc(spec: CrateSpec, cwd: string, built = new Map<CrateSpec, string>()): Promise<Run> {
    const externs: string[] = [];
    for (const [name, find] of spec.externs) {
      const dependency = find();
      if (dependency && !built.has(dependency)) await this.rustc(dependency, cwd, built);
      if (dependency) externs.push(`--extern=${name}=${built.get(dependency)}`);
    }
    const unique = `-${this.outputs++}`;
    built.set(spec, join(this.scratch, `lib${spec.name}${unique}.rmeta`));
    const builtIn = targetCfg();
    const args = [
      spec.root,
      ...[`--crate-name=${spec.name}`, `--edition=${spec.edition}`, "--crate-type=lib", "--error-format=json"],
      ...["--emit=metadata", `--out-dir=${this.scratch}`, `-L${this.scratch}`],
      ...[`-Cextra-filename=${unique}`, `-Cmetadata=${unique}`],
      ...[...spec.cfg].filter((setting) => !builtIn.has(setting)).map((setting) => `--cfg=${setting}`),
      ...externs,
    ];
    const { stderr, durationMs, exitCode, shortMessage } = await execa("rustc", args, { cwd, reject: false });
    if (exitCode === undefined) throw new Error(`rustc is needed to judge findings: ${shortMessage}`);
    return readOutput(stderr, durationMs);
  }
}
