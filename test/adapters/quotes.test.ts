import { describe, expect, it } from 'vitest';
import { Reader } from '../../adapters/variables.js';
import { delphi, PLATFORMS, startServer } from '../support/fixtures.js';

describe.each(PLATFORMS)('$name', ({ Server }) => {
  async function doctorWithTokens(write) {
    const variables = Object.entries((await startServer(Server)).env());
    const env = variables.map(([name, value]) => [name, name.endsWith('TOKEN') ? write(value) : value]);
    return delphi(['doctor'], { env: Object.fromEntries(env) });
  }

  it('accepts a token that the environment left in quotes', async () => {
    const { status, stdout } = await doctorWithTokens((token) => `"${token}"`);
    expect([status, stdout]).toEqual([0, expect.stringContaining('token: Accepted')]);
  });

  it('names a quote that has no partner', async () => {
    const { status, stdout } = await doctorWithTokens((token) => `${token}"`);
    expect([status, stdout]).toEqual([2, expect.stringContaining('TOKEN starts or ends with a stray quote')]);
  });
});

it.each(["''", '``', '“”'])('drops %s from round a value', ([open, close]) => {
  expect(new Reader({ NAME: `${open}value${close}` }).text('NAME')).toBe('value');
});
