import { type FSWatcher, readdirSync, watch as watchFolder } from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { isEditorLeftover } from "../cases/discover.js";
import { findProgram } from "../checkers/external.js";
import { CONFIG_NAME } from "../config/config.js";
import type { RunOptions } from "../config/options.js";
import type { Project } from "../config/project.js";
import { isDirectory, isFile, relativeInside } from "../support/files.js";

/** Editors save in several steps, and a build writes many files. */
const SETTLE_MS = 150;
const UNWATCHED = new Set([".git", ".matchbook", "node_modules", "target"]);

/** Watches folders one by one: on Linux, Node's recursive watch loses a file once an editor has replaced it. */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private readonly files: Set<string>;
  private readonly trees: string[];
  private readonly relevant: RegExp;

  constructor(project: Project, { config, bless }: RunOptions) {
    const { externalChecker: external } = project;
    const checkerFiles = external
      ? [findProgram(external), ...external.command.slice(1).filter(isFile)]
      : [fileURLToPath(new URL("../checker.js", import.meta.url))];
    this.files = new Set(
      [config ?? CONFIG_NAME, project.backlogFile, ...checkerFiles].map((file) => path.resolve(file)),
    );
    this.trees = [project.root, project.expectations];
    // When blessing, changes to snapshots are this program's own.
    this.relevant = bless ? /\.rs$/ : /\.(rs|stderr|stdout|fixed)$/;
    this.scan();
  }

  /** Waits for changes, and returns them once they have stopped coming. */
  async next(signal: AbortSignal | undefined): Promise<string[]> {
    for (let seen = 0; !signal?.aborted && (seen === 0 || seen !== this.changed.size); await delay(SETTLE_MS)) {
      seen = this.changed.size;
    }
    const files = [...this.changed];
    this.changed.clear();
    this.scan();
    return files;
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private scan(): void {
    for (const file of this.files) this.add(path.dirname(file));
    for (const tree of this.trees) this.addTree(tree);
  }

  private addTree(folder: string): void {
    if (!isDirectory(folder)) return;
    this.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !UNWATCHED.has(entry.name)) this.addTree(path.join(folder, entry.name));
    }
  }

  private add(folder: string): void {
    if (this.watchers.has(folder) || !isDirectory(folder)) return;
    const watcher = watchFolder(folder, (_event, name) => {
      if (!isDirectory(folder)) forget();
      else if (name) this.notice(path.join(folder, name));
    });
    const forget = (): void => {
      watcher.close();
      this.watchers.delete(folder);
    };
    this.watchers.set(folder, watcher.on("error", forget));
  }

  private notice(file: string): void {
    const name = path.basename(file);
    const isInTree = this.trees.some((tree) => relativeInside(tree, file) !== undefined) && !isEditorLeftover(name);
    const isNewFolder = !UNWATCHED.has(name) && !this.watchers.has(file) && isDirectory(file);
    if (this.files.has(file) || (isInTree && (this.relevant.test(name) || isNewFolder))) this.changed.add(file);
  }
}
