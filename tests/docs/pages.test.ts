// Follows each page as a reader would. A block marked `file=NAME` is saved under that name. In a `console` block each
// `$` line is run and must print what stands below it, where `…` stands for any lines.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { globbySync } from "globby";
import { expect, onTestFinished, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGES = globbySync(["*.md", "docs/*.md"], { cwd: ROOT });
const read = (page) => readFileSync(join(ROOT, page), "utf8");

const PROGRAMS = {
  "npx matchbook": [join(ROOT, "dist", "matchbook.js")],
  "npx matchcheck": [join(ROOT, "dist", "matchcheck.js")],
  "npx vitest": [join(ROOT, "node_modules", "vitest", "vitest.mjs")],
  node: [],
};

function folderWithPackages() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "matchbook-docs-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules", "matchbook"), "junction");
  symlinkSync(join(ROOT, "node_modules", "vitest"), join(folder, "node_modules", "vitest"), "junction");
  return folder;
}

function run(command, cwd) {
  const [name, program] = Object.entries(PROGRAMS).find(([name]) => command.startsWith(`${name} `));
  const args = [...program, ...command.slice(name.length + 1).split(" ")];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", env: { NO_COLOR: "1" } });
  return (stdout + stderr).replace(/ +$/gm, "").trim();
}

function patternFor(shown) {
  const pieces = shown.trim().split(/\n?^…$\n?/m);
  return new RegExp(`^${pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("[\\s\\S]*")}$`);
}

test.each(PAGES.filter((page) => read(page).includes("```console")))(
  "the examples in %s print what it shows",
  (page) => {
    const folder = folderWithPackages();
    for (const [, info, text] of read(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
      const file = /file=(\S+)/.exec(info)?.[1];
      if (file) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), text);
      }
      for (const step of info === "console" ? text.split(/^\$ /m).slice(1) : []) {
        const [command, ...shown] = step.split("\n");
        expect(run(command, folder), command).toMatch(patternFor(shown.join("\n")));
      }
    }
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
