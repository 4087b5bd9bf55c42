import type { Feature } from '../session/feature';
import type { ProjectCalls } from './calls';

export const projectFeature: Feature<keyof ProjectCalls> = { schemas: {}, handlers: () => ({}) };
