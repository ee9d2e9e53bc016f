import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";

/** Windows has no process groups; there a tree can be ended only while its root lives. */
export const HAS_GROUPS = process.platform !== "win32";

const POLL_MS = 25;

/** Ends a process and everything that it started. */
export function killGroup(leader: number): void {
  if (HAS_GROUPS) signalGroup(leader, "SIGKILL");
  else spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"], { stdio: "ignore" });
}

/** After the leader has exited: gives its children a moment to finish, ends them, and says whether that was needed. */
export async function endStragglers(leader: number, graceMs: number): Promise<boolean> {
  for (let waited = 0; HAS_GROUPS && hasLiveMember(leader); waited += POLL_MS) {
    if (waited >= graceMs) return signalGroup(leader, "SIGKILL");
    await delay(POLL_MS);
  }
  return false;
}

function signalGroup(leader: number, signal: "SIGKILL" | 0): boolean {
  try {
    return process.kill(-leader, signal);
  } catch {
    // The group is empty.
    return false;
  }
}

function hasLiveMember(leader: number): boolean {
  if (!signalGroup(leader, 0)) return false;
  // In a container with no init process, children that have finished stay in the group as zombies.
  return (
    !existsSync("/proc/self/stat") || readdirSync("/proc").some((pid) => /^\d+$/.test(pid) && isLiveMember(pid, leader))
  );
}

function isLiveMember(pid: string, leader: number): boolean {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const [state, , group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return Number(group) === leader && state !== "Z";
  } catch {
    // It has gone since the listing.
    return false;
  }
}
