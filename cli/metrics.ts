import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { DROP_REASONS } from '../src/bot/monitor.js';
import { FALLBACK_REASONS } from '../src/model/background-encoder.js';

export type Metrics = ReturnType<typeof createMetrics>;

/** Every label takes its value from a fixed set: none holds a user, a channel or a text. */
export function createMetrics(platforms: string[]) {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const counter = (name: string, help: string, labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers });
  const metrics = {
    registry,
    questions: counter('delphi_questions_total', 'Deliveries addressed to the bot', ['platform']),
    replies: counter('delphi_replies_total', 'Questions answered', ['platform']),
    drops: counter('delphi_drops_total', 'Questions not answered', ['platform', 'reason']),
    errors: counter('delphi_errors_total', 'Failures of a platform or the store', ['platform', 'reason']),
    modelFallbacks: counter('delphi_model_fallbacks_total', 'Messages that the model was on for, but did not read', [
      'reason',
    ]),
    modelUp: new Gauge({ name: 'delphi_model_up', help: '1 while the sentence model is in use', registers }),
    latency: new Histogram({
      name: 'delphi_reply_seconds',
      help: 'Time from a question to its posted answer',
      labelNames: ['platform'],
      registers,
    }),
    ready: new Gauge({
      name: 'delphi_platform_ready',
      help: '1 while the platform is connected',
      labelNames: ['platform'],
      registers,
    }),
    redisUp: new Gauge({
      name: 'delphi_redis_up',
      help: '1 while Redis is working; absent without REDIS_URL',
      registers: [],
    }),
  };
  for (const platform of platforms) {
    for (const metric of [metrics.questions, metrics.replies, metrics.ready]) metric.inc({ platform }, 0);
    for (const reason of DROP_REASONS) metrics.drops.inc({ platform, reason }, 0);
  }
  for (const reason of FALLBACK_REASONS) metrics.modelFallbacks.inc({ reason }, 0);
  return metrics;
}
