import { NO_SPAN, type Span } from "../../source/span.js";
import type { Token } from "../../syntax/token.js";
import type { Quoted, Repetition, Variable } from "./quoted.js";

/**
 * One state of the automaton that a matcher compiles to.
 * - `token` takes one token, which may open or close a group; `separator` takes one and goes to `target`.
 * - `variable` takes a fragment; `rest` takes all that is left in the group, for a final `$($name:tt)*`.
 * - `enter` starts a repetition, and may skip to `target`; `repeat` ends a round, and may leave to `target`.
 * - `jump` goes to `target`.
 */
export interface Step {
  readonly op: "token" | "separator" | "variable" | "rest" | "enter" | "repeat" | "jump" | "end";
  readonly token: Token | undefined;
  readonly variable: Variable | undefined;
  readonly span: Span;
  /** How many repetitions lie around it. */
  readonly depth: number;
  /** The slots of the variables that it binds or encloses, from `slot` up to `slotEnd`. */
  readonly slot: number;
  slotEnd: number;
  target: number | undefined;
}

export interface Program {
  readonly steps: readonly Step[];
  /** By slot. */
  readonly variables: readonly Variable[];
}

/** The variable of a `$($name:tt)*`. */
function restVariable({ body, separator, operator }: Repetition): Variable | undefined {
  const [only] = body;
  const plain = body.length === 1 && separator === undefined && operator === "*";
  return plain && only.kind === "variable" && only.matches === "tt" ? only : undefined;
}

class Compiler {
  readonly steps: Step[] = [];
  readonly variables: Variable[] = [];

  add(op: Step["op"], depth: number, token?: Token, variable?: Variable): Step {
    const slot = this.variables.length;
    if (variable) this.variables.push(variable);
    const span = variable?.span ?? token?.span ?? NO_SPAN;
    const step = { op, token, variable, span, depth, slot, slotEnd: this.variables.length, target: undefined };
    this.steps.push(step);
    return step;
  }

  /** `closed` says that the end of a group, or of the input, comes right after these trees. */
  sequence(trees: readonly Quoted[], depth: number, closed: boolean): void {
    for (const [index, tree] of trees.entries()) {
      if (tree.kind === "token") this.add("token", depth, tree.token);
      else if (tree.kind === "variable") this.add("variable", depth, undefined, tree);
      else if (tree.kind === "repetition") this.repetition(tree, depth, closed && index === trees.length - 1);
      else {
        this.add("token", depth, tree.group);
        this.sequence(tree.body, depth, true);
        this.add("token", depth, tree.group.close);
      }
    }
  }

  private repetition(repetition: Repetition, depth: number, isLast: boolean): void {
    const rest = isLast ? restVariable(repetition) : undefined;
    if (rest) {
      this.add("rest", depth, undefined, rest);
      return;
    }
    const enter = this.add("enter", depth);
    const first = this.steps.length;
    this.sequence(repetition.body, depth + 1, false);
    enter.slotEnd = this.variables.length;
    // The step does nothing, but a mismatch here is then worded as one at the end of the repetition.
    if (repetition.operator === "?") this.add("jump", depth);
    else {
      const repeat = this.add("repeat", depth);
      this.add(repetition.separator ? "separator" : "jump", depth, repetition.separator).target = first;
      repeat.target = this.steps.length;
    }
    if (repetition.operator !== "+") enter.target = this.steps.length;
  }
}

export function compileMatcher(trees: readonly Quoted[]): Program {
  const compiler = new Compiler();
  compiler.sequence(trees, 0, true);
  compiler.add("end", 0);
  return { steps: compiler.steps, variables: compiler.variables };
}
