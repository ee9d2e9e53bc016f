import type { Files } from "../session/files.js";

/** Finding targets, members and dependencies also takes looking into folders. */
export interface ProjectFiles extends Files {
  /** The names in a folder, in any order. What is missing or is not a folder has none. */
  list(folder: string): readonly string[];
}

/** A project that cannot be checked. The message names the file and the cause. */
export class ProjectError extends Error {}
