/** Rows of cells, from lines whose cells are parted by "=>". */
export const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '));
