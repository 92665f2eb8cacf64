import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { whyTooSmall } from '../../cli/model/use.js';
import { MODEL } from '../../src/model/files.js';
import { DiscordServer } from '../servers/discord.js';
import { until } from '../support/delphi-process.js';
import { answerTo, delphi, folderWith, startBot, startServer } from '../support/fixtures.js';

const modelFolder = inject('modelFolder');
const ONLY_THE_MODEL_DECLINES = 'Am I still ovulating?';

/** A hub on loopback, and an empty folder for the model. */
async function withHub(serve = (content) => content) {
  const requests = [];
  const hub = createServer(async ({ url }, response) => {
    requests.push(url);
    response.end(await serve(readFileSync(join(modelFolder, url.split(MODEL.revision)[1]))));
  }).listen(0, '127.0.0.1');
  await once(hub, 'listening');
  onTestFinished(() => hub.close());
  const HF_ENDPOINT = `http://127.0.0.1:${hub.address().port}`;
  return { requests, env: { DELPHI_MODEL: 'auto', DELPHI_MODEL_DIR: folderWith(), HF_ENDPOINT } };
}

const ruleWith = async (env) =>
  JSON.parse((await delphi(['ask', '--json', ONLY_THE_MODEL_DECLINES], { env })).stdout).rule;

it('leaves the model off in little memory, unless it is asked for', () => {
  const isOff = (mode, megabytes) => whyTooSmall({ mode }, megabytes * 2 ** 20) !== undefined;
  expect([isOff('auto', 256), isOff('auto', 512), isOff('auto', 0), isOff('on', 256)]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

describe.skipIf(!modelFolder)('the model', () => {
  it('is fetched by "delphi model" and not by "ask", and then used unless it is off', async () => {
    const { env, requests } = await withHub();
    expect([await ruleWith(env), requests]).toEqual(['yes-no', []]);
    expect((await delphi(['model'], { env })).status).toBe(0);
    expect([await ruleWith(env), await ruleWith({ ...env, DELPHI_MODEL: 'off' })]).toEqual(['tact', 'yes-no']);
    expect((await delphi(['doctor'], { env })).stdout).toMatch(/ok +Model: In use/);
    expect((await delphi(['explain', ONLY_THE_MODEL_DECLINES], { env })).stdout).toMatch(/Scores: .*health (0\.9|1)/);
    expect(requests).toHaveLength(2);
  });

  it('is not kept if its checksum is wrong, and "on" then fails', async () => {
    const { env } = await withHub((content) => content.subarray(1));
    const run = await delphi(['ask', 'hello'], { env: { ...env, DELPHI_MODEL: 'on' } });
    expect(run).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('checksum is wrong') });
    expect(readdirSync(env.DELPHI_MODEL_DIR)).toEqual([]);
  });

  it('is named when damaged, and words answer meanwhile', async () => {
    const { env } = await withHub();
    cpSync(modelFolder, env.DELPHI_MODEL_DIR, { recursive: true });
    truncateSync(join(env.DELPHI_MODEL_DIR, 'tokenizer.json'), 100);
    const named = expect.stringMatching(/tokenizer\.json is damaged.*delphi model/);
    expect(await delphi(['ask', 'Will it rain?'], { env })).toMatchObject({ status: 0, stderr: named });
    expect(await delphi(['doctor'], { env })).toMatchObject({ status: 1, stdout: named });
  });

  it('is fetched behind a bot that is already answering', async () => {
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const { env } = await withHub((content) => released.then(() => content));
    const server = await startServer(DiscordServer);
    const bot = await startBot({ ...server.env(), ...env }).ready();
    await server.admin('teach', { phrase: 'What is the wifi password?', replies: 'It is on the fridge.' });
    expect((await answerTo(server, ONLY_THE_MODEL_DECLINES)).text).toContain('ovulating');
    expect(await bot.metric('delphi_model_fallbacks_total', 'unavailable')).toBe(1);
    release();
    await until(() => bot.metric('delphi_model_up'));
    expect((await answerTo(server, ONLY_THE_MODEL_DECLINES)).text).not.toContain('ovulating');
    await until(async () => /wifi/.test((await answerTo(server, 'how can my laptop join the network?')).text));
  });
});
