import { readdirSync } from "node:fs";
import { isConditionDirective } from "../cases/condition-names.js";
import type { Directive } from "../cases/directives.js";
import { cfgValue, type Toolchain } from "../checkers/toolchain.js";
import { isDirectory } from "../support/files.js";
import { wordsOf } from "../support/text.js";
import type { Job } from "./job.js";

/** The part of `--print target-spec-json` that decides capabilities. */
interface TargetSpec {
  "dynamic-linking"?: boolean;
  "relocation-model"?: string;
  "supported-sanitizers"?: string[];
  "supports-xray"?: boolean;
}

/** A target that each LLVM component serves. rustc can list that target's CPUs only if LLVM has the component. */
const COMPONENT_TARGETS: Record<string, string> = {
  aarch64: "aarch64-unknown-linux-gnu",
  amdgpu: "amdgcn-amd-amdhsa",
  arm: "armv7-unknown-linux-gnueabi",
  avr: "avr-none",
  bpf: "bpfel-unknown-none",
  csky: "csky-unknown-linux-gnuabiv2",
  hexagon: "hexagon-unknown-none-elf",
  loongarch: "loongarch64-unknown-linux-gnu",
  m68k: "m68k-unknown-linux-gnu",
  mips: "mips-unknown-linux-gnu",
  msp430: "msp430-none-elf",
  nvptx: "nvptx64-nvidia-cuda",
  powerpc: "powerpc64-unknown-linux-gnu",
  riscv: "riscv64gc-unknown-linux-gnu",
  sparc: "sparc64-unknown-linux-gnu",
  systemz: "s390x-unknown-linux-gnu",
  webassembly: "wasm32-unknown-unknown",
  x86: "x86_64-unknown-linux-gnu",
  xtensa: "xtensa-esp32-none-elf",
};
const ASSEMBLY = wordsOf(
  "x86 x86_64 arm aarch64 arm64ec riscv32 riscv64 loongarch32 loongarch64 s390x powerpc powerpc64",
);

/** The first directive by which a case excuses itself here, as it is written. */
export async function findExcludingDirective(job: Job): Promise<string | undefined> {
  for (const directive of job.directives) {
    const { name, value } = directive;
    if (/^(ignore|only|needs|min|max|exact)-/.test(name) && (await excludes(directive, job))) {
      return `${name} ${value.trim()}`.trim();
    }
  }
  return undefined;
}

async function excludes({ name, value }: Directive, job: Job): Promise<boolean> {
  const { toolchain } = job.checker;
  const items = wordsOf(value.replaceAll(",", " "));
  const llvm = toolchain.llvmVersion;
  switch (name) {
    case "ignore-backends":
      return llvm !== undefined && items.includes("llvm");
    case "needs-backends":
      return llvm === undefined || !items.includes("llvm");
    case "min-llvm-version":
      return llvm === undefined || llvm.localeCompare(items[0].replace(/(\.0)+$/, ""), "en", { numeric: true }) < 0;
    case "max-llvm-major-version":
      return llvm === undefined || Number.parseInt(llvm, 10) > Number(items[0]);
    case "exact-llvm-major-version":
      return llvm === undefined || Number.parseInt(llvm, 10) !== Number(items[0]);
    case "needs-target-has-atomic":
      return !items.every((size) => toolchain.cfg.has(`target_has_atomic="${size}"`));
    case "needs-llvm-components":
      return (await Promise.all(items.map((component) => hasComponent(component, toolchain)))).includes(false);
    case "needs-crate-type": {
      const supported = await toolchain.ask("-Zunstable-options", "--print", "supported-crate-types");
      return supported !== undefined && !items.every((type) => wordsOf(supported).includes(type));
    }
  }
  if (!isConditionDirective(name)) return false;
  const subject = name.slice(name.indexOf("-") + 1);
  if (name.startsWith("needs-")) return !(await hasCapability(subject, job));
  return holds(subject, job) === name.startsWith("ignore-");
}

function holds(condition: string, { checker: { toolchain }, options }: Job): boolean {
  const { triple, cfg, channel } = toolchain;
  const [os, env, abi, arch] = ["os", "env", "abi", "arch"].map((key) => cfgValue(toolchain, `target_${key}`));
  // A released toolchain is a stage 2 build.
  const facts = ["test", "auxiliary", "stage2", triple, channel, os, env, `${os}-${env}`, abi, arch];
  if (facts.includes(condition) || cfg.has(`target_family="${condition}"`)) return true;
  if (condition === "thumb" || condition === "i586") return triple.startsWith(condition);
  if (condition === "apple") return triple.includes("apple");
  if (condition === "endian-big") return cfg.has('target_endian="big"');
  if (condition === "elf") return !/apple|windows|wasm|aix|uefi|cygwin/.test(triple);
  return [`${cfgValue(toolchain, "target_pointer_width")}bit`, `compare-mode-${options.compareMode}`].includes(
    condition,
  );
}

async function hasCapability(capability: string, job: Job): Promise<boolean> {
  const { toolchain, capabilities } = job.checker;
  switch (capability) {
    case "deterministic-layouts":
    case "target-std":
      return true;
    case "subprocess":
    case "threads":
      return !holds("wasm", job) && !holds("sgx", job);
    case "unwind":
      return toolchain.cfg.has('panic="unwind"');
    case "symlink":
      return !holds("windows", job);
    case "dlltool":
      return holds("windows-gnu", job);
    case "run-enabled":
      return capabilities.has("run");
    case "asm-support":
      return ASSEMBLY.includes(cfgValue(toolchain, "target_arch"));
    case "sanitizer-support":
      return process.env.RUSTC_SANITIZER_SUPPORT !== undefined;
    case "profiler-runtime": {
      const folder = toolchain.installation?.targetLibraries;
      return !!folder && isDirectory(folder) && readdirSync(folder).some((file) => file.includes("profiler_builtins"));
    }
    default:
      return specAllows(capability, await targetSpec(toolchain));
  }
}

/** Debug assertions and Enzyme are not in the specification: they need a toolchain built for them. */
function specAllows(capability: string, spec: TargetSpec): boolean {
  if (capability === "dynamic-linking") return spec["dynamic-linking"] === true;
  if (capability === "relocation-model-pic") return (spec["relocation-model"] ?? "pic") === "pic";
  if (capability === "xray") return spec["supports-xray"] === true;
  const sanitizer = capability.replace("kasan", "kernel-address");
  return spec["supported-sanitizers"]?.some((name) => sanitizer === `sanitizer-${name}`) ?? false;
}

async function targetSpec({ ask }: Toolchain): Promise<TargetSpec> {
  const text = await ask("-Zunstable-options", "--print", "target-spec-json");
  return text?.startsWith("{") ? JSON.parse(text) : { "dynamic-linking": true };
}

async function hasComponent(component: string, { ask }: Toolchain): Promise<boolean> {
  if (!Object.hasOwn(COMPONENT_TARGETS, component)) return false;
  return (await ask("--print", "target-cpus", "--target", COMPONENT_TARGETS[component])) !== undefined;
}
