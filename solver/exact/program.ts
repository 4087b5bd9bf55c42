import type { Highs, Model as HighsModel, SparseMatrix } from 'highs';

/** Sparse vectors waiting to be added, as columns or as rows. */
class Batch {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  add(lower: number, upper: number, entries: Entries): void {
    this.lower.push(lower);
    this.upper.push(upper);
    for (const [index, value] of entries) {
      if (Math.abs(value) < 1e-9) continue;
      this.indices.push(index);
      this.values.push(value);
    }
    this.starts.push(this.indices.length);
  }
}

export type Entries = [index: number, value: number][];

export type ProgramResult =
  /** `cutoff` and `paused` runs ended early: their duals are usable, their primal values are not. */
  | {
      readonly status: 'optimal' | 'cutoff' | 'paused';
      readonly primal: Float64Array;
      readonly dual: Float64Array;
    }
  | { readonly status: 'infeasible'; readonly ray: Float64Array | null }
  | { readonly status: 'failed' };

/** A growing minimisation LP on HiGHS. Changes are batched, as each call into WebAssembly has a cost. */
export class Program {
  private readonly model: HighsModel;
  private rows = new Batch();
  private columns = new Batch();
  private costs: number[] = [];
  private rowCount = 0;
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly changed = new Set<number>();
  private sentColumns = 0;
  private cutoff = Infinity;
  private iterationLimit = -1;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
      dual_simplex_cost_perturbation_multiplier: 1,
    });
  }

  get size(): number {
    return this.rowCount + this.lower.length / 8;
  }

  /** The entries may name only columns that an earlier run has seen. */
  addRow(lower: number, upper: number, entries: Entries = []): number {
    this.rows.add(lower, upper, entries);
    return this.rowCount++;
  }

  addColumn(cost: number, entries: Entries, upper = 0): number {
    this.costs.push(cost);
    this.columns.add(0, upper, entries);
    this.lower.push(0);
    return this.upper.push(upper) - 1;
  }

  setBounds(column: number, lower: number, upper: number): void {
    if (this.lower[column] === lower && this.upper[column] === upper) return;
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (column < this.sentColumns) this.changed.add(column);
  }

  /** Solves from the last basis, ending early once the cost must exceed `cutoff`. */
  run(cutoff: number, iterationLimit: number): ProgramResult {
    const { model } = this;
    this.flush();
    if (cutoff !== this.cutoff) model.options.set('objective_bound', Math.min(cutoff, 1e30));
    if (iterationLimit !== this.iterationLimit) model.options.set('simplex_iteration_limit', iterationLimit);
    this.cutoff = cutoff;
    this.iterationLimit = iterationLimit;
    model.raw.run();
    const status = model.getModelStatus();
    const known = this.highs.constants.modelStatus;
    if (status === known.infeasible) {
      const ray = model.raw.getDualRay();
      return { status: 'infeasible', ray: ('value' in ray && ray.value?.values) || null };
    }
    if (status !== known.optimal && status !== known.objectiveBound && status !== known.iterationLimit) {
      model.clearSolver();
      return { status: 'failed' };
    }
    const { colValue: primal, rowDual: dual } = model.getSolution();
    const early = status === known.objectiveBound ? 'cutoff' : 'paused';
    return { status: status === known.optimal ? 'optimal' : early, primal, dual };
  }

  dispose(): void {
    this.model.dispose();
  }

  private flush(): void {
    const { model, rows, columns, sentColumns } = this;
    const sparse = ({
      starts,
      indices,
      values,
    }: Batch): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> => ({
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    });
    if (rows.lower.length > 0) {
      model.addRows({
        lower: Float64Array.from(rows.lower),
        upper: Float64Array.from(rows.upper),
        matrix: { format: 'csr', numRows: rows.lower.length, numCols: sentColumns, ...sparse(rows) },
      });
      this.rows = new Batch();
    }
    if (this.costs.length > 0) {
      model.addCols({
        cost: Float64Array.from(this.costs),
        lower: Float64Array.from(this.lower.slice(sentColumns)),
        upper: Float64Array.from(this.upper.slice(sentColumns)),
        matrix: { format: 'csc', numRows: this.rowCount, numCols: this.costs.length, ...sparse(columns) },
      });
      this.columns = new Batch();
      this.costs = [];
      this.sentColumns = this.lower.length;
    }
    if (this.changed.size > 0) {
      const indices = new Int32Array(this.changed).sort();
      const lower = new Float64Array(indices.length);
      const upper = new Float64Array(indices.length);
      for (let k = 0; k < indices.length; k++) {
        lower[k] = this.lower[indices[k]];
        upper[k] = this.upper[indices[k]];
      }
      model.changeColsBounds({ kind: 'set', indices }, lower, upper);
      this.changed.clear();
    }
  }
}
