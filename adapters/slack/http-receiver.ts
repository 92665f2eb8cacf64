import type { IncomingMessage, ServerResponse } from 'node:http';
import { HTTPReceiver } from '@slack/bolt';
import { type Listener, PlatformError } from '../../src/bot/adapter.js';
import { SILENT } from './api.js';

const MAX_BODY_BYTES = 1024 * 1024;
const MAX_AGE_SECONDS = 300;
const WRONG_SIGNATURE =
  'Refused a request with a wrong signature. If the bot does not answer, copy SLACK_SIGNING_SECRET again from Basic Information, and check that no proxy alters the body.';
const STALE = "Refused a request signed over five minutes ago. If the bot does not answer, set this machine's clock.";

/** Bolt's receiver, which by itself refuses a request in silence. */
export class HttpReceiver extends HTTPReceiver {
  constructor(
    signingSecret: string,
    private readonly listener: Listener,
  ) {
    super({ signingSecret, bodyLimit: MAX_BODY_BYTES, logger: SILENT });
  }

  serve(request: IncomingMessage, response: ServerResponse): void {
    response.once('finish', () => {
      // Bolt stops reading an oversized body, and the rest of it would block the connection's next request.
      request.resume();
      if (response.statusCode === 401) this.reportRefusal(request);
    });
    this.requestListener(request, response);
  }

  private reportRefusal({ headers }: IncomingMessage): void {
    // Slack signs everything, so an unsigned request says nothing about the secret.
    if (!headers['x-slack-signature']) return;
    const isStale = Date.now() / 1000 - Number(headers['x-slack-request-timestamp']) > MAX_AGE_SECONDS;
    this.listener.error(new PlatformError('unverified', isStale ? STALE : WRONG_SIGNATURE));
  }
}
