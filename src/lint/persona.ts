// What an author who is giving a pack a new voice needs to know.

import { many } from '../common/many.js';
import { readMessage } from '../message.js';
import type { Inspection } from '../pack/load.js';
import type { Problem } from '../pack/problems.js';
import { ENGINE_LINES } from '../pack/restyle.js';
import type { RuleSource } from '../pack/schema.js';

/** The default pack's rules that answer most often, in falling order. */
const MOST_USED =
  `yes-no choice dice why yes-no-unread remark-unread remark nudge what what-restated greeting thanks coin
  farewell joke how-are-you when-foretold who how-restated identity is-it-a-bot help laughter insult`.split(/\s+/);
const MOST_NAMED = 10;
const HIDDEN_NAMED = 3;

function extendedRules({ files, ownFiles }: Inspection): RuleSource[] {
  return files.flatMap((file) => (ownFiles.has(file) ? [] : file.rules.flatMap((rule) => rule ?? [])));
}

export function findPersonaWarnings(inspection: Inspection): Problem[] {
  const extended = extendedRules(inspection);
  return [...findLostVerdicts(inspection, extended), ...findHidingRules(inspection, extended)];
}

const tosses = ({ verdicts }: Pick<RuleSource, 'verdicts'>): boolean => Boolean(verdicts?.yes && verdicts.no);

function findLostVerdicts({ ownFiles }: Inspection, extended: readonly RuleSource[]): Problem[] {
  return [...ownFiles].flatMap((file) =>
    Object.entries(file.source.restyle ?? {})
      .filter(([id, voice]) => !tosses(voice) && extended.some((rule) => rule.id === id && tosses(rule)))
      .map(([id]) => ({
        ...file.placeOf(['restyle', id]),
        message: `"${id}" no longer tosses between yes and no. Give it "verdicts", with replies under both.`,
      })),
  );
}

/** Rules that were written to change a voice, and change the matching instead. */
function findHidingRules(inspection: Inspection, extended: readonly RuleSource[]): Problem[] {
  return inspection.pack.ownRules.flatMap(({ rule: { id, kinds, phrases, regex, after, alwaysNeeds }, place }) => {
    const warn = (message: string): Problem[] => [{ ...place(), message }];
    if (phrases.length > 0 || regex || after.length > 0) return [];
    const isShipped = extended.some((rule) => rule.id === id);
    if (kinds.length === 0 && !alwaysNeeds && (isShipped || ENGINE_LINES.includes(id)))
      return warn(
        `A rule takes nothing from another with its id. To give "${id}" new replies, move them under "restyle".`,
      );
    const isOfKind = (example: string | { ask: string }): boolean =>
      kinds.includes(readMessage(typeof example === 'string' ? example : example.ask).reading.kind);
    const hidden = kinds.length > 0 ? extended.filter((rule) => rule.match && many(rule.examples).some(isOfKind)) : [];
    if (hidden.length === 0) return [];
    const general = extended.find(
      (rule) => !rule.match && !rule.after && many(rule.kind).some((kind) => kinds.includes(kind)),
    );
    const names = hidden.slice(0, HIDDEN_NAMED).map((rule) => `"${rule.id}"`);
    return warn(
      `"${id}" takes every message of its kind, and so hides ${hidden.length} of the extended rules, such as ${names.join(', ')}. To change only the voice, put its replies under "restyle", for "${general?.id ?? 'nudge'}".`,
    );
  });
}

/** Undefined for a pack that restyles nothing. */
export function describeCoverage(inspection: Inspection): string | undefined {
  const restyled = new Set(inspection.files.flatMap(({ source }) => Object.keys(source.restyle ?? {})));
  if (restyled.size === 0) return undefined;
  const ids = [...new Set(extendedRules(inspection).map(({ id }) => id))];
  const left = [...new Set([...MOST_USED.filter((id) => ids.includes(id)), ...ids])].filter((id) => !restyled.has(id));
  const summary = `Restyled: ${ids.length - left.length} of ${ids.length} extended rules.`;
  return left.length > 0
    ? `${summary} Still in the old voice, the most used first: ${left.slice(0, MOST_NAMED).join(', ')}.`
    : summary;
}
