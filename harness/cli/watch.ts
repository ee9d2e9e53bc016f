import { fileOfCase } from "../cases/test-case.js";
import type { RunOptions } from "../config/options.js";
import { loadProject, type Project } from "../config/project.js";
import { listCases } from "../run/run.js";
import { UsageError } from "../support/errors.js";
import { relativeInside } from "../support/files.js";
import { EXIT, print } from "./output.js";
import { Watcher } from "./watcher.js";

/** Runs, and then runs again whenever a test, a snapshot, the backlog, the configuration or the checker changes. */
export async function watch(options: RunOptions, run: (options: RunOptions) => Promise<number>): Promise<number> {
  const project = await loadProject(options);
  const watcher = new Watcher(project, options);
  try {
    for (let changed: string[] | undefined; !options.signal?.aborted; changed = await watcher.next(options.signal)) {
      try {
        const affected = changed ? await narrow(options, project, changed) : options;
        if (!affected) continue;
        await run(affected);
      } catch (error) {
        // A half-edited file is no reason to stop watching.
        if (!(error instanceof UsageError)) throw error;
        process.stderr.write(`error: ${error.message}\n`);
      }
      print("\nwatching for changes; press Ctrl-C to stop\n");
    }
  } finally {
    watcher.close();
  }
  return EXIT.interrupted;
}

/** Options for just the cases that the changed files belong to; for all, if one of the files may affect any case. */
async function narrow(
  options: RunOptions,
  { root, expectations }: Project,
  changed: readonly string[],
): Promise<RunOptions | undefined> {
  const everything = await listCases({ root: options.root, config: options.config });
  const selected = await listCases(options);
  const affected = new Set<string>();
  for (const file of changed) {
    const relative = relativeInside(file.endsWith(".rs") ? root : expectations, file) ?? "";
    const owners = everything.filter((name) => relative.startsWith(fileOfCase(name).slice(0, -"rs".length)));
    if (owners.length === 0) return options;
    for (const name of owners) affected.add(name);
  }
  const filters = selected.filter((name) => affected.has(name));
  return filters.length > 0 ? { ...options, filters, exact: true } : undefined;
}
