/** Letters whose two cases look alike. */
const SAME_SHAPE = /[cfikosuvwxyz]/i;
const DIGIT_AND_LETTER = ["0O", "1l", "5S", "8B", "9g"];

/** rustc's hint for a replacement that is hard to tell from the text that it replaces. */
export function confusionHint(old: string, replacement: string): string {
  if (old.length !== replacement.length) return "";
  let [capitals, digits] = [false, false];
  for (let index = 0; index < old.length; index++) {
    const [a, b] = [old[index], replacement[index]];
    if (a === b) continue;
    if (a.toLowerCase() === b.toLowerCase() && SAME_SHAPE.test(a)) capitals = true;
    else if (DIGIT_AND_LETTER.includes(a + b) || DIGIT_AND_LETTER.includes(b + a)) digits = true;
    else return "";
  }
  if (capitals && digits) return " (notice the capitalization and digit/letter confusion)";
  if (digits) return " (notice the digit/letter confusion)";
  return capitals ? " (notice the capitalization)" : "";
}
