import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unwrap } from '../../../app/failure';
import { unpackProject } from '../../../app/project/format/unpack';
import { isProject } from '../../../app/project/project-file';
import { csv, settings, startSession, TRIAL } from '../harness';

/** Never written again: it stands for the files that users already have. */
const VERSION_1 = new Uint8Array(
  readFileSync(new URL('../../../fixtures/version-1.plustree', import.meta.url)),
);
const named = (bytes) => ({ name: 'a.plustree', bytes });
const amounts = (answer) => Object.fromEntries(answer.selected.map(({ id, count }) => [id, count]));

async function open(bytes) {
  const session = startSession();
  const { request, stored } = unwrap(await session.call('unpackProject', named(bytes)));
  const summary = unwrap(await session.call('open', request));
  return { summary, ...unwrap(await session.call('restoreWork', stored)) };
}

async function save(request, asked) {
  const session = startSession();
  const reading = unwrap(await session.call('open', request));
  const work = { settings: asked, answer: unwrap(await session.call('select', asked)), scenarios: [] };
  const dataDigest = unwrap(await session.call('digestData', null));
  return {
    reading,
    work,
    bytes: unwrap(await session.call('packProject', { request, reading, dataDigest, work })),
  };
}

function altered(change) {
  const parts = unzipSync(VERSION_1);
  const manifest = JSON.parse(strFromU8(parts['project.json']));
  change(manifest, parts);
  return zipSync({ ...parts, 'project.json': strToU8(JSON.stringify(manifest)) });
}

test('a version 1 file opens whole', async () => {
  const project = await open(VERSION_1);
  expect(project.notices).toEqual([]);
  expect(project.summary).toMatchObject({
    name: 'trial.csv',
    trees: 6,
    candidates: 4,
    columns: { id: 'Clone', ebv: 'Volume', max: 'Cap' },
    otherColumns: ['Height', 'Site'],
    pedigree: { name: 'parents.csv' },
  });
  expect(project.settings).toEqual(settings(2, 0.3, { timeLimitSeconds: 10 }));
  expect(project.answer).toMatchObject({ status: 'optimal', meanEbv: 6.5, gain: 0.75, coancestry: 0.25 });
  expect(project.answer.selected[0]).toMatchObject({ id: '007', female: 'Mother', other: ['1,0', 'Åsele'] });

  const [barred, orchard, shares, tight] = project.scenarios;
  expect(project.scenarios.map(({ name }) => name)).toEqual([
    'Without 007',
    'Orchard',
    'Shares',
    'Too tight',
  ]);
  expect(barred.settings.rules).toEqual({ include: ['Wild2'], exclude: ['007'] });
  expect(amounts(barred.answer)).toEqual({ Twin2: 1, Wild2: 1 });
  expect(orchard.settings).toMatchObject({ mode: 'ramets', size: 6, seed: 7 });
  expect(amounts(orchard.answer)).toEqual({ '007': 3, Twin2: 3 });
  expect(shares.settings).toMatchObject({ mode: 'shares', size: null, meanEbv: 7, timeLimitSeconds: 30 });
  expect(shares.answer.meanEbv).toBeCloseTo(7, 6);
  expect(tight.answer).toMatchObject({ status: 'infeasible', lowestCoancestry: 0.25 });
});

test.each([
  settings(30, 0.03, { gap: 0.5 }),
  settings(200, 0.04, { mode: 'ramets', gap: 0.5 }),
  settings(200, 0.04, { mode: 'shares' }),
  settings(null, 0.04, { mode: 'shares', rules: { include: ['F1-01-01'] } }),
  settings(20, undefined, { meanEbv: 15, gap: 0.5 }),
])('the sample comes back as it was saved: $mode, size $size', async (asked) => {
  const { reading, work, bytes } = await save({ file: 'sample' }, asked);
  const { summary, ...restored } = await open(bytes);
  expect(work.answer.selected.length).toBeGreaterThan(0);
  expect(restored).toEqual({ ...work, notices: [] });
  expect(summary).toEqual(reading);
});

test('every role is stored as it was resolved, and none is recognised anew', async () => {
  const { bytes } = await save({ file: csv(TRIAL), columns: { max: null } }, settings(2, 0.3));
  const columns = { id: 'Individual', female: 'Female', male: 'Male', ebv: 'EBV', min: null, max: null };
  expect(unpackProject(named(bytes)).request.columns).toEqual(columns);
  expect((await open(bytes)).summary.otherColumns).toEqual(['Max', 'Site']);
  expect(isProject({ name: 'renamed.bak', bytes })).toBe(true);
});

test.each([
  ['mean EBV', ({ result }) => (result.meanEbv = 7)],
  ['coancestry', ({ result }) => (result.coancestry = 0.2)],
  ['not in the data', ({ result }) => (result.trees[0].id = 'Stranger')],
  ['add up', ({ settings }) => (settings.size = 3)],
  ['limit', ({ settings }) => (settings.limit.coancestry = 0.24)],
  ['a rule', ({ settings }) => (settings.rules.exclude = ['007'])],
  ['a rule', ({ settings }) => (settings.rules.include = ['Wild2'])],
  ['bound', ({ result }) => (result.bound = 6)],
  ['bound', ({ result }) => (result.bound = 7)],
])('a result is set aside over: %s', async (cause, change) => {
  const project = await open(altered(({ work }) => change(work.current)));
  expect(project.answer).toBeNull();
  expect(project.notices).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test('no proof outlives a change to the data, but the settings do', async () => {
  const raise = (bytes) => strToU8(strFromU8(bytes).replace('Wild2;3,0', 'Wild2;9,0'));
  const project = await open(
    altered((_, parts) => (parts['sources/candidates'] = raise(parts['sources/candidates']))),
  );
  expect(project).toMatchObject({ answer: null, settings: { size: 2 } });
  expect(project.scenarios.map(({ answer }) => answer.status)).toEqual(Array(4).fill('unknown'));
});

function claimingSize(size) {
  const bytes = VERSION_1.slice();
  new DataView(bytes.buffer).setUint32(Buffer.from(bytes).indexOf('PK\x01\x02') + 24, size, true);
  return bytes;
}

test.each([
  ['newer Plustree, in format 2', altered((manifest) => Object.assign(manifest, { version: 2, work: 0 }))],
  [
    'not valid at work.current.settings.rules',
    altered(({ work }) => (work.current.settings.rules.other = 1)),
  ],
  ['sources/pedigree is missing', altered((_, parts) => delete parts['sources/pedigree'])],
  ['is not JSON', zipSync({ 'project.json': strToU8('{') })],
  ['incomplete', VERSION_1.subarray(0, 700)],
  ['incomplete', new Uint8Array()],
  ['more than a project can hold', claimingSize(2 ** 30)],
  ['project.json is corrupt', claimingSize(100)],
])('refuses a file, saying: %s', (message, bytes) => {
  expect(() => unpackProject(named(bytes))).toThrow(message);
});

test('a changed byte is either harmless or refused', () => {
  const whole = unpackProject(named(VERSION_1));
  const flip = fc.property(fc.nat(VERSION_1.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
    let outcome;
    try {
      outcome = unpackProject(named(VERSION_1.with(at, VERSION_1[at] ^ bits)));
    } catch (error) {
      return void expect(error.message).toContain('The file has not been changed');
    }
    expect(outcome).toEqual(whole);
  });
  fc.assert(flip, { seed: 1, numRuns: 400 });
});
