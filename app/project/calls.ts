export type ProjectCalls = Record<never, never>;
