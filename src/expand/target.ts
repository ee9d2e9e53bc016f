const FLAGS =
  "debug_assertions emscripten_wasm_eh overflow_checks target_has_atomic target_has_atomic_load_store " +
  "target_has_reliable_f128 target_has_reliable_f16 target_has_reliable_f16_math target_thread_local ub_checks unix";

const ATOMIC_WIDTHS = ["8", "16", "32", "64", "ptr"];

const VALUES: Record<string, readonly string[]> = {
  fmt_debug: ["full"],
  panic: ["unwind"],
  relocation_model: ["pic"],
  target_abi: [""],
  target_arch: ["x86_64"],
  target_endian: ["little"],
  target_env: ["gnu"],
  target_family: ["unix"],
  target_feature: ["fxsr", "sse", "sse2", "x87"],
  target_has_atomic: ATOMIC_WIDTHS,
  target_has_atomic_equal_alignment: ATOMIC_WIDTHS,
  target_has_atomic_load_store: ATOMIC_WIDTHS,
  target_os: ["linux"],
  target_pointer_width: ["64"],
  target_vendor: ["unknown"],
};

/** Settings that a tool or the person who builds turns on, and a build script does not. */
const TOOL_FLAGS =
  /^(feature|test|doc|doctest|docsrs|doc_cfg|miri|clippy|rustfmt|proc_macro|windows|sanitize|fuzzing|loom|kani|target_\w+)$/;

export const TARGET_TRIPLE = "x86_64-unknown-linux-gnu";

let settings: readonly string[] | undefined;

/** The `cfg` settings of a debug build for {@link TARGET_TRIPLE}, in a new set. */
export function targetCfg(): Set<string> {
  settings ??= [
    ...FLAGS.split(" "),
    ...Object.entries(VALUES).flatMap(([name, values]) => values.map((value) => `${name}="${value}"`)),
  ];
  return new Set(settings);
}

/** Whether a setting that is absent is surely off, even in a package with a build script. */
export function isWellKnownCfg(name: string): boolean {
  return TOOL_FLAGS.test(name) || Object.hasOwn(VALUES, name) || FLAGS.split(" ").includes(name);
}
