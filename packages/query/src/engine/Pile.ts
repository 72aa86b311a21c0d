/** The rows whose keys are of one kind, with a number for each. */
export class Pile {
  size = 0;
  private readonly all: Uint32Array;
  /** Made only once a row has gone to another pile. Until then the members are the first of `all`. */
  private indexes: Uint32Array | undefined;
  private numbers = new Float64Array();

  constructor(all: Uint32Array) {
    this.all = all;
  }

  add(index: number, number?: number): void {
    const { all, size } = this;
    if (size === 0) this.numbers = new Float64Array(all.length);
    if (this.indexes || all[size] !== index) (this.indexes ??= all.slice())[size] = index;
    if (number !== undefined) this.numbers[size] = number;
    this.size++;
  }

  get members(): Uint32Array {
    return (this.indexes ?? this.all).subarray(0, this.size);
  }

  get keys(): Float64Array {
    return this.numbers.subarray(0, this.size);
  }
}
