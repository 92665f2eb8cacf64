import type { App, Receiver, ReceiverEvent } from '@slack/bolt';
import { type Listener, PlatformError } from '../../src/bot/adapter.js';

const EVENTS_DROPPED =
  'Slack is dropping events: this workspace is over 30,000 events an hour. Remove the bot from busy channels, or unsubscribe from message.channels and message.groups.';

/** Bolt does not know `app_rate_limited`: no middleware sees it, and it is never acknowledged. */
export function noticingEventLimit(receiver: Receiver, listener: Listener): Receiver {
  const intercept = (app: App) => async (event: ReceiverEvent) => {
    if (event.body.type !== 'app_rate_limited') return app.processEvent(event);
    listener.error(new PlatformError('rate_limited', EVENTS_DROPPED));
    await event.ack();
  };
  return {
    // A receiver uses nothing else of its app.
    init: (app) => receiver.init({ processEvent: intercept(app) } as App),
    start: () => receiver.start(),
    stop: () => receiver.stop(),
  };
}
