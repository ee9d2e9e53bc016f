import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Random } from "../differential/random.js";
import { type Deletion, findArms } from "./arms.js";
import type { Run, Tools } from "./tools.js";

export interface Mutant {
  readonly folder: string;
  readonly deletion: Deletion;
}

/** The E0004 headlines of each checker after one arm was deleted. */
export interface Trial {
  readonly place: string;
  readonly expected: readonly string[];
  readonly reported: readonly string[];
}

/** What rustc said before, by place. Its runs take most of the time. */
export type Verdicts = Record<string, readonly string[]>;

/** A crate's arms, if rustc accepts it with no dependency. */
export async function armsIfAlone(tools: Tools, folder: string): Promise<Mutant[]> {
  const spec = tools.specOf(folder);
  if (spec.externs.size > 0) return [];
  const { findings } = await tools.rustc(spec, folder);
  if (findings.some(({ headline }) => /(^|: )error[:[]/.test(headline))) return [];
  return findArms(spec, tools.disk(folder)).map((deletion) => ({ folder, deletion }));
}

/** Picks a crate and then an arm, so that a few huge crates do not decide the figure. No arm is picked twice. */
export function sample(crates: readonly (readonly Mutant[])[], count: number, random: Random): Mutant[] {
  let pools = crates.map((arms) => [...arms]);
  const picked: Mutant[] = [];
  while (picked.length < count) {
    pools = pools.filter((pool) => pool.length > 0);
    if (pools.length === 0) break;
    const pool = random.pick(pools);
    picked.push(pool.splice(random.below(pool.length), 1)[0]);
  }
  return picked;
}

function nonExhaustive({ findings }: Run): string[] {
  return findings.filter(({ code }) => code === "E0004").map(({ headline }) => headline);
}

export async function runTrial(tools: Tools, { folder, deletion }: Mutant, verdicts: Verdicts): Promise<Trial> {
  const place = `${basename(folder)}/${deletion.file}:${deletion.line}:${deletion.column}`;
  const copy = await mkdtemp(join(tools.scratch, "mutant-"));
  await cp(folder, copy, { recursive: true, dereference: true });
  await writeFile(join(copy, deletion.file), deletion.text());
  verdicts[place] ??= nonExhaustive(await tools.rustc(tools.specOf(copy), copy));
  const reported = nonExhaustive(await tools.matchcheck(copy));
  await rm(copy, { recursive: true });
  return { place, expected: verdicts[place], reported };
}
