import { describe, expect, test } from "vitest";
import { satisfies } from "../../src/project/semver.js";
import { featuresOf, library, load } from "./tree.js";

const CACHE = "/home/.cargo/registry/src/index";
const externs = (files, options = {}) => load(files, ".", options).crates[0].spec.externs;
const rootOf = (files, name) => externs(files).get(name)?.()?.root;
const lock = (name, version, more = "") => `[[package]]\nname = "${name}"\nversion = "${version}"\n${more}\n`;

describe("finding sources", () => {
  const cached = {
    ...library("", "app", '[dependencies]\nsha-1 = "1.1"'),
    ...library(`${CACHE}/sha-1-1.2.0`, "sha-1", "", "1.2.0"),
    ...library(`${CACHE}/sha-1-1.10.0`, "sha-1", "", "1.10.0"),
    ...library(`${CACHE}/sha-1-2.0.0`, "sha-1", "", "2.0.0"),
  };

  test("without a lock, the newest suitable version is read", () => {
    expect(rootOf(cached, "sha_1")).toBe(`${CACHE}/sha-1-1.10.0/src/lib.rs`);
  });

  test("the lock decides, and a locked version that is not there is unknown", () => {
    expect(rootOf({ ...cached, "Cargo.lock": lock("sha-1", "1.2.0") }, "sha_1")).toContain("1.2.0");
    const absent = externs({ ...cached, "Cargo.lock": lock("sha-1", "1.3.0") });
    expect(absent.has("sha_1")).toBe(true);
    expect(absent.get("sha_1")?.()).toBeUndefined();
  });

  test("a configured directory comes before the cache", () => {
    const vendored = {
      ".cargo/config.toml": '[source.local]\ndirectory = "third-party"',
      ...library("third-party/sha-1", "sha-1", "", "1.10.0"),
    };
    expect(rootOf({ ...cached, ...vendored }, "sha_1")).toBe("third-party/sha-1/src/lib.rs");
  });

  test("a patch replaces the published package", () => {
    const patched = library("", "app", '[dependencies]\nb = "1"\n[patch.crates-io]\nb = { path = "fork" }');
    expect(rootOf({ ...patched, ...library("fork", "b"), ...library("vendor/b", "b") }, "b")).toBe("fork/src/lib.rs");
  });

  test("a git dependency is found in the checkout of its commit", () => {
    const files = {
      ...library("", "app", '[dependencies]\nb = { git = "file:///b" }'),
      "Cargo.lock": lock("b", "1.0.0", 'source = "git+file:///b#abcdef0123"'),
      ...library("/home/.cargo/git/checkouts/b-1/abcdef0/crates/b", "b"),
      ...library("/home/.cargo/git/checkouts/b-1/1111111/crates/b", "b"),
    };
    expect(rootOf(files, "b")).toContain("/abcdef0/");
  });

  test("procedural macros, missing paths and broken manifests are unknown", () => {
    const found = externs({
      ...library("", "app", '[dependencies]\nm.path = "../m"\nx.path = "../x"\ny.path = "../y"'),
      ...library("/m", "m", "[lib]\nproc-macro = true"),
      "/y/Cargo.toml": "[",
    });
    expect([...found].map(([name, find]) => [name, find()])).toEqual([
      ["m", undefined],
      ["x", undefined],
      ["y", undefined],
    ]);
  });

  test("names follow renames and library names, and other platforms are left out", () => {
    const manifest = `[dependencies]
      xml-rs.path = "x"
      other = { path = "b", package = "b" }
      [target.'cfg(all(unix, not(target_os = "macos")))'.dependencies]
      libc = "1"
      [target.'cfg(windows)'.dependencies]
      winapi = "1"`;
    const files = {
      ...library("", "app", manifest),
      ...library("x", "xml-rs", '[lib]\nname = "xml"'),
      ...library("b", "b"),
    };
    expect([...externs(files).keys()]).toEqual(["xml", "other", "libc"]);
  });
});

test("only a check of the tests sees dev-dependencies, and the setting does not reach them", () => {
  const files = { ...library("", "app", '[dev-dependencies]\nb.path = "b"'), ...library("b", "b") };
  expect(externs(files).has("b")).toBe(false);
  expect(
    externs(files, { cfg: ["test"] })
      .get("b")?.()
      ?.cfg.has("test"),
  ).toBe(false);
});

describe("features", () => {
  const files = {
    ...library(
      "",
      "app",
      `[features]
      default = ["std"]
      std = ["b?/std"]
      with-b = ["dep:b"]
      [dependencies]
      b = { path = "b", optional = true, default-features = false }
      c = { path = "c", optional = true }`,
    ),
    ...library("b", "b", '[features]\ndefault = ["big"]\nbig = []\nstd = []\nextra = []'),
    ...library("c", "c", '[dependencies]\nb = { path = "../b", default-features = false, features = ["extra"] }'),
  };

  test("a weak feature does not turn its dependency on, but applies once something does", () => {
    expect([...externs(files).keys()]).toEqual([]);
    expect(featuresOf(externs(files, { features: ["with-b"] }).get("b")?.())).toEqual(["std"]);
  });

  test("a package reached twice is one crate with the features of both", () => {
    const found = externs(files, { features: ["with-b, c"], noDefaultFeatures: true });
    expect(found.get("c")?.()?.externs.get("b")?.()).toBe(found.get("b")?.());
    expect(featuresOf(found.get("b")?.())).toEqual(["extra"]);
  });

  test("`dep:` hides the feature that an optional dependency would be", () => {
    expect(featuresOf(load(files, ".", { allFeatures: true }).crates[0].spec)).toEqual([
      "c",
      "default",
      "std",
      "with-b",
    ]);
  });
});

test.each([
  ["1.2", "1.9.0", "2.0.0"],
  ["0.2.3", "0.2.9", "0.3.0"],
  ["0.0.3", "0.0.3", "0.0.4"],
  ["0", "0.9.0", "1.0.0"],
  ["~1.2", "1.2.7", "1.3.0"],
  ["1.*", "1.7.0", "2.0.0"],
  ["=1.2.3", "1.2.3+build", "1.2.4"],
  [">= 0.5, < 0.8", "0.7.9", "0.8.0"],
  ["*", "3.0.0", "3.0.0-rc.1"],
  ["1.0.0-rc.2", "1.0.0-rc.10", "1.0.0-rc.1"],
])("the requirement %s takes %s but not %s", (requirement, good, bad) => {
  expect([satisfies(good, requirement), satisfies(bad, requirement)]).toEqual([true, false]);
});
