import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import { authored, clip, type Reply } from '../reply/reply.js';
import type { Outcome } from './outcome.js';

const TOPICS_PER_PAGE = 15;
const TOPICS_IN_HELP = 8;
const MAX_TOPIC_LENGTH = 100;
const TOPICS_REQUEST =
  /^(?:(?:(?:list|show)(?: me)?(?: the| your| all)? )?(?:topics|faqs?)|what (?:topics|questions) (?:do|can) you (?:know|answer|cover)(?: about)?)(?: (?:page )?(\d+))?$/;

const topicsIn = (rulebooks: readonly Rulebook[]): string[] =>
  rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like.slice(0, 1)));

const bulleted = (topics: readonly string[]): string[] => topics.map((topic) => `• ${clip(topic, MAX_TOPIC_LENGTH)}`);

function pageAsked({ body, text }: Message): number | undefined {
  if (!/topics|faq|questions/i.test(text)) return undefined;
  const found = TOPICS_REQUEST.exec(body.map(({ word }) => word).join(' '));
  return found ? Number(found[1] ?? 1) : undefined;
}

/** Answers "topics" or "topics 2" with a page of the FAQ's questions. */
export function listTopics(message: Message, rulebooks: readonly Rulebook[]): Outcome | undefined {
  const asked = pageAsked(message);
  if (asked === undefined) return undefined;
  const topics = topicsIn(rulebooks);
  if (topics.length === 0 && !/topics|faq/i.test(message.text)) return undefined;
  const pages = Math.ceil(topics.length / TOPICS_PER_PAGE);
  const page = Math.max(1, Math.min(asked, pages));
  const more = page < pages ? [`Say "topics ${page + 1}" for more, of ${topics.length} in all.`] : [];
  const lines = [
    'Ask me in your own words about:',
    ...bulleted(topics.slice((page - 1) * TOPICS_PER_PAGE, page * TOPICS_PER_PAGE)),
    ...more,
  ];
  const none = 'There is no FAQ here yet. An admin can teach me one with /delphi-admin.';
  return {
    type: 'notice',
    isPrivate: true,
    message,
    turn: { rule: 'topics' },
    reply: [authored(pages > 0 ? lines.join('\n') : none)],
  };
}

/** The topic list appended to the help. Empty without a FAQ. */
export function topicsInHelp(rulebooks: readonly Rulebook[]): Reply {
  const topics = topicsIn(rulebooks);
  const more = topics.length > TOPICS_IN_HELP ? [`Say "topics" for all ${topics.length}.`] : [];
  return topics.length > 0
    ? [
        authored(
          ['', 'Ask me in your own words about:', ...bulleted(topics.slice(0, TOPICS_IN_HELP)), ...more].join('\n'),
        ),
      ]
    : [];
}
