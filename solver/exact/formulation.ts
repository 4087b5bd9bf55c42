/**
 * The LP whose duals are the best prices for the lattice bound. It has a row for the size, one for the
 * target and one for each parent's flow, c − x − ½ Σ children's c = 0, and an envelope of columns for each
 * c. It holds only the trees that were asked for; the others stay at zero.
 */
import type { Prices } from '../lattice/bound';
import { clamp, type Box } from '../lattice/box';
import type { Model } from '../lattice/model';
import { Envelope } from './envelope';
import type { Entries, Program } from './program';

/** A tree in the LP. The last three are its values in the latest solution; q stands for c². */
export interface Member {
  readonly tree: number;
  readonly envelope: Envelope;
  /** A parent's row, and its column for x if it can be chosen; otherwise −1. */
  readonly row: number;
  amountColumn: number;
  /** Its known parents, once each, and its progeny in the LP. */
  readonly parents: readonly Member[];
  readonly children: Member[];
  /** The part of its c that each of `parents` receives: all of it from a self, otherwise half. */
  readonly part: number;
  /** The row of q ≥ x + Σ children's part² q; −1 until it is needed. */
  progenyRow: number;
  /** A column that adds to q, for the cuts to push on; −1 before the first cut. */
  excessColumn: number;
  readonly cuts: { readonly row: number; readonly slope: number; readonly amount: number }[];
  /** The range of c that its columns' bounds express. */
  low: number;
  high: number;
  x: number;
  c: number;
  q: number;
}

export class Formulation {
  readonly members: Member[] = [];
  private readonly memberOf: (Member | undefined)[];
  private readonly sizeRow: number;
  private readonly targetRow: number;
  /** The score when every column is zero. */
  readonly baseScore: number;
  /** ½ Σ children's least c. */
  private readonly baseFromProgeny: Float64Array;

  /** `centre` is a guess at each c, around which the first pieces are placed. */
  constructor(
    private readonly model: Model,
    private readonly program: Program,
    private readonly centre: Float64Array,
  ) {
    const { box, pedigree, target, isParent, gain } = model;
    this.memberOf = new Array<Member | undefined>(box.count).fill(undefined);
    this.baseFromProgeny = new Float64Array(box.count);
    let baseSize = 0;
    let baseGain = 0;
    let baseSquare = 0;
    for (let tree = 0; tree < box.count; tree++) {
      const c = box.cLow[tree];
      if (c === 0) continue;
      baseSquare += pedigree.mendelian[tree] * c * c;
      if (pedigree.female[tree] >= 0) this.baseFromProgeny[pedigree.female[tree]] += c / 2;
      if (pedigree.male[tree] >= 0) this.baseFromProgeny[pedigree.male[tree]] += c / 2;
      if (isParent[tree]) continue;
      baseSize += c;
      baseGain += gain[tree] * c;
    }
    this.sizeRow = program.addRow(model.size - baseSize, model.size - baseSize);
    const room = target.kind === 'gain' ? target.maxSquare - baseSquare : baseGain - target.minGain;
    this.targetRow = program.addRow(-Infinity, room);
    this.baseScore = target.kind === 'gain' ? baseGain : -baseSquare;
  }

  has(tree: number): boolean {
    return this.memberOf[tree] !== undefined;
  }

  /** Brings a tree into the LP, after any of its ancestors that are missing. */
  include(wanted: number): void {
    const { female, male } = this.model.pedigree;
    const path = this.has(wanted) ? [] : [wanted];
    while (path.length > 0) {
      const tree = path[path.length - 1];
      if (female[tree] >= 0 && !this.has(female[tree])) path.push(female[tree]);
      else if (male[tree] >= 0 && !this.has(male[tree])) path.push(male[tree]);
      else this.addMember(path.pop() as number);
    }
  }

  /** Sets the columns' bounds to a box inside the model's. */
  confineTo(box: Box): void {
    for (let tree = 0; tree < box.count; tree++)
      if (box.cLow[tree] > 0 && !this.has(tree)) this.include(tree);
    for (const member of this.members) {
      const { tree, envelope, amountColumn } = member;
      if (amountColumn >= 0) this.program.setBounds(amountColumn, box.xLow[tree], box.xHigh[tree]);
      if (member.low === box.cLow[tree] && member.high === box.cHigh[tree]) continue;
      member.low = box.cLow[tree];
      member.high = box.cHigh[tree];
      for (let k = 0; k < envelope.pieces.length; k++) {
        const start = envelope.start(k);
        const length = envelope.start(k + 1) - start;
        const lower = clamp(member.low - start, 0, length);
        this.program.setBounds(envelope.pieces[k].column, lower, clamp(member.high - start, lower, length));
      }
    }
  }

  readPrimal(primal: Float64Array): void {
    for (const member of this.members) {
      const { base, pieces } = member.envelope;
      let c = base;
      let q = base * base + (member.excessColumn < 0 ? 0 : primal[member.excessColumn]);
      for (let k = 0; k < pieces.length; k++) {
        const value = primal[pieces[k].column];
        c += value;
        q += pieces[k].slope * value;
      }
      member.c = c;
      member.q = q;
      member.x = member.row < 0 ? c : member.amountColumn < 0 ? 0 : primal[member.amountColumn];
    }
  }

