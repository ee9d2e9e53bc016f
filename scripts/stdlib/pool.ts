import { RADIX, REFERENCE_END, REFERENCE_START } from "../../src/stdlib/format.js";

/** Distinct strings, one a line, each known by its offset. */
export class Pool {
  text = "";
  private readonly references = new Map<string, string>();

  reference(value: string): string {
    let reference = this.references.get(value);
    if (reference === undefined) {
      if (/[^ -~]/.test(value)) throw new Error(`the tables hold only printable ASCII, unlike ${value}`);
      reference = this.text.length.toString(RADIX);
      this.references.set(value, reference);
      this.text += `${value}\n`;
    }
    return reference;
  }

  /** What stands for a string inside another. */
  embed(value: string): string {
    return REFERENCE_START + this.reference(value) + REFERENCE_END;
  }
}
