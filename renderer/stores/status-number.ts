/** The two views of one limit, for a coancestry above zero. */
export const toStatusNumber = (coancestry: number): number => 0.5 / coancestry;
export const toCoancestry = (statusNumber: number): number => 0.5 / statusNumber;
