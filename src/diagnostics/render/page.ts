import { Row } from "./row.js";
import type { Style } from "./style.js";

export interface RenderOptions {
  /** Prints `LL` for every line number. */
  readonly uiTesting: boolean;
  readonly coloured: boolean;
  /** The width to which long source lines are cut. */
  readonly width: number;
  readonly short: boolean;
}

/** The rows of one diagnostic, which share the width of their gutter. */
export class Page {
  readonly rows: Row[] = [];

  constructor(
    readonly gutter: number,
    readonly options: RenderOptions,
  ) {}

  /** The column at which source text starts, when no multi-line span runs beside it. */
  get textColumn(): number {
    return this.gutter + 3;
  }

  row(): Row {
    const row = new Row(this.options.coloured);
    this.rows.push(row);
    return row;
  }

  /** A row with just the gutter's bar. */
  bar(): Row {
    return this.row().put(this.gutter + 1, "|", "gutter");
  }

  /** A row that opens with a line number and a mark: the bar, or a patch's `+`, `-` or `~`. */
  numbered(line: number, mark = "|", style: Style = "gutter"): Row {
    const number = this.options.uiTesting ? "LL" : String(line).padStart(this.gutter);
    return this.row()
      .put(0, number, "gutter")
      .put(this.gutter + 1, mark, style);
  }

  toString(): string {
    return `${this.rows.join("\n")}\n`;
  }
}