  /** Turns row duals, or with `objective` 0 a dual ray, into prices. */
  readPrices(dual: Float64Array, objective: number, prices: Prices): void {
    prices.objective = objective;
    prices.size = -dual[this.sizeRow];
    prices.target = -dual[this.targetRow];
    prices.flow.fill(-Infinity);
    for (const { tree, row, progenyRow } of this.members) {
      if (row >= 0) prices.flow[tree] = dual[row];
      prices.passedOn[tree] = progenyRow < 0 ? 0 : dual[progenyRow];
    }
  }

  /** Adds the piece with this knot, unless it is there. */
  addPiece(member: Member, knot: number): boolean {
    const { envelope, row } = member;
    if (envelope.top <= envelope.base || envelope.has(knot)) return false;
    const slope = envelope.slopeAt(knot);
    const entries: Entries = [row < 0 ? [this.sizeRow, 1] : [row, 1]];
    for (const parent of member.parents) entries.push([parent.row, -member.part]);
    for (const cut of member.cuts) entries.push([cut.row, slope - cut.slope]);
    envelope.add(knot, this.addColumn(member, { amount: row < 0 ? 1 : 0, square: slope }, entries));
    member.low = NaN;
    return true;
  }

  /**
   * Tells the LP that a chosen parent carries its own genes. With φ(t) the least c² − slope·c over c ≥ t,
   * which is convex in t, every selection has q − slope·c ≥ φ(t) + (φ(t + 1) − φ(t)) (x − t) for whole t.
   */
  addCut(member: Member, amount: number, knot: number): boolean {
    const { envelope } = member;
    const slope = envelope.slopeAt(knot);
    if (member.cuts.some((cut) => cut.amount === amount && Math.abs(cut.slope - slope) < 1e-3)) return false;
    const least = (t: number): number => Math.max(t, knot) * (Math.max(t, knot) - slope);
    const rise = least(amount + 1) - least(amount);
    const entries: Entries = envelope.pieces.map((piece) => [piece.column, piece.slope - slope]);
    entries.push([member.amountColumn, -rise]);
    entries.push([this.excessOf(member), 1]);
    const floor = least(amount) - rise * amount - envelope.base * (envelope.base - slope);
    const row = this.program.addRow(floor, Infinity, entries);
    member.cuts.push({ row, slope, amount });
    return true;
  }

  /** Tells the LP that a square of a sum is at least the sum of the squares. */
  addProgenyCut(member: Member): boolean {
    if (member.progenyRow >= 0) return false;
    this.excessOf(member);
    const entries: Entries = member.amountColumn < 0 ? [] : [[member.amountColumn, -1]];
    let floor = 0;
    for (const one of [member, ...member.children]) {
      const weight = one === member ? 1 : -(one.part ** 2);
      floor -= weight * one.envelope.base ** 2;
      for (const { column, slope } of one.envelope.pieces) entries.push([column, weight * slope]);
      if (one.excessColumn >= 0) entries.push([one.excessColumn, weight]);
    }
    member.progenyRow = this.program.addRow(floor, Infinity, entries);
    return true;
  }

  private excessOf(member: Member): number {
    if (member.excessColumn < 0) {
      member.excessColumn = this.addColumn(member, { amount: 0, square: 1 }, []);
      this.program.setBounds(member.excessColumn, 0, member.envelope.top ** 2 + 1);
    }
    return member.excessColumn;
  }

  private addMember(tree: number): void {
    const { box, isParent, step, pedigree } = this.model;
    const parents = [...new Set([pedigree.female[tree], pedigree.male[tree]])];
    const balance = this.baseFromProgeny[tree] - box.cLow[tree];
    const member: Member = {
      tree,
      envelope: new Envelope(box.cLow[tree], box.cHigh[tree], step[tree]),
      row: isParent[tree] ? this.program.addRow(balance, balance) : -1,
      amountColumn: -1,
      parents: parents.flatMap((parent) => this.memberOf[parent] ?? []),
      children: [],
      part: parents.length === 1 ? 1 : 0.5,
      progenyRow: -1,
      excessColumn: -1,
      cuts: [],
      low: NaN,
      high: NaN,
      x: 0,
      c: 0,
      q: 0,
    };
    if (isParent[tree] && box.xHigh[tree] > 0) {
      const entries: Entries = [
        [member.row, -1],
        [this.sizeRow, 1],
      ];
      member.amountColumn = this.addColumn(member, { amount: 1, square: 0 }, entries);
    }
    this.memberOf[tree] = member;
    this.members.push(member);
    for (const parent of member.parents) parent.children.push(member);
    for (const knot of member.envelope.firstKnots(this.centre[tree])) this.addPiece(member, knot);
  }

  /** A column of which one unit adds `amount` to the tree's x and `square` to its q. */
  private addColumn(member: Member, unit: { amount: number; square: number }, entries: Entries): number {
    const gain = this.model.gain[member.tree] * unit.amount;
    const square = this.model.pedigree.mendelian[member.tree] * unit.square;
    const forGain = this.model.target.kind === 'gain';
    entries.push([this.targetRow, forGain ? square : -gain]);
    if (member.progenyRow >= 0) entries.push([member.progenyRow, unit.square]);
    for (const { progenyRow } of member.parents) {
      if (progenyRow >= 0) entries.push([progenyRow, -unit.square * member.part ** 2]);
    }
    return this.program.addColumn(forGain ? -gain : square, entries);
  }
}
