import { Budget } from "./budget.js";
import { Column, fieldTypes } from "./column.js";
import type { Match, Pattern, Witness } from "./model.js";
import { push, Row, type RowRules } from "./row.js";
import { absentVariants, splitColumn } from "./split.js";
import { wholeConstructor } from "./witness.js";

/**
 * The variants of open enums that a match leaves to a wildcard, at any depth where it names some other variant.
 * Each place in the value is judged alone: a variant counts as mentioned whatever the rest of its arm asks.
 */
export function unmentionedVariants<Type>(match: Match<Type>): Witness<Type>[] {
  const rules: RowRules = { budget: new Budget(match.stepLimit), keepWildcards: true, keepShadowed: true };

  function visit(type: Type, patterns: readonly (Pattern | undefined)[]): Witness<Type>[] {
    const column = new Column(match, type, true, false, undefined);
    const heads = patterns.flatMap(alternativesOf);
    if (heads.length === 0) return [];
    const rows = heads.map((head) => new Row(push(head, 0, undefined, rules), false, true, undefined));
    const { groups } = splitColumn(rows, column, rules);
    const { shape } = column;
    const absent = shape.kind === "variants" && shape.open ? absentVariants(shape, groups, false) : [];
    const found = absent.filter((head) => head.kind === "variant").map((head) => wholeConstructor(match, type, head));
    for (const { head, members } of groups) {
      const whole = wholeConstructor(match, type, head);
      fieldTypes(shape, head).forEach((field, at, { length }) => {
        const inside = members.map((index) => fieldOf(heads[index], at, length));
        for (const witness of visit(field, inside)) found.push({ ...whole, fields: whole.fields.with(at, witness) });
      });
    }
    return found;
  }

  return visit(
    match.type,
    match.arms.map((arm) => arm.pattern),
  );
}

function alternativesOf(pattern: Pattern | undefined): Pattern[] {
  if (pattern === undefined || pattern.kind === "wildcard") return [];
  return pattern.kind === "or" ? pattern.alternatives.flatMap(alternativesOf) : [pattern];
}

function fieldOf(pattern: Pattern, index: number, arity: number): Pattern | undefined {
  if (pattern.kind === "variant") return pattern.fields[index];
  if (pattern.kind !== "sequence") return undefined;
  return pattern.prefix[index] ?? pattern.suffix?.[index - arity + pattern.suffix.length];
}
