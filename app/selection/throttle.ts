export interface Throttle<Value> {
  offer(value: Value): void;
  cancel(): void;
}

/** Delivers the first value at once, and after that the latest one in each interval. */
export function throttle<Value>(intervalMs: number, deliver: (value: Value) => void): Throttle<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: { value: Value } | null = null;
  const flush = (): void => {
    timer = waiting ? setTimeout(flush, intervalMs) : undefined;
    if (waiting) deliver(waiting.value);
    waiting = null;
  };
  return {
    offer(value) {
      waiting = { value };
      if (timer === undefined) flush();
    },
    cancel: () => clearTimeout(timer),
  };
}
