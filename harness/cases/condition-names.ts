import { wordsOf } from "../support/text.js";

const SYSTEMS = wordsOf(`aix amdhsa android cuda cygwin dragonfly emscripten espidf freebsd fuchsia haiku helenos hermit
  horizon hurd illumos ios l4re linux lynxos178 macos managarm motor netbsd none nto nuttx openbsd psp psx qurt redox
  rtems solaris solid_asp3 teeos trusty tvos uefi unknown vexos visionos vita vxworks wasi watchos windows xous zkvm`);
const ENVIRONMENTS = wordsOf("gnu macabi mlibc msvc musl newlib nto70 nto71 nto80 ohos p1 p2 p3 relibc sgx sim uclibc");
const ABIS = wordsOf("abi64 abiv2 eabi eabihf elfv1 elfv2 fortanix ilp32 ilp32e llvm softfloat spe uwp x32");
const ARCHITECTURES =
  wordsOf(`aarch64 amdgpu arm arm64ec avr bpf csky hexagon loongarch32 loongarch64 m68k mips mips32r6
  mips64 mips64r6 msp430 nvptx64 powerpc powerpc64 riscv32 riscv64 s390x sparc sparc64 spirv wasm32 wasm64 x86 x86_64
  xtensa`);
const OTHERS = wordsOf(`test auxiliary unix wasm 16bit 32bit 64bit endian-big elf apple thumb i586 stable beta nightly
  stage0 stage1 stage2 rustc-debug-assertions std-debug-assertions std-remap-debuginfo enzyme cross-compile remote dist
  compare-mode-next-solver compare-mode-polonius coverage-map coverage-run rustc_abi-x86-sse2 wasm32-bare`);
const SANITIZERS = wordsOf(`address cfi dataflow hwaddress kasan kcfi leak memory memtag realtime safestack
  shadow-call-stack support thread`);

const CAPABILITIES = [
  ...wordsOf(`subprocess unwind threads asm-support dynamic-linking relocation-model-pic xray deterministic-layouts
    run-enabled target-std symlink rustc-debug-assertions std-debug-assertions profiler-runtime enzyme dlltool`),
  ...SANITIZERS.map((name) => `sanitizer-${name}`),
];

export const CONDITION_DIRECTIVES: ReadonlySet<string> = new Set([
  ...[SYSTEMS, ENVIRONMENTS, ABIS, ARCHITECTURES, OTHERS].flat().flatMap((name) => [`ignore-${name}`, `only-${name}`]),
  ...CAPABILITIES.map((name) => `needs-${name}`),
]);

/** Whether this is `ignore-COND`, `only-COND` or `needs-CAP`, with a condition or capability that exists. */
export function isConditionDirective(name: string): boolean {
  if (CONDITION_DIRECTIVES.has(name)) return true;
  const [verb, first = "", ...rest] = name.split("-");
  if ((verb !== "ignore" && verb !== "only") || rest.length === 0) return false;
  if (SYSTEMS.includes(first)) return rest.length === 1 && ENVIRONMENTS.includes(rest[0]);
  // Targets come and go, so a triple is recognised by its shape.
  const startsWithArchitecture =
    ARCHITECTURES.some((known) => first.startsWith(known)) || /^(i\d86|thumb|amdgcn)/.test(first);
  return startsWithArchitecture && rest.some((part) => part === "apple" || SYSTEMS.some((os) => part.startsWith(os)));
}
