import { toSvg } from '../../app/charts/drawing';
import { frontierChart, usualAxis } from '../../app/charts/frontier-chart';
import { exportFrontier } from '../../app/export/frontier';
import type { DatasetSummary, FileData, Frontier } from '../../app/protocol';

const CHART_SIZE = { width: 800, height: 480 };

export function frontierFile(kind: '.csv' | '.svg', frontier: Frontier, summary: DatasetSummary): FileData {
  if (kind === '.csv') return exportFrontier(frontier, summary.name);
  return {
    name: 'frontier.svg',
    bytes: new TextEncoder().encode(toSvg(frontierChart({ frontier, axis: usualAxis(summary) }, CHART_SIZE))),
  };
}
