const FIELDS = 3;

/** Interns `(lo, hi, context)` triples, so that equal spans get equal indices. */
export class SpanTable {
  private fields = new Int32Array(FIELDS * 256);
  /** An open-addressed hash table of index + 1; zero marks a free slot. */
  private slots = new Int32Array(512);
  private count = 0;

  intern(lo: number, hi: number, context: number): number {
    if (this.count * FIELDS === this.fields.length) this.grow();
    const slot = this.slotOf(lo, hi, context);
    if (this.slots[slot] === 0) {
      const at = this.count * FIELDS;
      this.fields[at] = lo;
      this.fields[at + 1] = hi;
      this.fields[at + 2] = context;
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  lo(index: number): number {
    return this.fields[index * FIELDS];
  }

  hi(index: number): number {
    return this.fields[index * FIELDS + 1];
  }

  context(index: number): number {
    return this.fields[index * FIELDS + 2];
  }

  private slotOf(lo: number, hi: number, context: number): number {
    const { slots, fields } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(lo ^ (hi << 11) ^ (context << 19), 0x1e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = (slots[slot] - 1) * FIELDS;
      if (at < 0 || (fields[at] === lo && fields[at + 1] === hi && fields[at + 2] === context)) return slot;
    }
  }

  private grow(): void {
    const fields = new Int32Array(this.fields.length * 2);
    fields.set(this.fields);
    this.fields = fields;
    this.slots = new Int32Array(this.slots.length * 2);
    for (let index = 0; index < this.count; index++) {
      this.slots[this.slotOf(this.lo(index), this.hi(index), this.context(index))] = index + 1;
    }
  }
}
