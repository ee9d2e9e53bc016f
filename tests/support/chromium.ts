import { existsSync } from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser named by CHROMIUM, or the first on the PATH. Tests that need one are skipped without it. */
export const browserPath = [
  process.env.CHROMIUM,
  ...(process.env.PATH ?? "").split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name))),
].find((file) => file && existsSync(file));
