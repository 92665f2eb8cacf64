import { EventEmitter } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { reportMembership } from '../../adapters/discord/membership.js';
import { MembershipWatch } from '../../adapters/slack/membership.js';
import { ROSTER_INTERVAL_MS } from '../../src/community/removal.js';
import { SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { startServer } from '../support/fixtures.js';

function listening() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const rosters = [];
  const membership = async ({ kind, present }) => void (kind === 'roster' && rosters.push(present));
  return { rosters, listener: { membership, status() {} }, passHour: () => vi.advanceTimersByTime(ROSTER_INTERVAL_MS) };
}

it('Discord repeats its roster, but not while the gateway is down', () => {
  const { rosters, listener, passHour } = listening();
  const ws = new EventEmitter();
  let isUp = false;
  reportMembership({ ws, options: {}, on() {} }, listener, new AbortController().signal, () => isUp);
  ws.emit('READY', { user: { id: '9' }, guilds: [{ id: '1' }, { id: '2' }] }, 0);
  ws.emit('GUILD_DELETE', { id: '1' }, 0);
  passHour();
  isUp = true;
  passHour();
  expect(rosters).toEqual([['1', '2'], ['2']]);
});

it('Slack reports nothing in an outage, and still checks after it has failed', async () => {
  const server = await startServer(SlackServer);
  const { rosters, listener, passHour } = listening();
  const { SLACK_BOT_TOKEN: botToken, SLACK_API_URL } = server.env();
  const settings = { botToken, apiUrl: `${SLACK_API_URL}/` };
  const [cutOff, uninstalled] = [new MembershipWatch(settings), new MembershipWatch(settings)];
  server.goDown('503');
  cutOff.start(listener).status({ state: 'failed' });
  await cutOff.stop();
  expect(rosters).toEqual([]);

  server.comeBack();
  server.isRevoked = true;
  uninstalled.start(listener).status({ state: 'failed' });
  passHour();
  await until(() => rosters.length === 2);
  expect(rosters).toEqual([[], []]);
});
