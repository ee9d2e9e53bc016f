/** How a character of a signature changes the depth of brackets. The `>` of an arrow closes nothing. */
function depthChange(text: string, at: number): number {
  if ("<([{".includes(text[at])) return 1;
  return ")]}".includes(text[at]) || (text[at] === ">" && text[at - 1] !== "-") ? -1 : 0;
}

/** The position just past the bracket that closes the one at `open`. */
export function pastBrackets(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    depth += depthChange(text, at);
    if (depth === 0) return at + 1;
  }
  throw new Error(`unbalanced brackets in ${text.slice(open, open + 200)}`);
}

/** The first position from `start` at which `target` stands outside all brackets, or -1. */
export function findOutside(text: string, target: string, start = 0): number {
  let depth = 0;
  for (let at = start; at < text.length && depth >= 0; at++) {
    if (depth === 0 && text.startsWith(target, at)) return at;
    depth += depthChange(text, at);
  }
  return -1;
}

/** The items of a comma-separated list, untrimmed, each with its position. */
export function listItems(text: string): { text: string; at: number }[] {
  const items: { text: string; at: number }[] = [];
  for (let at = 0; text.slice(at).trim() !== ""; ) {
    const comma = findOutside(text, ",", at);
    const end = comma < 0 ? text.length : comma;
    items.push({ text: text.slice(at, end), at });
    at = end + 1;
  }
  return items;
}
