/**
 * @param {number[]} values
 * @param {number} share from 0 for the least to 1 for the greatest
 */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** @param {number[]} values */
export const median = (values) => quantile(values, 0.5);
