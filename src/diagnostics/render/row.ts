import { paint, type Style } from "./style.js";

const SURROGATE = /[\ud800-\udfff]/;

/** One line of output that can be drawn on in any order. A cell holds one code point. */
export class Row {
  private cells: string[] = [];
  private styles: Style[] = [];

  constructor(private readonly coloured: boolean) {}

  get length(): number {
    return this.cells.length;
  }

  put(column: number, text: string, style: Style): this {
    const characters = SURROGATE.test(text) ? [...text] : text;
    if (characters.length === 0) return this;
    while (this.cells.length < column) this.set(this.cells.length, " ", "plain");
    for (let index = 0; index < characters.length; index++) this.set(column + index, characters[index], style);
    return this;
  }

  append(text: string, style: Style): this {
    return this.put(this.cells.length, text, style);
  }

  restyle(from: number, to: number, style: Style): void {
    this.styles.fill(style, from, to);
  }

  /** Replaces the cells of a range with `...`. */
  elide(from: number, to: number): void {
    if (to > this.cells.length || from >= to) return;
    this.cells.splice(from, to - from, ".", ".", ".");
    this.styles.splice(from, to - from, "gutter", "gutter", "gutter");
  }

  toString(): string {
    if (!this.coloured) return this.cells.join("");
    let text = "";
    for (let from = 0, to = 1; from < this.cells.length; to++) {
      if (this.styles[to] === this.styles[from]) continue;
      text += paint(this.cells.slice(from, to).join(""), this.styles[from]);
      from = to;
    }
    return text;
  }

  private set(column: number, character: string, style: Style): void {
    this.cells[column] = character;
    this.styles[column] = style;
  }
}
