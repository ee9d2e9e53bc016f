import { Budget, TooComplex } from "./budget.js";
import { Column, fieldTypes } from "./column.js";
import { merge } from "./group.js";
import type { Match } from "./model.js";
import { expandAlternatives, hasAlternativesAt, push, Row, type RowRules } from "./row.js";
import { hasRemainder, remainderNeedsArm, splitColumn } from "./split.js";

type PlainRow = Row<unknown, undefined>;

/**
 * Whether a search that skips nothing but irrelevant branches would meet more than `limit` rows at its leaves.
 * Unlike steps, this measure does not depend on our shortcuts, so a language can let its users set a limit on it.
 */
export function exceedsComplexity<Type>(match: Match<Type>, limit: number): boolean {
  const rules: RowRules = { budget: new Budget(match.stepLimit), keepWildcards: false };
  const leaves = new Budget(limit);

  function visit(rows: readonly PlainRow[], column: Column<Type> | undefined, wanted: boolean): void {
    rules.budget.spend(rows.length + 4);
    if (!wanted && !rows.some((row) => row.relevant)) return;
    if (column === undefined) leaves.spend(rows.length);
    else if (hasAlternativesAt(rows, column.position))
      visit(expandAlternatives(rows, column.position, rules), column, wanted);
    else visitSplit(rows, column, wanted);
  }

  function visitSplit(rows: readonly PlainRow[], column: Column<Type>, wanted: boolean): void {
    const { position } = column;
    const split = splitColumn(rows, column, rules);
    const incomplete = remainderNeedsArm(split, column);
    for (const { head, members } of split.groups) {
      const fields = fieldTypes(column.shape, head);
      const kept = merge(members, split.wild).map((index) => {
        const row = rows[index];
        return incomplete && row.position !== position ? row.irrelevant() : row.open(position, fields.length, rules);
      });
      visit(kept, column.open(fields), wanted && !incomplete);
    }
    if (hasRemainder(split, column))
      visit(
        split.wild.map((index) => rows[index]),
        column.next,
        wanted,
      );
  }

  const rows = match.arms.map(({ pattern }) => new Row(push(pattern, 0, undefined, rules), false, true, undefined));
  try {
    visit(rows, Column.root(match), true);
    return false;
  } catch (thrown) {
    if (thrown instanceof TooComplex) return leaves.steps > limit;
    throw thrown;
  }
}
