import { ALLOCATION_STEPS, Budget } from "./budget.js";
import { Column, fieldTypes } from "./column.js";
import { merge } from "./group.js";
import type { Constructor, Match, Pattern } from "./model.js";
import { expandAlternatives, hasAlternativesAt, push, Row, type RowRules } from "./row.js";
import { belongsTo, splitColumn } from "./split.js";

/** A part of the matched value: the whole, or a field of the constructor that its parent was found to have. */
export interface Place<Type> {
  readonly type: Type;
  readonly within?: { readonly parent: Place<Type>; readonly head: Constructor; readonly field: number };
}

export interface Case<Type, Source> {
  readonly head: Constructor;
  readonly next: Decision<Type, Source>;
}

/** Equal subtrees are one object, so a tree is really a graph without cycles. */
export type Decision<Type, Source = unknown> =
  | { readonly kind: "unmatched" }
  /** Takes an arm. Where it has a guard, `otherwise` is what happens when that fails. */
  | { readonly kind: "arm"; readonly arm: number; readonly otherwise: Decision<Type, Source> | undefined }
  | {
      readonly kind: "switch";
      readonly place: Place<Type>;
      readonly cases: readonly Case<Type, Source>[];
      readonly otherwise: Decision<Type, Source> | undefined;
    }
  /** Tries an interval or an opaque pattern. These may overlap, so they cannot share a switch. */
  | {
      readonly kind: "test";
      readonly place: Place<Type>;
      readonly pattern: Pattern<Source>;
      readonly next: Decision<Type, Source>;
      readonly otherwise: Decision<Type, Source>;
    };

/** The tests that pick a match's arm. No path switches on a place twice. Throws `TooComplex` past the step limit. */
export function decisionTree<Type, Source>(match: Match<Type, Source>): Decision<Type, Source> {
  const builder = new TreeBuilder<Type, Source>(new Budget(match.stepLimit));
  const rows = match.arms.map(
    ({ pattern, guarded }, arm) => new Row(push(pattern, 0, undefined, builder), guarded === true, true, arm),
  );
  const root = Column.root(match);
  builder.places.set(root, { type: match.type });
  return builder.build(rows, root);
}

type ArmRow<Source> = Row<Source, number>;

const UNMATCHED = { kind: "unmatched" } as const;

class TreeBuilder<Type, Source> implements RowRules {
  readonly keepWildcards = false;
  readonly places = new Map<Column<Type>, Place<Type>>();
  private readonly built = new Map<string, Decision<Type, Source>>();
  private readonly ids = new Map<object | undefined, number>();

  constructor(readonly budget: Budget) {}

  build(allRows: readonly ArmRow<Source>[], top: Column<Type> | undefined): Decision<Type, Source> {
    const end = allRows.findIndex((row) => row.catchesAll);
    const rows = end < 0 ? allRows : allRows.slice(0, end + 1);
    if (rows.length === 0) return UNMATCHED;
    this.budget.spend(ALLOCATION_STEPS * (rows.length + 4));
    const tested = rows.reduce((highest, row) => Math.max(highest, row.position), -1);
    let column = top;
    while (column !== undefined && column.position > tested) column = column.next;
    const key = `${this.idOf(column)}:${rows.map((row) => `${row.trail}.${this.idOf(row.cell)}`).join()}`;
    let decision = this.built.get(key);
    if (decision === undefined) {
      decision = this.decide(rows, column);
      this.built.set(key, decision);
    }
    return decision;
  }

  private decide(rows: readonly ArmRow<Source>[], column: Column<Type> | undefined): Decision<Type, Source> {
    const [first] = rows;
    if (column === undefined || first.position < 0) {
      return {
        kind: "arm",
        arm: first.trail,
        otherwise: first.guarded ? this.build(rows.slice(1), column) : undefined,
      };
    }
    const { position, shape } = column;
    if (hasAlternativesAt(rows, position)) return this.build(expandAlternatives(rows, position, this), column);
    for (const row of rows) {
      const head = row.headAt(position);
      if (head && (head.kind === "interval" || !belongsTo(head, shape))) return this.test(rows, row, head, column);
    }
    return this.switchOn(rows, column);
  }

  private test(
    rows: readonly ArmRow<Source>[],
    tested: ArmRow<Source>,
    pattern: Pattern<Source>,
    column: Column<Type>,
  ): Decision<Type, Source> {
    const passed = rows.map((row) => (row === tested ? row.open(column.position, 0, this) : row));
    const failed = rows.filter((row) => row !== tested);
    const place = this.placeOf(column);
    return { kind: "test", place, pattern, next: this.build(passed, column), otherwise: this.build(failed, column) };
  }

  private switchOn(rows: readonly ArmRow<Source>[], column: Column<Type>): Decision<Type, Source> {
    const { groups, wild, absent } = splitColumn(rows, column, this);
    const cases = groups.map(({ head, members }) => {
      const fields = fieldTypes(column.shape, head);
      const kept = merge(members, wild).map((index) => rows[index].open(column.position, fields.length, this));
      return { head, next: this.build(kept, this.open(column, head, fields)) };
    });
    if (absent !== "inhabited" && cases.length === 1) return cases[0].next;
    const rest = wild.map((index) => rows[index]);
    const otherwise = absent === "inhabited" ? this.build(rest, column.next) : undefined;
    return { kind: "switch", place: this.placeOf(column), cases, otherwise };
  }

  private open(column: Column<Type>, head: Constructor, fields: readonly Type[]): Column<Type> | undefined {
    const top = column.open(fields);
    const parent = this.placeOf(column);
    this.budget.spend(ALLOCATION_STEPS * fields.length);
    for (let field = 0, at = top; at !== undefined && field < fields.length; field++, at = at.next) {
      this.places.set(at, { type: at.type, within: { parent, head, field } });
    }
    return top;
  }

  private placeOf(column: Column<Type>): Place<Type> {
    return this.places.get(column) ?? { type: column.type };
  }

  private idOf(item: object | undefined): number {
    const id = this.ids.get(item) ?? this.ids.size;
    this.ids.set(item, id);
    return id;
  }
}
