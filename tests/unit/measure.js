/** About the widths of Inter. */
export const measure = (text, { size }) =>
  [...text].reduce((sum, letter) => sum + (/[ ,.]/.test(letter) ? 0.28 : 0.6) * size, 0);
