import type { Feature } from '../session/feature';
import type { ViewCalls } from './calls';

export const viewFeature: Feature<keyof ViewCalls> = { schemas: {}, handlers: () => ({}) };
