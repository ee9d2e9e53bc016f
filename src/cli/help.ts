import manifest from "../../package.json" with { type: "json" };

export const VERSION = `matchcheck ${manifest.version} (pattern diagnostics of rustc 1.95.0)\n`;

export const HELP = `Prints what rustc 1.95 prints about patterns, without a Rust toolchain.

Usage: matchcheck [OPTIONS] FILE.rs      one crate, from its root file (- reads standard input)
       matchcheck [OPTIONS] [DIR]        a Cargo package or workspace (or its Cargo.toml)

Options shared with rustc:
  --edition 2015|2018|2021|2024   The default is 2015; a project's manifest sets its own
  --cfg NAME[="VALUE"], --test    Set a configuration option; check the tests too
  --extern NAME=PATH.rs           A dependency, given as source
  -A, -W, -D, -F, --force-warn LINT, --cap-lints LEVEL
  --error-format human|short|json, --json OPTION, --color auto|always|never, --diagnostic-width N
  -Zui-testing, -Zdeduplicate-diagnostics=no
  Flags that only concern code generation or output are accepted and ignored.

Options for projects:
  --features LIST, --all-features, --no-default-features

Options of its own:
  --show-skipped                  List what was not fully checked, and why
  --fix                           Apply the safe suggestions and add the missing arms
  --extra-help                    Recover and advise where rustc says less
  --emit decision-tree[=dot]      Print the tests that each match lowers to, as text or Graphviz
  -h, --help, -V, --version

Exit status: 0 when accepted, 1 after an error.

Examples:
  matchcheck --edition 2021 src/main.rs
  matchcheck --edition 2021 main.rs --extern shapes=shapes/lib.rs -D unreachable-patterns
  matchcheck path/to/workspace --features serde --show-skipped
`;
