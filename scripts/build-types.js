// Writes the type declarations that the package's exports reach, and no others.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const types = join(root, "dist", "esm", "types");
const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const all = mkdtempSync(join(tmpdir(), "matchbook-types-"));

try {
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  const flags = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", all];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: "inherit" });
  const wanted = new Set(
    Object.values(exports).flatMap((entry) => (entry.types ? relative(types, join(root, entry.types)) : [])),
  );
  for (const file of wanted) {
    cpSync(join(all, file), join(types, file));
    const imports = readFileSync(join(all, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g);
    for (const [, path] of imports) wanted.add(join(dirname(file), `${path}.d.ts`));
  }
} finally {
  rmSync(all, { recursive: true, force: true });
}
