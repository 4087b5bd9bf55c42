import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readEntry, writeEntry } from '../../renderer/components/base/number-entry';
import { searchRows, sortRows } from '../../renderer/components/base/table-rows';
import { limitScale, otherView } from '../../renderer/components/goal/limit-scale';
import { treeColumns } from '../../renderer/components/result/tree-columns';
import { answerOf, reach } from './scripted-window';

describe('number entry', () => {
  it.each([
    [' 40,9 ', false, 40.9],
    ['.0122', false, 0.0122],
    ['1e-2', false, 0.01],
    ['1,000', true, 1000],
    ['1,5', true, null],
    ['2.5', true, null],
    ['0x10', false, null],
    ['', false, null],
    ['0', false, null],
    ['5001', true, null],
  ])('reads %j (whole: %s) as %s', (text, whole, value) => {
    expect(readEntry(text, { min: 0.001, max: 5000, whole })).toBe(value);
  });

  it('reads negative numbers where the rule allows them, and nothing infinite', () => {
    const read = (text) => readEntry(text, { min: -Infinity, max: Infinity });
    expect(['-2,5', '−3', '-', '1e999'].map(read)).toEqual([-2.5, -3, null, null]);
  });

  it('gives back every typed digit and shortens computed numbers', () => {
    const values = [0.0122195025, otherView(otherView(40.9)), otherView(0.0122195025), 2 ** 31 - 1];
    expect(values.map(writeEntry)).toEqual(['0.0122195025', '40.9', '40.918', '2147483647']);
  });
});

describe('the slider', () => {
  it('runs from the top trees to the most diverse, and every position holds still', () => {
    const spans = fc.tuple(
      fc.double({ min: 0.5, max: 2000, noNaN: true }),
      fc.double({ min: 0.001, max: 2000, noNaN: true }),
    );
    fc.assert(
      fc.property(spans, ([low, span]) => {
        const ends = { topCoancestry: 0.5 / low, lowestCoancestry: 0.5 / (low + span) };
        const scale = limitScale({ ...reach, ...ends })!;
        const positions = Array.from(
          { length: scale.last - scale.first + 1 },
          (_, step) => scale.first + step,
        );
        const limits = positions.map(scale.coancestryAt);
        expect([limits[0], limits.at(-1)]).toEqual([ends.topCoancestry, ends.lowestCoancestry]);
        expect(limits).toEqual(limits.toSorted((a, b) => b - a));
        expect(limits.map(scale.positionOf)).toEqual(positions);
      }),
      { seed: 1 },
    );
  });

  it('has no scale when there is nothing to trade', () => {
    expect(limitScale({ ...reach, lowestCoancestry: reach.topCoancestry })).toBeNull();
  });
});

describe('the table of trees', () => {
  const trees = [
    ['T10', '-2,5', 'North'],
    ['T9', 'NA', 'South'],
    ['T2', '-10', 'north'],
    ['T1', '0.25', ''],
  ].map(([id, ...other]) => ({ ...answerOf(1).selected[0], id, other }));
  const plan = { mode: 'equal', size: 4 };
  const columns = treeColumns(trees, plan, { otherColumns: ['Height', 'Region'], ebvScale: 1 });
  const sortedBy = (heading: string, descending: boolean) =>
    sortRows(
      trees,
      columns.find((column) => column.heading === heading)!,
      descending,
    ).map(({ id }) => id);

  it('sorts ids naturally, numbers by value, and blanks last', () => {
    expect(sortedBy('Tree', false)).toEqual(['T1', 'T2', 'T9', 'T10']);
    expect(sortedBy('Height', false)).toEqual(['T2', 'T10', 'T1', 'T9']);
    expect(sortedBy('Height', true)).toEqual(['T1', 'T10', 'T2', 'T9']);
  });

  it('rounds very long decimals, and leaves codes and short numbers as written', () => {
    const tree = { ...trees[0], other: ['0.1250000000000000', '007', '1,50'] };
    expect(
      treeColumns([tree], plan, { otherColumns: ['F', 'Plot', 'Height'], ebvScale: 1 })
        .slice(-3)
        .map(({ text }) => text(tree)),
    ).toEqual(['0.12500', '007', '1,50']);
  });

  it('finds rows that have every word, in any case', () => {
    expect(searchRows(trees, columns, 'NORTH t1').map(({ id }) => id)).toEqual(['T10']);
  });
});
