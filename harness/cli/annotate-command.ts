import { printable } from "../reporters/failure-text.js";
import { type AnnotateOptions, annotateFile } from "../run/annotate.js";
import { count } from "../support/text.js";
import { EXIT, print, save } from "./output.js";

export async function annotateCommand(
  files: readonly string[],
  options: AnnotateOptions & { dryRun?: boolean },
): Promise<number> {
  for (const file of files) {
    const { text, added, advice } = await annotateFile(file, options);
    for (const line of advice) process.stderr.write(`warning: ${printable(line)}\n`);
    if (options.dryRun) {
      print(text);
      continue;
    }
    if (added > 0) save(file, text);
    print(`${file}: added ${count(added, "annotation")}${added > 0 ? "; lines have moved, so bless it next" : ""}\n`);
  }
  return EXIT.ok;
}
