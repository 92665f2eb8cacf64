import { fit, type Reply } from '../../src/oracle/reply.js';

const MAX_LENGTH = 3000;
const ENTITIES: Readonly<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const LINK = /https?:\/\//;

/** Resolves Slack's tags first and its entities last, so that typed text is never taken for a tag. */
export function decode(text: string): string {
  return text
    .replace(
      /<((?:[@#!]|[a-z][a-z+.-]{1,15}:)[^<>|]*)(?:\|([^<>]*))?>/g,
      (_, target: string, label: string | undefined) => {
        if (target.startsWith('@')) return label ? `@${label}` : target;
        if (target.startsWith('#')) return `#${label || 'channel'}`;
        if (target.startsWith('!')) return label ?? `@${target.slice(1).replace(/^subteam\^.*/, 'team')}`;
        // Slack turns a typed "example.com" into a link with that label.
        if (!label || target.endsWith(label)) return label || target;
        return `${label} (${target})`;
      },
    )
    .replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? entity);
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** A zero-width space stops Slack from linking an address. */
function unlink(text: string): string {
  return text.replace(/:(?=\/\/)|(?<=\w)\.(?=[a-z]{2})/gi, '$&\u200B');
}

export interface Post {
  text: string;
  mrkdwn: false;
  parse?: 'none';
  unfurl_links: false;
  unfurl_media: false;
}

/** Escaping stops every ping. Links are turned off for the whole post, unless an author wrote one. */
export function render(reply: Reply): Post {
  const hasAuthoredLink = reply.some(({ text, isEcho }) => !isEcho && LINK.test(text));
  const text = fit(reply, MAX_LENGTH, (parts) =>
    escapeText(parts.map((part) => (part.isEcho && hasAuthoredLink ? unlink(part.text) : part.text)).join('')),
  );
  return {
    text,
    mrkdwn: false,
    ...(hasAuthoredLink ? {} : { parse: 'none' }),
    unfurl_links: false,
    unfurl_media: false,
  };
}
