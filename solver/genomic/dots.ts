export const ROWS_AT_ONCE = 4;

/**
 * The dot products of one stretch of `data` with four others, into `out`. Reading the shared stretch once for
 * four is what makes a matrix of thousands take seconds, as memory is the limit.
 */
export function fourDots(
  data: Float64Array,
  shared: number,
  starts: Int32Array,
  length: number,
  out: Float64Array,
): void {
  const a = starts[0];
  const b = starts[1];
  const c = starts[2];
  const d = starts[3];
  let withA = 0;
  let withB = 0;
  let withC = 0;
  let withD = 0;
  for (let k = 0; k < length; k++) {
    const value = data[shared + k];
    withA += value * data[a + k];
    withB += value * data[b + k];
    withC += value * data[c + k];
    withD += value * data[d + k];
  }
  out[0] = withA;
  out[1] = withB;
  out[2] = withC;
  out[3] = withD;
}
