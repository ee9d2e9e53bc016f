import type { Token } from "../../syntax/token.js";
import type { Step } from "./program.js";

/**
 * What a variable matched: `one` fragment, a list of `rounds` of a repetition, or the `rest` of a group, which is a
 * repetition with one token in each round.
 */
export interface Binding {
  readonly kind: "one" | "rounds" | "rest";
  readonly tokens: readonly Token[];
  readonly rounds: Binding[];
}

/** What one way of matching has done so far, newest first. Ways that split share their past. */
export interface Trail {
  readonly step: Step;
  /** What a variable took. Empty on entering a repetition. */
  readonly tokens: readonly Token[];
  readonly previous: Trail | undefined;
}

const NO_ROUNDS: Binding[] = [];

export function roundCount(binding: Binding): number {
  return binding.kind === "rest" ? binding.tokens.length : binding.rounds.length;
}

export function roundOf(binding: Binding, index: number): Binding {
  if (binding.kind === "rounds") return binding.rounds[index];
  return { kind: "one", tokens: [binding.tokens[index]], rounds: NO_ROUNDS };
}

/** Replays the trail of a successful match into one binding for each slot. */
export function bindingsOf(trail: Trail | undefined): Binding[] {
  const events: Trail[] = [];
  for (let event = trail; event !== undefined; event = event.previous) events.push(event);
  const bindings: Binding[] = [];
  for (let index = events.length - 1; index >= 0; index--) {
    const { step, tokens } = events[index];
    const kind = step.op === "enter" ? "rounds" : step.op === "rest" ? "rest" : "one";
    for (let slot = step.slot; slot < step.slotEnd; slot++) {
      const binding: Binding = { kind, tokens, rounds: kind === "rounds" ? [] : NO_ROUNDS };
      if (step.depth === 0) bindings[slot] = binding;
      else latestRounds(bindings[slot], step.depth).push(binding);
    }
  }
  return bindings;
}

function latestRounds(binding: Binding, depth: number): Binding[] {
  let { rounds } = binding;
  for (let level = 1; level < depth; level++) rounds = rounds[rounds.length - 1].rounds;
  return rounds;
}
