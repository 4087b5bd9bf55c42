export type ViewCalls = Record<never, never>;
