/** Real values in C order. The last axis runs along a row, and the one before it down a column. */
export interface Field {
  shape: number[];
  values: Float64Array;
}
