import { readTextIfPresent } from "../support/files.js";
import type { Backlog, BacklogLocation } from "./entry.js";

/** A backlog that does not exist is empty, and the YAML parser is then not even loaded. */
export async function readBacklog(location: BacklogLocation): Promise<Backlog> {
  const text = readTextIfPresent(location.backlogFile);
  if (text === undefined) return new Map();
  const { parseBacklog } = await import("./parse-backlog.js");
  return new Map(Object.entries(parseBacklog(location, text).value.cases ?? {}));
}
