// Written by `npm run fit:faq`. The log-odds that the nearest entry is right are a × score + b × lead + c.
export const FITTED = {
  model: { a: 4, b: 7, c: -3.1 },
  words: { a: 4.1, b: 3.8, c: -3.2 },
};
