import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { expect, onTestFinished } from "vitest";
import type { Report } from "../../harness/index.js";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const MATCHBOOK = path.join(REPOSITORY, "dist", "matchbook.js");
export const FAKE_CHECKER = fileURLToPath(new URL("fake-checker.js", import.meta.url));

export const isInstalled = (program: string) => spawnSync(program, ["--version"]).status === 0;

/** The `--checker` option for the fake checker with some flags of its own. */
export const fake = (...flags: string[]) => [
  "--checker",
  [process.execPath, FAKE_CHECKER, ...flags].map((word) => `"${word}"`).join(" "),
];

export const FAILING = "say!(error[E0001]: first) //~ ERROR first\n";
export const PASSING = "//@ check-pass\nfn main() {}\n";

/** A scratch folder in which the built program runs, as it would for a user. Tests go in `ui`. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), "matchbook é ")));

  constructor(files: Record<string, string | Buffer> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [file, content] of Object.entries(files)) this.write(file, content);
  }

  path(file: string) {
    return path.join(this.folder, file);
  }

  write(file: string, content: string | Buffer) {
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content);
  }

  read(file: string) {
    return readFileSync(this.path(file), "utf8");
  }

  has(file: string) {
    return existsSync(this.path(file));
  }

  edit(file: string, from: string | RegExp, to: string) {
    expect(this.read(file)).toMatch(from);
    this.write(file, this.read(file).replace(from, to));
  }

  /** Starts matchbook with exactly these arguments. */
  start(args: string[], env: Record<string, string> = {}) {
    const neutral = { GITHUB_ACTIONS: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined };
    return execa(process.execPath, [MATCHBOOK, ...args], {
      cwd: this.folder,
      reject: false,
      all: true,
      env: { ...neutral, ...env },
    });
  }

  /** Runs matchbook on `ui` with the fake checker, unless the arguments name another. */
  async run(...args: string[]) {
    rmSync(this.path("report.json"), { force: true });
    const { exitCode, all, stdout } = await this.start(["--root", "ui", "--json", "report.json", ...fake(), ...args]);
    const report: Report | undefined = this.has("report.json") ? JSON.parse(this.read("report.json")) : undefined;
    const cases = report?.cases ?? [];
    return {
      status: exitCode,
      output: all,
      lastLine: stdout.split("\n").at(-1),
      report,
      cases,
      statuses: Object.fromEntries(cases.map(({ name, status }) => [name, status])),
      kinds: cases.flatMap(({ failures }) => failures.map(({ kind }) => kind)),
    };
  }
}

/** A project whose snapshots the checker has written, and which passes. */
export async function blessed(files: Record<string, string | Buffer>, ...args: string[]) {
  const project = new Project(files);
  const { status, output } = await project.run("--bless", ...args);
  expect(status, output).toBe(0);
  return project;
}

export const eventually = (check: () => unknown) => expect.poll(check, { timeout: 60_000, interval: 50 });
