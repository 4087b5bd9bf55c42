import { exportFrontier } from '../../app/export/frontier';
import type { DatasetSummary, FileData, Frontier } from '../../app/protocol';

export function frontierFile(_kind: '.csv' | '.svg', frontier: Frontier, summary: DatasetSummary): FileData {
  return exportFrontier(frontier, summary.name);
}
