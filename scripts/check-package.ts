// Installs the package into empty folders, from a tarball and from a git URL, and uses it as a newcomer would.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { execa } from "execa";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "matchbook-package-"));

const CASE = "fn main() {\n    let Some(_) = Some(1); //~ ERROR refutable pattern\n}\n";
const CONSUMER = `import { runTests } from "matchbook";
import { check } from "matchbook/checker";
import { analyze } from "matchbook/usefulness";

const code: string | undefined = check(${JSON.stringify(CASE)}).diagnostics[0].code?.code;
const status: string = (await runTests({ root: "ui" })).cases[0].status;
console.log(code, status, typeof analyze);
`;

async function pack(): Promise<string> {
  const { stdout } = await execa("npm", ["pack", "--json", "--pack-destination", scratch], { cwd: root });
  const [{ filename, files }]: { filename: string; files: { path: string }[] }[] = JSON.parse(
    stdout.slice(stdout.indexOf("[")),
  );
  const strays = files.filter(({ path }) => !/^(dist\/|LICENSE-|README\.md$|package\.json$)/.test(path));
  assert.deepEqual(strays, []);
  return join(scratch, filename);
}

async function tryInstall(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  const run = execa({ cwd: folder });
  mkdirSync(join(folder, "ui"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "ui", "case.rs"), CASE);
  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  await run`npm install ${source}`;

  await run`npx --no -- matchbook --root ui --bless`;
  assert.match(readFileSync(join(folder, "ui", "case.stderr"), "utf8"), /E0005/);
  assert.match((await run`npx --no -- matchbook --root ui`).stdout, /1 passed, 0 failed, 0 skipped$/);
  const checked = await run({ reject: false })`npx --no -- matchcheck ${join("ui", "case.rs")}`;
  assert.equal(checked.exitCode, 1);
  assert.match(checked.stderr, /^error\[E0005\]/);
  for (const program of ["matchbook", "matchcheck"]) {
    assert.match((await run`npx --no -- ${program} --version`).stdout, /\d+\.\d+\.\d+/);
  }

  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  await run`node ${tsc} --strict --module nodenext --target es2022 consumer.ts`;
  assert.equal((await run`node consumer.js`).stdout, "E0005 passed function");
  console.log(`The package works when installed from a ${name}.`);
}

try {
  await tryInstall("tarball", await pack());
  await tryInstall("git URL", `git+${pathToFileURL(root).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
