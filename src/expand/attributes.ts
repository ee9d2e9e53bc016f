import { sourceCallSite } from "../source/hygiene.js";
import { fileOf } from "../source/source-map.js";
import type { Attribute, Attributes } from "../syntax/ast.js";
import { isGroup, type Token } from "../syntax/token.js";
import { both, type Conditions, type Truth } from "./cfg.js";
import { derivePaths, isStandardDerive } from "./derive.js";
import { runSpan, splitAtCommas, withoutFragments } from "./tokens.js";

interface Attributed {
  attrs: Attributes;
}

/** Under an unknown `cfg_attr`, these are applied, since they can only make fewer things errors. */
const LENIENT = /^(allow|derive|feature|macro_use|macro_export|recursion_limit)$/;

/** Under an unknown `cfg_attr`, these make what they stand on unknown. The rest are dropped. */
const DECISIVE = /^(cfg|cfg_attr|path|test)$/;

function isDecisive({ name, span }: Attribute): boolean {
  // `non_exhaustive` means nothing inside the crate that says it.
  return DECISIVE.test(name) || (name === "non_exhaustive" && fileOf(sourceCallSite(span))?.external === true);
}

/** Attributes that the compiler or a tool reads, and that leave their item as it is written. */
const INERT = new RegExp(
  `^(${[
    "allow|expect|warn|deny|forbid|doc|cfg|cfg_eval|derive|derive_const|automatically_derived|repr|inline|cold",
    "macro_export|macro_use|macro_escape|proc_macro|proc_macro_derive|proc_macro_attribute|deprecated|must_use",
    "test|bench|test_case|ignore|should_panic|link|link_name|link_ordinal|link_section|no_link|export_name|no_mangle",
    "used|unsafe|naked|target_feature|track_caller|instruction_set|no_implicit_prelude|path|panic_handler",
    "global_allocator|non_exhaustive|debugger_visualizer|collapse_debuginfo|feature|no_std|no_main|no_builtins",
    "crate_name|crate_type|recursion_limit|type_length_limit|windows_subsystem|marker|fundamental|lang|linkage",
    "thread_local|sanitize|coverage|optimize|ffi_pure|ffi_const|must_not_suspend|allow_internal_unstable",
    "allow_internal_unsafe|stable|unstable|define_opaque|alloc_error_handler|patchable_function_entry|cfi_encoding",
    "loop_match|const_continue|pin_v2|type_const|prelude_import",
    "rustc_\\w+|(rustfmt|clippy|diagnostic|miri|rust_analyzer)::.+",
  ].join("|")})$`,
);

export function findAttribute(attrs: Attributes, name: string): Attribute | undefined {
  return attrs.find((attribute) => attribute.name === name);
}

/** One of the attributes listed in a `cfg_attr`. */
function listedAttribute(run: readonly Token[], inner: boolean): Attribute | undefined {
  const tokens = withoutFragments(run);
  const end = tokens.findIndex((token) => token.kind !== "ident" && token.kind !== "::");
  const path = end < 0 ? tokens : tokens.slice(0, end);
  if (path.length === 0) return undefined;
  const next = tokens.at(path.length);
  return {
    span: runSpan(tokens),
    inner,
    docComment: false,
    name: path.map((token) => token.text).join(""),
    nameSpan: runSpan(path),
    args: next && isGroup(next) ? next : undefined,
    value: next?.kind === "=" ? tokens.slice(end + 1) : undefined,
  };
}

/** Adds what a `cfg_attr` stands for to `into`. The result is unknown if the node's meaning is. */
function unfold(attribute: Attribute, conditions: Conditions, into: Attribute[]): Truth {
  if (attribute.name !== "cfg_attr") {
    into.push(attribute);
    return true;
  }
  const [predicate = [], ...runs] = splitAtCommas(attribute.args?.trees ?? []);
  const applies = conditions.ofPredicate(predicate);
  let truth: Truth = true;
  for (const run of applies === false ? [] : runs) {
    const listed = listedAttribute(run, attribute.inner);
    if (listed === undefined) continue;
    if (applies === true || LENIENT.test(listed.name)) truth = both(truth, unfold(listed, conditions, into));
    else if (isDecisive(listed)) truth = applies;
  }
  return truth;
}

/** Replaces a node's `cfg_attr`s with what they stand for, and says whether the node is compiled. */
export function applyConditions(node: Attributed, conditions: Conditions): Truth {
  let truth: Truth = true;
  if (findAttribute(node.attrs, "cfg_attr")) {
    const unfolded: Attribute[] = [];
    for (const attribute of node.attrs) truth = both(truth, unfold(attribute, conditions, unfolded));
    node.attrs = unfolded;
  }
  for (const attribute of node.attrs) {
    const name = attribute.name;
    if (name === "cfg") truth = both(truth, conditions.ofAttribute(attribute));
    else if (name === "test" || name === "bench" || name === "test_case") truth = both(truth, conditions.isSet("test"));
    if (truth === false) break;
  }
  return truth;
}

/** The first attribute that must be a procedural macro, which may rewrite its item at will. */
export function attributeMacroOf(item: Attributed): Attribute | undefined {
  for (const [index, attribute] of item.attrs.entries()) {
    if (attribute.docComment || attribute.inner || INERT.test(attribute.name)) continue;
    // A derive from another crate brings helper attributes, whose names we cannot know.
    const derives = derivePaths({ attrs: item.attrs.slice(0, index) });
    if (derives.every(({ segments }) => isStandardDerive(segments[segments.length - 1].ident.name))) return attribute;
  }
  return undefined;
}
