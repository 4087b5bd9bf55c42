import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { answerOf, scriptedWindow, settle } from './scripted-window';

const frontier = { points: [{ ...answerOf(7), limit: 0.05 }] };
let w;

beforeEach(async () => {
  vi.useFakeTimers();
  w = scriptedWindow();
  await w.open('first.csv');
  await w.last('select').stream(answerOf(7));
});
afterEach(() => vi.useRealTimers());

test('a report waits for the frontier, and then has the newest answer', async () => {
  void w.exporter.run('report');
  w.kept.keep('A');
  await w.last('select').stream(answerOf(8));
  expect([w.all('exportReport'), w.exporter.awaitsFrontier]).toEqual([[], true]);
  await w.last('frontier').finish(frontier);
  expect(w.last('exportReport').argument).toMatchObject({
    answer: answerOf(8),
    frontier,
    scenarios: [{ name: 'A' }],
    file: { name: 'first.csv' },
  });
});

test('a waiting report is given up, with the reason, if the settings change', async () => {
  void w.exporter.run('report');
  w.goal.restore({ ...w.goal.settings, coancestry: 0.2 });
  await settle();
  await w.last('frontier').finish(frontier);
  expect([w.all('exportReport'), w.feedback.alert.failure.code]).toEqual([[], 'outdated-selection']);
});

test('what answers earlier settings is not offered', async () => {
  await w.last('frontier').finish(frontier);
  const offered = () =>
    ['csv', 'xlsx', 'report', 'selected-matrix', 'frontier'].map((kind) => w.exporter.can(kind));
  expect(offered()).not.toContain(false);
  w.goal.restore({ ...w.goal.settings, size: 11 });
  expect(offered()).not.toContain(true);
});

test('an export after the session was lost reads the same file again, and goes on', async () => {
  void w.exporter.run('csv');
  await w.last('exportSelection').fail('Open a file first.', 'no-data');
  expect(w.all('open').map(({ argument }) => argument.file.name)).toEqual(['first.csv', 'first.csv']);
  await w.last('open').finish({});
  await w.last('exportSelection').finish({ name: 'a.csv', bytes: new Uint8Array() });
  expect([w.saved.length, w.feedback.alert]).toEqual([1, null]);
});

test('a failed export says why, and the next can start', async () => {
  void w.exporter.run('xlsx');
  await w.last('exportSelection').fail('Too long.');
  expect([w.saved, w.feedback.alert.failure.message, w.exporter.saving]).toEqual([[], 'Too long.', false]);
});

test('a file carries the name of the scenario that holds its selection, made safe', async () => {
  const exported = async () => {
    void w.exporter.run('csv');
    await w.last('exportSelection').finish({ name: 'first-selection.csv', bytes: new Uint8Array() });
    return w.saved.at(-1).name;
  };
  w.kept.keep('../Växjö: 12.5');
  expect(await exported()).toBe('first-selection-Växjö-12.5.csv');
  w.goal.setCoancestry(0.2);
  await settle();
  await w.last('select').finish(answerOf(8));
  expect(await exported()).toBe('first-selection.csv');
});
