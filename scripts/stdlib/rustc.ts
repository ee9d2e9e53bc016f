import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execaSync } from "execa";

const RUST_VERSION = "1.95.0";

/** Where the documentation is, and the commit that rustc prints in the library's file names. */
export function findToolchain(): { docs: string; commit: string } {
  const version = execaSync("rustc", ["-vV"]).stdout;
  const commit = /^commit-hash: (\w+)/m.exec(version)?.[1];
  if (!version.includes(`release: ${RUST_VERSION}`) || !version.includes("x86_64-unknown-linux-gnu") || !commit) {
    throw new Error(`the generator needs rustc ${RUST_VERSION} for x86_64-unknown-linux-gnu, but found:\n${version}`);
  }
  return { docs: dirname(execaSync("rustup", ["doc", "--path"]).stdout), commit };
}

function inScratchFolder<T>(source: string, action: (cwd: string) => T): T {
  const cwd = mkdtempSync(join(tmpdir(), "matchbook-stdlib-"));
  try {
    writeFileSync(join(cwd, "probe.rs"), source);
    return action(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const COMMON_FLAGS = ["probe.rs", "-Awarnings"];
const EDITION = "--edition=2021";
const env = { RUSTC_BOOTSTRAP: "1" };

/** What rustc prints when it checks a library. */
export function errorsOf(source: string, flags: readonly string[]): string {
  const args = [...COMMON_FLAGS, "--crate-type=lib", "--emit=metadata", ...flags];
  return inScratchFolder(source, (cwd) => execaSync("rustc", args, { cwd, env, reject: false }).stderr);
}

/** Checks a library of one question a line, and returns the errors on each line. `lead` goes before them all. */
export function errorsByLine(lead: string, lines: readonly string[], flags: readonly string[] = []): string[] {
  const stderr = errorsOf([lead, ...lines].join("\n"), [EDITION, "--error-format=short", ...flags]);
  const errors = lines.map(() => "");
  for (const [, line, message] of stderr.matchAll(/^probe\.rs:(\d+):\d+: (.*)/gm)) {
    if (line === "1") throw new Error(`rustc rejects a probe: ${message}`);
    errors[Number(line) - 2] += `${message}\n`;
  }
  return errors;
}

export function outputOf(program: string): string {
  return inScratchFolder(program, (cwd) => {
    execaSync("rustc", [...COMMON_FLAGS, EDITION], { cwd, env });
    return execaSync(join(cwd, "probe")).stdout;
  });
}

export function featureAttribute(features: readonly (string | undefined)[]): string {
  return `#![feature(${[...new Set(features)].filter((feature) => feature !== undefined).join(", ")})]`;
}
