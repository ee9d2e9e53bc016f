/** A cursor over the text of a regex. */
export class Scanner {
  private position = 0;

  constructor(private readonly source: string) {}

  get done(): boolean {
    return this.position >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  eat(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** Consumes what `pattern`, which must start with `^`, matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.source.slice(this.position));
    if (found) this.position += found[0].length;
    return found;
  }

  next(): string {
    const point = this.source.codePointAt(this.position);
    if (point === undefined) throw new Error("it ends too early");
    const character = String.fromCodePoint(point);
    this.position += character.length;
    return character;
  }
}
