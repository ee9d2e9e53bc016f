import { PatternWriter } from "./patterns.js";
import { Random } from "./random.js";
import { type Type, Universe } from "./types.js";

export interface Program {
  readonly text: string;
  readonly edition: number;
}

/**
 * A library with `matches` functions that each hold a `match`, and some more with other kinds of pattern.
 * A `repairable` one has no fault but missing arms, so `--fix` should leave it compiling.
 */
export function generateProgram(seed: number, matches: number, repairable: boolean): Program {
  const random = new Random(seed);
  const edition = random.pick([2018, 2021, 2024]);
  const features = ["exhaustive_patterns", "never_patterns"].filter(() => random.percent(15));
  const header = features.map((name) => `#![feature(${name})]`);
  const universe = new Universe(random);
  const functions: string[] = [];
  const add = (body: (type: Type, writer: PatternWriter) => string[]): void => {
    const type = universe.type(random.between(0, 3));
    const writer = new PatternWriter(random, `LIMIT_${functions.length}`);
    if (!repairable && random.percent(8)) writer.mistakes = 1;
    const lines = body(type, writer).map((line) => `        ${line}\n`);
    const signature = `pub fn case_${functions.length}(x: ${type.text}, r: &${type.text}, flag: bool)`;
    functions.push([...writer.constants, `${signature} {\n    unsafe {\n${lines.join("")}    }\n}`].join("\n"));
  };
  for (let index = 0; index < matches; index++) {
    add((type, writer) => matchLines(random, type, writer));
    if (!repairable && random.percent(20)) add((type, writer) => [otherSite(random, writer.write(type))]);
  }
  return { text: `${[...header, ...universe.declarations, ...functions].join("\n\n")}\n`, edition };
}

function matchLines(random: Random, type: Type, writer: PatternWriter): string[] {
  const body = random.pick(["{}", "(),"]);
  const arms = random.several(random.percent(5) ? 0 : 1, 7, () => {
    return `${writer.write(type)}${random.percent(10) ? " if flag" : ""} => ${body}`;
  });
  if (random.percent(25)) arms.push(`_ => ${body}`);
  const head = `match ${random.percent(20) ? "*r" : "x"} {`;
  const fitsOneLine = arms.join(" ").length < 60 && random.percent(30);
  return fitsOneLine ? [`${head} ${arms.join(" ")} }`] : [head, ...arms.map((arm) => `    ${arm}`), "}"];
}

function otherSite(random: Random, written: string): string {
  const pattern = written.includes("|") ? `(${written})` : written;
  return random.pick([
    `let ${pattern} = x;`,
    `let ${pattern} = *r;`,
    `let ${pattern} = x else { return };`,
    `if let ${written} = x {}`,
    `while let ${written} = x {}`,
    `for ${written} in [x] {}`,
  ]);
}
