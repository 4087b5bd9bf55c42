import { Refusal } from '../failure';
import type { Notice } from '../protocol';
import { countOf } from '../wording/numbers';
import { listSome, quote } from '../wording/phrases';

const MOST_LISTED = 100;

/** Gathers what is noticed and what is wrong in one file, so that it can all be put right in one go. */
export class Findings {
  readonly notices: Notice[] = [];
  private readonly problems: Notice[] = [];
  private problemCount = 0;

  constructor(readonly fileName: string) {}

  problem(code: string, message: string, lines: readonly number[]): void {
    if (this.problemCount++ >= MOST_LISTED) return;
    this.problems.push({ code, message, lines: lines.slice(0, MOST_LISTED) });
  }

  /** One notice for all the trees of a tally, if there are any. */
  notice(code: string, tally: Tally, describe: (count: number) => string): void {
    if (tally.count === 0) return;
    const examples = tally.ids.map((id, k) => `${quote(id)} (line ${tally.lines[k]})`);
    const message = `${describe(tally.count)}: ${listSome(examples, 3, tally.count)}.`;
    this.notices.push({ code, message, lines: [...new Set(tally.lines)] });
  }

  get hasProblems(): boolean {
    return this.problemCount > 0;
  }

  refusal(): Refusal {
    const listed = this.problemCount > MOST_LISTED ? `; ${MOST_LISTED} are listed` : '';
    return new Refusal(
      'bad-file',
      `${this.fileName} has ${countOf(this.problemCount, 'problem')}${listed}.`,
      this.problems.toSorted((a, b) => (a.lines?.[0] ?? 0) - (b.lines?.[0] ?? 0)),
    );
  }
}

/** Counts the trees that share a peculiarity, and keeps the first of them as examples. */
export class Tally {
  count = 0;
  readonly ids: string[] = [];
  readonly lines: number[] = [];

  add(id: string, line: number): void {
    if (this.count++ >= MOST_LISTED) return;
    this.ids.push(id);
    this.lines.push(line);
  }
}
