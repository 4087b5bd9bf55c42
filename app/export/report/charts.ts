/** The window's charts at the width of the page, each with a caption that says how to read it. */
import { contributionsChart } from '../../charts/contributions-chart';
import { distributionChart } from '../../charts/distribution-chart';
import { toSvg, type Drawing, type Size } from '../../charts/drawing';
import { frontierChart } from '../../charts/frontier-chart';
import { heatMapChart } from '../../charts/heat-map-chart';
import type { DatasetSummary } from '../../protocol';
import type { OpenData } from '../../session/feature';
import { familyContributions, founderContributions, type Contributions } from '../../views/contributions';
import { ebvDistribution } from '../../views/distribution';
import { selectedRelationships } from '../../views/relationships';
import { describeDiversityCost } from '../../wording/diversity-cost';
import type { ReportRequest } from '../calls';
import { html, type Html } from './html';
import { PAGE_WIDTH } from './style';

export function charts({ dataset, summary }: OpenData, request: ReportRequest): Html[] {
  const { answer } = request;
  return [
    ...frontierFigure(summary, request),
    figure(
      'Breeding values',
      'Each tick along the top marks a selected tree.',
      distributionChart(ebvDistribution(dataset, answer), sized(250), summary.ebvScale),
    ),
    figure(
      'Families',
      'How much of the selection each cross makes up.',
      bars(familyContributions(dataset, answer)),
    ),
    figure(
      'Founders',
      'The expected part of the selection’s genes that comes from each founder.',
      bars(founderContributions(dataset, answer)),
    ),
    figure(
      'Relationships',
      'Each cell is a pair of selected trees; the darker it is, the closer their kinship.',
      heatMapChart(
        selectedRelationships(dataset, answer),
        sized(Math.min(480, 150 + 40 * answer.selected.length)),
      ),
    ),
  ];
}

function frontierFigure(summary: DatasetSummary, { frontier, answer, settings }: ReportRequest): Html[] {
  if (!frontier || answer.coancestry === null) return [];
  const cost = describeDiversityCost(frontier, settings.coancestry ?? answer.coancestry, summary) ?? '';
  const chart = frontierChart({ frontier, selection: answer, limit: settings }, sized(290));
  return [
    figure('What diversity costs', `Each point is the best selection found under one limit. ${cost}`, chart),
  ];
}

/** Tall enough for two columns of bars, up to a third of a page. */
function bars(contributions: Contributions): Drawing {
  const rows = Math.min(
    15,
    Math.max(Math.min(6, contributions.sources.length), Math.ceil(contributions.sources.length / 2)),
  );
  return contributionsChart(contributions, sized(56 + 17 * rows));
}

function sized(height: number): Size {
  return { width: PAGE_WIDTH, height };
}

function figure(name: string, caption: string, drawing: Drawing): Html {
  return html`<figure>
    <figcaption><strong>${name}.</strong> ${caption}</figcaption>
    ${{ markup: toSvg(drawing) }}
  </figure>`;
}
