import type { OpenData } from '../../session/feature';
import type { ReportRequest } from '../calls';
import type { Html } from './html';

export function charts(opened: OpenData, request: ReportRequest): Html[] {
  return [];
}
