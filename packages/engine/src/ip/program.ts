import loadHighs, { type Model } from "highs";

/** A linear expression, as columns with their coefficients. Column -1 stands for a variable that is always 0. */
export type Terms = [column: number, coefficient: number][];

let loading: ReturnType<typeof loadHighs> | undefined;

export function highsRuntime(): ReturnType<typeof loadHighs> {
  loading ??= loadHighs();
  return loading;
}

/** A mixed-integer program to minimise, built row by row in the solver's sparse form. Every column starts at 0. */
export class Program {
  offset = 0;
  private readonly costs: number[] = [];
  private readonly tops: number[] = [];
  private readonly kinds: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  binary(cost = 0): number {
    const column = this.continuous(1, cost);
    this.kinds[column] = 1;
    return column;
  }

  continuous(top = Infinity, cost = 0): number {
    this.costs.push(cost);
    this.tops.push(top);
    return this.kinds.push(0) - 1;
  }

  charge(terms: Terms, weight: number): void {
    for (const [column, coefficient] of terms) this.costs[column] += weight * coefficient;
  }

  between(lower: number, terms: Terms, upper: number): void {
    const merged = new Map<number, number>();
    for (const [column, coefficient] of terms)
      if (column >= 0) merged.set(column, (merged.get(column) ?? 0) + coefficient);
    for (const [column, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  atMost(terms: Terms, upper: number): void {
    this.between(-Infinity, terms, upper);
  }

  atLeast(terms: Terms, lower: number): void {
    this.between(lower, terms, Infinity);
  }

  /** column ≥ Σ terms + constant. */
  covers(column: number, terms: Terms, constant = 0): void {
    this.atMost([...terms, [column, -1]], -constant);
  }

  /** The caller disposes of the model. */
  async load(): Promise<Model> {
    const { costs, tops, kinds, rowLower, rowUpper, starts, indices, values, offset } = this;
    const size = { numCols: costs.length, numRows: rowLower.length };
    const model = (await highsRuntime()).createModel();
    model.options.set("output_flag", false);
    model.passModel({
      ...size,
      offset,
      colCost: costs,
      colLower: new Float64Array(costs.length),
      colUpper: tops,
      rowLower,
      rowUpper,
      integrality: kinds,
      matrix: { ...size, format: "csr", starts, indices, values },
    });
    return model;
  }
}
