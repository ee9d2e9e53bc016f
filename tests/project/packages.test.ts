import { describe, expect, test } from "vitest";
import { featuresOf, library, load } from "./tree.js";

const roots = (project) => project.crates.map(({ spec }) => spec.root);

describe("targets", () => {
  test("the layout gives a library and binaries, and binaries can use the library", () => {
    const project = load({
      ...library("", "my-tool", 'edition = "2021"'),
      "src/main.rs": "",
      "src/bin/a.rs": "",
      "src/bin/b/main.rs": "",
      "src/bin/notes/readme.txt": "",
    });
    expect(roots(project)).toEqual(["src/lib.rs", "src/main.rs", "src/bin/a.rs", "src/bin/b/main.rs"]);
    const [lib, bin] = project.crates.map(({ spec }) => spec);
    expect([lib.name, lib.edition]).toEqual(["my_tool", 2021]);
    expect(bin.externs.get("my_tool")?.()).toBe(lib);
  });

  test("a binary waits for its required features", () => {
    const manifest = '[features]\ncli = []\n[[bin]]\nname = "x"\npath = "x.rs"\nrequired-features = ["cli"]';
    expect(roots(load(library("", "a", manifest)))).toEqual(["src/lib.rs"]);
    expect(roots(load(library("", "a", manifest), ".", { features: ["cli"] }))).toEqual(["src/lib.rs", "x.rs"]);
  });

  test("only a build script leaves settings open", () => {
    expect(load(library("", "a")).crates[0].spec.openCfg).toBe(false);
    expect(load({ ...library("", "a"), "build.rs": "" }).crates[0].spec.openCfg).toBe(true);
    expect(load({ ...library("", "a", "build = false"), "build.rs": "" }).crates[0].spec.openCfg).toBe(false);
  });

  test("with no path, the nearest manifest above the working folder is taken", () => {
    expect(roots(load(library("", "a"), undefined, { workingFolder: "/code/src" }))).toEqual(["lib.rs"]);
  });
});

describe("workspaces", () => {
  const workspace = {
    "Cargo.toml": `[workspace]
      members = ["crates/*", "gone"]
      exclude = ["crates/old"]
      [workspace.package]
      edition = "2024"
      [workspace.dependencies]
      util = { path = "util", features = ["x"] }
      [workspace.lints.rust]
      unreachable-patterns = "deny"
      unused = { level = "allow", priority = -1 }`,
    ...library(
      "crates/a",
      "a",
      'edition.workspace = true\n[lints]\nworkspace = true\n[dependencies]\nutil = { workspace = true, features = ["y"] }',
    ),
    ...library("crates/old", "old"),
    ...library("util", "util", "[features]\nx = []\ny = []\nz = []"),
  };

  test("members come from globs and path dependencies, and a missing one is only listed", () => {
    const project = load(workspace);
    expect(roots(project)).toEqual(["crates/a/src/lib.rs", "util/src/lib.rs"]);
    expect(project.missingMembers).toEqual(["/code/gone"]);
  });

  test("a member checked alone still inherits", () => {
    const { crates } = load(workspace, "crates/a/Cargo.toml");
    expect(crates).toHaveLength(1);
    expect(crates[0].spec.edition).toBe(2024);
    expect(featuresOf(crates[0].spec.externs.get("util")?.())).toEqual(["x", "y"]);
    expect(crates[0].lints).toEqual([
      { name: "unused", level: "allow" },
      { name: "unreachable_patterns", level: "deny" },
    ]);
  });

  test.each(["default-features", "default_features"])("a member turns the defaults back on with `%s`", (key) => {
    const { crates } = load(
      {
        "Cargo.toml": `[workspace]\nmembers = ["a"]\n[workspace.dependencies]\nutil = { path = "util", default-features = false }`,
        ...library("a", "a", `[dependencies]\nutil = { workspace = true, ${key} = true }`),
        ...library("util", "util", '[features]\ndefault = ["x"]\nx = []'),
      },
      "a/Cargo.toml",
    );
    expect(featuresOf(crates[0].spec.externs.get("util")?.())).toEqual(["default", "x"]);
  });
});

describe("broken projects", () => {
  test.each([
    [{ "src/lib.rs": "" }, "could not find `Cargo.toml` in `/code` or any folder above it"],
    [{ "Cargo.toml": '[package]\nname = "a' }, "invalid TOML at `/code/Cargo.toml:2:"],
    [{ "Cargo.toml": "[dependencies]" }, "`[package]` is missing"],
    [{ "Cargo.toml": '[package]\nname = "a"' }, "nothing to check in `/code/Cargo.toml`"],
    [library("", "a", "edition = 2021"), "`package.edition` must be a string"],
    [library("", "a", 'edition = "2020"'), 'is "2020", but the editions are 2015, 2018, 2021, 2024'],
    [library("", "a", "edition.workspace = true"), "no workspace sets `workspace.package.edition`"],
    [library("", "a", "[dependencies]\nb = 1"), "`dependencies.b` must be a version or a table"],
    [library("", "a", "[target.'cfg(any(unix'.dependencies]"), "is not a well-formed `cfg(…)` condition"],
  ])("%#: the message names the cause", (files, message) => {
    expect(() => load(files)).toThrow(message);
  });

  test("an unknown feature is refused with the known ones", () => {
    const files = library("", "a", "[features]\nfast = []");
    expect(() => load(files, ".", { features: ["fats"] })).toThrow("the feature `fats`; the features are: fast");
  });

  test("a byte-order mark and CRLF are read", () => {
    const files = { "Cargo.toml": '\ufeff[package]\r\nname = "a"\r\nedition = "2018"\r\n', "src/lib.rs": "" };
    expect(load(files).crates[0].spec.edition).toBe(2018);
  });
});
