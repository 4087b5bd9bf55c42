import { candidateMean } from '../../solver/selection/measure';
import type { Dataset } from '../dataset';
import type { DatasetSummary } from '../protocol';

const USUAL_SIZE = 50;

export function summarise(dataset: Dataset, simulated: boolean): DatasetSummary {
  const { pedigree, min, max } = dataset.candidates;
  const trees = dataset.ids.length;
  const families = new Set<number>();
  let founders = 0;
  let candidates = 0;
  let required = 0;
  let inbreeding = 0;
  for (let tree = 0; tree < trees; tree++) {
    const earlier = Math.min(pedigree.female[tree], pedigree.male[tree]);
    const later = Math.max(pedigree.female[tree], pedigree.male[tree]);
    if (later < 0) founders++;
    else families.add((earlier + 1) * trees + later);
    if (max[tree] === 0) continue;
    candidates++;
    inbreeding += pedigree.inbreeding[tree];
    if (min[tree] > 0) required++;
  }
  return {
    name: dataset.name,
    simulated,
    trees,
    candidates,
    families: families.size,
    founders,
    generations: dataset.generation[trees - 1] + 1,
    meanEbv: candidateMean(dataset.candidates),
    meanInbreeding: inbreeding / candidates,
    columns: dataset.columns,
    otherColumns: dataset.otherColumns.map((column) => column.heading),
    suggestedSize: Math.max(required, Math.min(USUAL_SIZE, Math.ceil(candidates / 3))),
    notices: dataset.notices,
  };
}
