import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import { authored, clip, type Reply } from '../reply/reply.js';
import type { Outcome } from './outcome.js';

const PER_PAGE = 15;
const IN_HELP = 8;
const SHOWN_LENGTH = 100;
const ASKING =
  /^(?:(?:(?:list|show)(?: me)?(?: the| your| all)? )?(?:topics|faqs?)|what (?:topics|questions) (?:do|can) you (?:know|answer|cover)(?: about)?)(?: (?:page )?(\d+))?$/;

const topicsIn = (rulebooks: readonly Rulebook[]): string[] =>
  rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like.slice(0, 1)));

const bulleted = (topics: readonly string[]): string[] => topics.map((topic) => `• ${clip(topic, SHOWN_LENGTH)}`);

function pageAsked({ body, text }: Message): number | undefined {
  if (!/topics|faq|questions/i.test(text)) return undefined;
  const found = ASKING.exec(body.map(({ word }) => word).join(' '));
  return found ? Number(found[1] ?? 1) : undefined;
}

/** "topics", "topics 2" */
export function listTopics(message: Message, rulebooks: readonly Rulebook[]): Outcome | undefined {
  const asked = pageAsked(message);
  if (asked === undefined) return undefined;
  const topics = topicsIn(rulebooks);
  if (topics.length === 0 && !/topics|faq/i.test(message.text)) return undefined;
  const pages = Math.ceil(topics.length / PER_PAGE);
  const page = Math.max(1, Math.min(asked, pages));
  const more = page < pages ? [`Say "topics ${page + 1}" for more, of ${topics.length} in all.`] : [];
  const lines = [
    'Ask me in your own words about:',
    ...bulleted(topics.slice((page - 1) * PER_PAGE, page * PER_PAGE)),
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

/** What follows the help, where there is a FAQ. */
export function topicsInHelp(rulebooks: readonly Rulebook[]): Reply {
  const topics = topicsIn(rulebooks);
  const more = topics.length > IN_HELP ? [`Say "topics" for all ${topics.length}.`] : [];
  return topics.length > 0
    ? [authored(['', 'Ask me in your own words about:', ...bulleted(topics.slice(0, IN_HELP)), ...more].join('\n'))]
    : [];
}
