/** A list of 32-bit integers that grows, kept off the JavaScript heap. */
export class IntList {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  /** Makes room for `more` items. */
  reserve(more: number): void {
    if (this.length + more <= this.items.length) return;
    const grown = new Int32Array(Math.max(this.length + more, 2 * this.items.length));
    grown.set(this.view());
    this.items = grown;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
