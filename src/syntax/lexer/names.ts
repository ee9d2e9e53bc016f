const MAX_REMEMBERED = 1 << 18;

let names = new Map<string, string>();

/**
 * One string for each name, so that comparing names is comparing pointers.
 * Using a string as a property key is the only way to make the engine intern it.
 */
export function intern(text: string): string {
  const known = names.get(text);
  if (known !== undefined) return known;
  if (names.size >= MAX_REMEMBERED) names = new Map();
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  const name = Object.keys(holder)[0];
  names.set(name, name);
  return name;
}
