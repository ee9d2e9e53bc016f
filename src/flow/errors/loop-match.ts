import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../../syntax/ast.js";

const NO_TARGET = "could not determine the target branch for this `#[const_continue]`";

export function misplacedLoopMatch(attribute: Span, expr: Span): Diagnostic {
  return error(attribute, "`#[loop_match]` should be applied to a loop").label(expr, "not a loop");
}

export function misplacedConstContinue(attribute: Span, expr: Span): Diagnostic {
  return error(attribute, "`#[const_continue]` should be applied to a break expression").label(
    expr,
    "not a break expression",
  );
}

/** rustc's list of the right targets is empty. */
export function wrongTarget({ name, span }: Attribute, target: string): Diagnostic {
  return error(span, `\`#[${name}]\` attribute cannot be used on ${target}`).help(`\`#[${name}]\` can be applied to `);
}

export function badLabel(span: Span): Diagnostic {
  return error(span, "`#[const_continue]` must break to a labeled block that participates in a `#[loop_match]`");
}

export function missingLabelOrValue(span: Span): Diagnostic {
  return error(span, "a `#[const_continue]` must break to a label with a value");
}

export function badStatements(span: Span): Diagnostic {
  return error(span, "statements are not allowed in this position within a `#[loop_match]`");
}

export function missingAssignment(span: Span): Diagnostic {
  return error(span, "expected a single assignment expression");
}

export function badRightSide(span: Span): Diagnostic {
  return error(span, "this expression must be a single `match` wrapped in a labeled block");
}

export function invalidScrutinee(span: Span): Diagnostic {
  return error(span, "invalid match on `#[loop_match]` state").note(
    "a local variable must be the scrutinee within a `#[loop_match]`",
  );
}

export function invalidUpdate(left: Span, scrutinee: Span): Diagnostic {
  return error(left, "invalid update of the `#[loop_match]` state").label(
    scrutinee,
    "the assignment must update this variable",
  );
}

export function guardedArm(guard: Span): Diagnostic {
  return error(guard, "match arms that are part of a `#[loop_match]` cannot have guards");
}

export function unsupportedState(span: Span, type: string): Diagnostic {
  return error(span, `this \`#[loop_match]\` state value has type \`${type}\`, which is not supported`).note(
    "only integers, floats, bool, char, and enums without fields are supported",
  );
}

const NOT_CONSTANT = {
  parameter: "constant parameters may use generics, and are not evaluated early enough",
  block: "`const` blocks may use generics, and are not evaluated early enough",
  other: "this value must be a literal or a monomorphic const",
};

export function notConstant(span: Span, why: keyof typeof NOT_CONSTANT): Diagnostic {
  return error(span, NO_TARGET)
    .label(span, NOT_CONSTANT[why])
    .help("try extracting the expression into a `const` item");
}

export function tooGeneric(span: Span): Diagnostic {
  return error(span, NO_TARGET).label(span, "this value is too generic");
}
