/** Settings as a project stores them, and back. */
import type { Rules, Settings } from '../../protocol';
import type { StoredSettings } from './manifest';

export function storeSettings(settings: Settings): StoredSettings {
  const { mode, size, rules, timeLimitSeconds, gap, seed } = settings;
  const listed = (ids?: readonly string[]): string[] | undefined => (ids?.length ? [...ids] : undefined);
  return {
    mode,
    size,
    limit:
      settings.coancestry === undefined ? { meanEbv: settings.meanEbv } : { coancestry: settings.coancestry },
    // A rule that the format has no place for must fail to compile, rather than be lost in saving.
    rules: { include: listed(rules?.include), exclude: listed(rules?.exclude) } satisfies Record<
      keyof Rules,
      unknown
    >,
    search: { seconds: timeLimitSeconds, gap, seed },
  };
}

export function loadSettings({ mode, size, limit, rules, search }: StoredSettings): Settings {
  const { seconds, gap, seed } = search;
  return {
    mode,
    size,
    ...limit,
    ...(Object.keys(rules).length > 0 && { rules }),
    timeLimitSeconds: seconds,
    gap,
    seed,
  };
}
