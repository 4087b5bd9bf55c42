import { computed, onBeforeUnmount, onMounted, shallowRef, type ComputedRef, type Ref } from 'vue';

export const ROW_HEIGHT = 30;

/** Browsers cut boxes off at some millions of pixels, so a longer table scrolls more than a pixel to the pixel. */
const TALLEST = 6_000_000;
const SPARE_ROWS = 4;

export interface RowWindow {
  readonly height: ComputedRef<number>;
  readonly first: ComputedRef<number>;
  /** One past the last row to draw. */
  readonly end: ComputedRef<number>;
  readonly rowsInView: ComputedRef<number>;
  /** Where the first row is drawn. */
  readonly top: ComputedRef<number>;
  reveal(row: number): void;
  onScroll(): void;
}

/** Which rows to draw, and where, in a scroller whose top row's worth is covered by the headings. */
export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>, count: () => number): RowWindow {
  const scrolled = shallowRef(0);
  const room = shallowRef(0);
  const height = computed(() => Math.min(TALLEST, count() * ROW_HEIGHT));
  const speed = computed(() =>
    height.value < TALLEST ? 1 : (count() * ROW_HEIGHT - room.value) / (TALLEST - room.value),
  );
  const offset = computed(() => Math.round(scrolled.value * speed.value));
  const rowsInView = computed(() => Math.max(1, Math.floor(room.value / ROW_HEIGHT)));
  const firstInView = computed(() => Math.floor(offset.value / ROW_HEIGHT));
  const first = computed(() => Math.max(0, firstInView.value - SPARE_ROWS));

  const onScroll = (): void => void (scrolled.value = scroller.value?.scrollTop ?? 0);
  const observer = new ResizeObserver(([{ contentRect }]) => {
    room.value = Math.max(0, contentRect.height - ROW_HEIGHT);
    onScroll();
  });
  onMounted(() => scroller.value && observer.observe(scroller.value));
  onBeforeUnmount(() => observer.disconnect());

  return {
    height,
    rowsInView,
    onScroll,
    first,
    end: computed(() => Math.min(count(), firstInView.value + rowsInView.value + 2 + SPARE_ROWS)),
    top: computed(() => first.value * ROW_HEIGHT - (offset.value - scrolled.value)),
    reveal(row) {
      const wanted = Math.min(row * ROW_HEIGHT, Math.max(offset.value, (row + 1) * ROW_HEIGHT - room.value));
      scroller.value?.scrollTo({ top: wanted / speed.value });
      onScroll();
    },
  };
}
