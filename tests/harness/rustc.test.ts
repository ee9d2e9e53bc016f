import { describe, expect, test } from "vitest";
import { blessed, isInstalled, Project } from "./project.js";

const RUSTC = ["--checker", "rustc"];

describe.skipIf(!isInstalled("rustc"))("with rustc", () => {
  test("auxiliary crates, their own dependencies and procedural macros are built and linked", async () => {
    const project = await blessed(
      {
        "ui/a.rs": `//@ run-pass
//@ check-run-results
//@ edition: 2021
//@ aux-crate: outer=the-outer.rs
//@ proc-macro: seven.rs
//@ run-flags: 'two words'
//@ exec-env: WHO=me
//@ normalize-stdout: "(?P<n>\\d+)$" -> "$\{n}"
fn main() {
    println!("{} {} {}", outer::six() * seven::seven!(), std::env::args().nth(1).unwrap(), std::env::var("WHO").unwrap());
}
`,
        "ui/auxiliary/the-outer.rs":
          "//@ aux-build: inner.rs\nextern crate inner;\npub fn six() -> u8 { inner::THREE * 2 }\n",
        "ui/auxiliary/inner.rs": "pub const THREE: u8 = 3;\n",
        "ui/auxiliary/seven.rs": `use proc_macro::TokenStream;
extern crate proc_macro;
#[proc_macro]
pub fn seven(_: TokenStream) -> TokenStream { "7".parse().unwrap() }
`,
      },
      ...RUSTC,
    );
    expect(project.read("ui/a.run.stdout")).toBe("42 two words me\n");
    project.write("ui/auxiliary/inner.rs", "pub const THREE: u8 = ;\n");
    expect((await project.run(...RUSTC)).output).toContain("on the auxiliary file inner.rs");
  });

  test("build and run modes hold the compiler and the program to their endings", async () => {
    const panics = 'fn main() { panic!("boom") }\n';
    const late =
      'struct S<T>(T);\nimpl<T> S<T> { const C: () = panic!("late"); } //~ ERROR late\nfn main() { S::<u8>::C }\n';
    const project = new Project({
      "ui/build-fail.rs": `//@ build-fail\n${late}`,
      "ui/run-crash.rs": "//@ run-crash\nfn main() { std::process::abort() }\n",
      "ui/run-fail.rs": `//@ run-fail\n//@ error-pattern: boom\n${panics}`,
      "ui/wrong-build-fail.rs": "//@ build-fail\nfn main() { x } //~ ERROR cannot find\n",
      "ui/wrong-run-crash.rs": `//@ run-crash\n${panics}`,
      "ui/wrong-run-pass.rs": `//@ run-pass\n${panics}`,
    });
    const { statuses, output } = await project.run(...RUSTC, "--bless");
    expect(Object.values(statuses), output).toEqual(["passed", "passed", "passed", "failed", "failed", "failed"]);
    expect((await project.run(...RUSTC, "--pass", "check", "run-pass")).status).toBe(0);
  });

  test("the standard library's paths, macros, modules and fixes come out as in compiletest", async () => {
    const project = await blessed(
      {
        "ui/fix.rs":
          "\uFEFF//@ run-rustfix\r\nfn main() {\r\n    match Some('é') { //~ ERROR `None` not covered\r\n        Some(_) => {}\r\n    }\r\n}\r\n",
        "ui/macro.rs": `//@ dont-require-annotations: NOTE
#[path = "auxiliary/m.rs"] mod m;
macro_rules! bad { () => { let _: u8 = ""; } } //~ ERROR mismatched types [E0308]
fn main() { bad!(); } //~ NOTE in this expansion of bad!
//~? ERROR cannot find value
`,
        "ui/auxiliary/m.rs": "fn f() { absent }\n",
      },
      ...RUSTC,
    );
    expect(project.read("ui/fix.stderr")).toContain("--> $SRC_DIR/core/src/option.rs:LL:COL");
    expect(project.read("ui/fix.fixed")).toContain("None => todo!()");
  });

  test("conditions come from the toolchain, and shared fixtures from beside the root", async () => {
    const project = new Project({
      "ui/llvm.rs": "//@ check-pass\n//@ needs-llvm-components: x86\n//@ min-llvm-version: 10\nfn main() {}\n",
      "ui/minicore.rs": "//@ check-pass\n//@ add-minicore\nextern crate minicore;\nfn main() { minicore::f() }\n",
      "ui/new-llvm.rs": "//@ min-llvm-version: 999\n",
    });
    expect(Object.values((await project.run(...RUSTC)).statuses)).toEqual(["passed", "skipped", "skipped"]);
    project.write("auxiliary/minicore.rs", "pub fn f() {}\n");
    expect((await project.run(...RUSTC, "minicore")).statuses).toEqual({ "minicore.rs": "passed" });
  });

  test.skipIf(process.platform === "win32")("the native helpers are built for a test that links them", async () => {
    const project = new Project({
      "auxiliary/rust_test_helpers.c": "int seven(void) { return 7; }\n",
      "ui/a.rs": `//@ run-pass
#[link(name = "rust_test_helpers", kind = "static")]
extern "C" { fn seven() -> i32; }
fn main() { assert_eq!(unsafe { seven() }, 7) }
`,
    });
    expect((await project.run(...RUSTC)).statuses).toEqual({ "a.rs": "passed" });
  });

  test.skipIf(!isInstalled("clippy-driver"))("clippy-driver's extra lints go in its own backlog", async () => {
    const project = await blessed({ "ui/a.rs": "//@ check-pass\nfn main() {\n    return;\n}\n" }, ...RUSTC);
    const clippy = ["--checker", "clippy-driver"];
    expect((await project.run(...clippy)).output).toContain("unexpected WARN: unneeded `return` statement");
    expect((await project.run("backlog", "record", "--reason", "a lint", ...clippy)).statuses).toEqual({
      "a.rs": "known",
    });
    expect(project.read("ui/backlog.clippy-driver.yaml")).toContain("unexpected:");
  });
});
