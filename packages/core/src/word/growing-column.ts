import { allocate } from "../allocate";

type NumberArray = Uint8Array | Int32Array | Float64Array;

/** The kinds of typed array by width. Each holds every value that the one before it does. */
const KINDS = [Uint8Array, Int32Array, Float64Array];
/** The width of a plain array, which holds anything. */
const ANYTHING = 3;

function widthOf(value: unknown): number {
  if (typeof value !== "number") return ANYTHING;
  return (value & 0xff) === value ? 0 : (value | 0) === value ? 1 : 2;
}

/** A list that grows at its end, in the narrowest kind of array that holds all its values. */
export class GrowingColumn {
  /** The values, and perhaps spare room. An array that is replaced keeps the values that it had. */
  values: NumberArray | unknown[] = new Uint8Array(16);
  #width = 0;
  #capacity = 16;

  /** Makes `value` the last entry. The `index` entries before it must have been set. */
  setLast(index: number, value: unknown): void {
    const width = widthOf(value);
    if (width > this.#width || index === this.#capacity) this.#move(index, width);
    this.values[index] = value;
  }

  /** The first `count` values, and in a plain array any later ones too. Nothing is copied. */
  view(count: number): ArrayLike<unknown> {
    return Array.isArray(this.values) ? this.values : this.values.subarray(0, count);
  }

  /** Replaces each of the first `count` values, and keeps the results in a plain array. */
  convert(count: number, change: (value: unknown) => unknown): void {
    this.values = Array.from(this.view(count), change);
    this.#width = ANYTHING;
    this.#capacity = -1;
  }

  #move(count: number, leastWidth: number): void {
    const width = Math.max(this.#width, leastWidth);
    if (width === ANYTHING) {
      this.convert(count, (value) => value);
      return;
    }
    const values = allocate<NumberArray>(KINDS[width], Math.max(2 * count, 16));
    values.set(this.view(count) as NumberArray);
    this.values = values;
    this.#width = width;
    this.#capacity = values.length;
  }
}
