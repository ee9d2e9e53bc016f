/** Names that mean something in an attribute. Used elsewhere they are of the wrong kind, and not missing. */
const ATTRIBUTES = [
  "allow expect warn deny forbid doc cfg cfg_attr automatically_derived repr inline cold macro_export macro_use",
  "proc_macro_derive proc_macro_attribute deprecated must_use ignore should_panic link link_name link_ordinal",
  "link_section no_link export_name no_mangle used naked target_feature track_caller instruction_set path feature",
  "no_implicit_prelude panic_handler non_exhaustive no_std no_main no_builtins crate_name crate_type marker lang",
  "recursion_limit type_length_limit fundamental linkage sanitize coverage optimize stable unstable",
  "loop_match const_continue",
];

const TOOLS = ["rustfmt", "clippy", "diagnostic", "miri", "rust_analyzer"];

export function describeBuiltIn(name: string): string | undefined {
  if (TOOLS.includes(name)) return "tool module";
  return ATTRIBUTES.some((line) => line.split(" ").includes(name)) ? "built-in attribute" : undefined;
}
