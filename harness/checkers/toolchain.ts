import { realpathSync } from "node:fs";
import path from "node:path";
import { exists } from "../support/files.js";
import { linesOf } from "../support/text.js";

/** The facts about a checker's target and version on which directives depend. */
export interface Toolchain {
  triple: string;
  channel: string;
  /** The lines of `--print cfg`, such as `target_os="linux"` and `unix`. */
  cfg: ReadonlySet<string>;
  /** This and the LLVM version are known only of a checker that answers as rustc does. */
  installation?: { sysroot: string; targetLibraries: string; librarySources: string; compilerSources: string };
  llvmVersion?: string;
  /** The checker's stdout for these arguments, or nothing if it fails. */
  ask: Ask;
}

export type Ask = (...args: string[]) => Promise<string | undefined>;

export function cfgValue({ cfg }: Toolchain, key: string): string {
  const prefix = `${key}="`;
  return [...cfg].find((line) => line.startsWith(prefix))?.slice(prefix.length, -1) ?? "";
}

/** Asks a checker about itself. The answer is nothing unless it replies as rustc does. */
export async function probeToolchain(ask: Ask): Promise<Toolchain | undefined> {
  const version = (await ask("-vV")) ?? "";
  const field = (name: string): string | undefined => new RegExp(`^${name}: (.*)$`, "m").exec(version)?.[1];
  const triple = field("host");
  if (!triple) return undefined;
  const printed = await ask("--print", "sysroot", "--print", "target-libdir", "--print", "cfg");
  const [sysroot, targetLibraries, ...cfg] = linesOf(printed ?? "");
  if (!cfg.some((line) => line.startsWith("target_os="))) return undefined;
  const channel = /-(beta|nightly|dev)/.exec(field("release") ?? "")?.[1] ?? "stable";
  const [librarySources, compilerSources] = ["src", "rustc-src"].map((component) => {
    const folder = path.join(sysroot, "lib", "rustlib", component, "rust");
    return exists(folder) ? realpathSync(folder) : folder;
  });
  const installation = { sysroot, targetLibraries, librarySources, compilerSources };
  return { triple, channel, cfg: new Set(cfg), installation, llvmVersion: field("LLVM version"), ask };
}

const ARCHITECTURES: Record<string, string> = {
  x64: "x86_64",
  arm64: "aarch64",
  ia32: "x86",
  ppc64: "powerpc64",
  loong64: "loongarch64",
};
const SYSTEMS: Record<string, { os: string; env: string; suffix: string }> = {
  linux: { os: "linux", env: "gnu", suffix: "unknown-linux-gnu" },
  darwin: { os: "macos", env: "", suffix: "apple-darwin" },
  win32: { os: "windows", env: "msvc", suffix: "pc-windows-msvc" },
};

/** A checker that does not describe itself is taken to target this machine. */
export function hostToolchain(): Toolchain {
  const { platform } = process;
  const arch = ARCHITECTURES[process.arch] ?? process.arch;
  const { os, env, suffix } = SYSTEMS[platform] ?? { os: platform, env: "", suffix: `unknown-${platform}` };
  const width = arch === "x86" || arch === "arm" ? "32" : "64";
  const values = { arch, os, env, family: os === "windows" ? "windows" : "unix", pointer_width: width };
  const cfg = [
    ...Object.entries(values).map(([key, value]) => `target_${key}="${value}"`),
    ...["8", "16", "32", "64", "ptr"].map((size) => `target_has_atomic="${size}"`),
    'panic="unwind"',
  ];
  const triple = `${arch === "x86" ? "i686" : arch}-${suffix}`;
  return { triple, channel: "stable", cfg: new Set(cfg), ask: async () => undefined };
}
