const RECENT_SLOTS = 1 << 13;

/** The names last seen, by a hash of their text. A miss only costs time, so collisions simply overwrite. */
const recent: string[] = new Array(RECENT_SLOTS).fill("");

/**
 * One string for each name, so that comparing names is comparing pointers.
 * Using a string as a property key is the only way to make the engine intern it.
 */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** The name at `from..to`, found without making a string if it has been seen lately. */
export function nameAt(text: string, from: number, to: number, hash: number): string {
  const slot = (hash ^ (hash >>> 13)) & (RECENT_SLOTS - 1);
  const known = recent[slot];
  if (known.length === to - from && text.startsWith(known, from)) return known;
  recent[slot] = intern(text.slice(from, to));
  return recent[slot];
}
