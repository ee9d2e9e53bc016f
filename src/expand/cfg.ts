import type { CrateSpec } from "../session/crate-spec.js";
import type { Session } from "../session/session.js";
import type { Attribute } from "../syntax/ast.js";
import { type Group, groupSpan, isKeyword, type Token } from "../syntax/token.js";
import { invalidPredicate, malformedCfg } from "./errors/cfg.js";
import { isWellKnownCfg } from "./target.js";
import { runSpan, splitAtCommas, stringIn, withoutFragments } from "./tokens.js";

/** A condition holds, fails, or depends on a setting that only running a build script would tell. */
export type Truth = boolean | { readonly setting: string };

/** Three-valued `any` (which `true` decides) or `all` (which `false` decides). */
function combine(operands: readonly Truth[], decisive: boolean): Truth {
  return operands.includes(decisive) ? decisive : (operands.find((truth) => truth !== !decisive) ?? !decisive);
}

export function both(a: Truth, b: Truth): Truth {
  return a === true || b === false ? b : a;
}

/** Evaluates the conditions of one crate. A malformed one is reported and, as in rustc, holds. */
export class Conditions {
  constructor(
    private readonly session: Session,
    private readonly spec: CrateSpec,
  ) {}

  isSet(name: string): boolean {
    return this.spec.cfg.has(name);
  }

  ofAttribute(attribute: Attribute): Truth {
    if (attribute.args) return this.ofSole(attribute.args, attribute);
    this.session.emit(malformedCfg(attribute, attribute.span, "list"));
    return true;
  }

  /** `attribute` is where errors are reported. Without one, a malformed condition holds silently. */
  ofPredicate(tokens: readonly Token[], attribute?: Attribute): Truth {
    const predicate = withoutFragments(tokens);
    const [name, next] = predicate;
    if (name?.kind !== "ident") return true;
    if (next === undefined) {
      return isKeyword(name, "true") || (!isKeyword(name, "false") && this.ofSetting(name.text, name.text));
    }
    if (next.kind === "(") return this.ofOperator(name, next, attribute);
    const value = next.kind === "=" ? stringIn(predicate.slice(2)) : undefined;
    if (value !== undefined) return this.ofSetting(name.text, `${name.text}="${value}"`);
    if (attribute && predicate[2]?.kind === "literal") {
      this.session.emit(malformedCfg(attribute, predicate[2].span, "string"));
    }
    return true;
  }

  /** The part of a failing predicate that is to blame: the first operand of an `all` that fails, at any depth. */
  culprit(tokens: readonly Token[]): readonly Token[] {
    const predicate = withoutFragments(tokens);
    const [name, list] = predicate;
    if (list?.kind !== "(") return predicate;
    const operands = name.text === "all" ? splitAtCommas(list.trees) : [];
    const failing = operands.find((operand) => this.ofPredicate(operand) === false);
    return failing ? this.culprit(failing) : [list];
  }

  private ofSetting(name: string, setting: string): Truth {
    if (this.spec.cfg.has(setting)) return true;
    return this.spec.openCfg && !isWellKnownCfg(name) ? { setting } : false;
  }

  private ofSole(list: Group, attribute: Attribute | undefined): Truth {
    const operands = splitAtCommas(list.trees);
    if (operands.length === 1) return this.ofPredicate(operands[0], attribute);
    if (attribute) this.session.emit(malformedCfg(attribute, groupSpan(list), "single"));
    return true;
  }

  private ofOperator(name: Token, list: Group, attribute: Attribute | undefined): Truth {
    switch (name.text) {
      case "any":
      case "all": {
        const operands = splitAtCommas(list.trees).map((operand) => this.ofPredicate(operand, attribute));
        return combine(operands, name.text === "any");
      }
      case "not": {
        const truth = this.ofSole(list, attribute);
        return typeof truth === "boolean" ? !truth : truth;
      }
      case "target":
        return combine(splitAtCommas(list.trees).map(this.ofTargetPart, this), false);
      case "version":
        return isReleased(stringIn(list.trees) ?? "");
      default:
        if (attribute) this.session.emit(invalidPredicate(runSpan([name, list]), name.text));
        return true;
    }
  }

  /** `os = "linux"` inside `target(…)`. */
  private ofTargetPart(part: readonly Token[]): boolean {
    return this.isSet(`target_${part[0]?.text}="${stringIn(part.slice(2))}"`);
  }
}

const RUST_MINOR_VERSION = 95;

function isReleased(version: string): boolean {
  const [major, minor, patch = 0] = version.split(".").map(Number);
  return major < 1 || (major === 1 && (minor < RUST_MINOR_VERSION || (minor === RUST_MINOR_VERSION && patch === 0)));
}
