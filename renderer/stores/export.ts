import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Drawing } from '../../app/charts/drawing';
import { TABLE_FORMATS, type TableFormat } from '../../app/export/calls';
import { exportName } from '../../app/export/file-name';
import { failed } from '../../app/failure';
import { MOST_MATRIX_TREES } from '../../app/limits';
import type { CrossingPlan } from '../../app/mating/calls';
import type { FileData, Frontier, Result } from '../../app/protocol';
import { chartFile, type ChartFormat } from '../components/charts/chart-file';
import { useServices } from '../host/services';
import { useDatasetStore } from './dataset';
import { useFeedbackStore } from './feedback';
import { useFrontierStore } from './frontier';
import { useGoalStore } from './goal';
import { useImportStore } from './import';
import { useMatingStore } from './mating';
import { useSearchStore } from './search';

export type ExportKind = TableFormat | 'report' | 'frontier' | 'selected-matrix' | 'matrix';

type Made = Result<FileData>;

interface Job {
  /** For "The … could not be exported". */
  readonly subject: string;
  readonly make: () => Promise<Made>;
}

const OVERTAKEN = failed(
  'outdated-selection',
  'The settings changed while the frontier was being traced. Export again.',
);

export const useExportStore = defineStore('export', () => {
  const { host, session } = useServices();
  const dataset = useDatasetStore();
  const importer = useImportStore();
  const feedback = useFeedbackStore();
  const goal = useGoalStore();
  const search = useSearchStore();
  const frontiers = useFrontierStore();
  const mating = useMatingStore();
  const saving = shallowRef(false);

  /** What can be exported now: only what answers the settings in the controls. */
  const jobs = computed((): Partial<Record<ExportKind, Job>> => {
    const { summary, request } = dataset;
    // While a file is being read, the session may already hold other data than the window shows.
    if (importer.progress || !summary) return {};
    const found: Partial<Record<ExportKind, Job>> = {};
    const offer = (kind: ExportKind, subject: string, make: Job['make']): void => {
      found[kind] = { subject, make };
    };
    const [answer, settings] = [search.current, goal.settings];
    if (summary.trees <= MOST_MATRIX_TREES)
      offer('matrix', 'matrix', () => session.call('exportMatrix', null));
    if (frontiers.current) {
      offer('frontier', 'frontier', () =>
        whenTraced((frontier) => (frontier ? session.call('exportFrontier', frontier) : OVERTAKEN)),
      );
    }
    if (!answer?.selected.length || !settings) return found;
    for (const format of TABLE_FORMATS) {
      offer(format, 'selection', () => session.call('exportSelection', { answer, format }));
    }
    offer('selected-matrix', 'matrix', () => session.call('exportMatrix', { answer }));
    if (!request) return found;
    const files = {
      file: request.file,
      pedigreeFile: request.pedigree?.file,
      genomicFile: request.genomic?.file,
    };
    offer('report', 'report', () =>
      whenTraced(async (frontier) => {
        const shown = { settings, answer: search.current ?? answer, frontier, ...files };
        const planned = mating.options && (await mating.planNow());
        if (planned?.ok === false) return planned;
        return session.call('exportReport', { ...shown, crossing: planned?.value });
      }),
    );
    return found;
  });

  /** A frontier that is half traced would pass for the whole. Tracing ends within seconds. */
  async function whenTraced(make: (frontier: Frontier | null) => Made | Promise<Made>): Promise<Made> {
    const asked = goal.settings;
    if (frontiers.tracing)
      await new Promise((traced) => watch(() => frontiers.tracing, traced, { once: true }));
    return goal.settings === asked && !importer.progress ? make(frontiers.current) : OVERTAKEN;
  }

  function can(kind: ExportKind): boolean {
    return jobs.value[kind] !== undefined;
  }

  /** Whether there is a current selection to export. */
  const available = computed(() => can('csv'));

  async function run(kind: ExportKind): Promise<void> {
    const job = jobs.value[kind];
    if (job) await save(job);
  }

  function saveChart(drawing: Drawing, name: string, format: ChartFormat): Promise<void> {
    const fileName = exportName(dataset.summary?.name ?? 'plustree', name.replaceAll(' ', '-'), format);
    return save({ subject: 'chart', make: () => chartFile(drawing, fileName, format) });
  }

  function saveCrosses(plan: CrossingPlan, format: TableFormat): Promise<void> {
    return save({ subject: 'crossing plan', make: () => session.call('exportCrosses', { plan, format }) });
  }

  async function save({ subject, make }: Job): Promise<void> {
    if (saving.value) return;
    saving.value = true;
    const file = await make();
    const saved = file.ok ? await host.saveFile(file.value) : file;
    saving.value = false;
    if (!saved.ok) feedback.fail(`The ${subject} could not be exported`, saved.failure);
    else if (saved.value !== null) feedback.confirm(`Exported ${saved.value}`);
  }

  return { available, saving, can, run, saveChart, saveCrosses };
});
