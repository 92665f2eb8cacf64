import { PARTICLES, wordSet } from './function-words.js';
import { EDGE, type Token } from './tokens.js';

const PICTURE = String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0F\u{E0020}-\u{E007F}]*`;
const FLAG_OR_KEYCAP = String.raw`\p{Regional_Indicator}{1,2}|[\d#*]\uFE0F?\u20E3`;
const SHORTCODE = String.raw`(?<!\w):[\w+-]{1,60}:(?::skin-tone-\d:)?(?![\w/])`;
const EMOTICON = String.raw`(?<!\S)(?:[:;=]-?[()DPp/|3]|<3|\^_?\^|[xX]D)(?![\w/])`;
export const EMOJI = [String.raw`${PICTURE}(?:\u200D${PICTURE})*`, FLAG_OR_KEYCAP, SHORTCODE, EMOTICON].join('|');

const IS_EMOTICON = new RegExp(`^${EMOTICON}$`);
const NEEDS_AN_OBJECT = wordSet(`
  be get got have had buy eat order drink want need like love make use take bring wear adopt cook try choose pick
  prefer deserve give send find become`);
/** Faces, hands and the like, which show a feeling and seldom name an entity. */
const FEELING_PICTURE = /^[\u{1F600}-\u{1F64F}\u{1F910}-\u{1F92F}\u{1F970}-\u{1F97A}💀👀✨🤷]/u;
/** The commonest of them by name, which is how Slack sends every emoji. */
const FEELING_NAMES = wordSet(`
  sob joy pray eyes skull sparkles shrug man-shrugging woman-shrugging facepalm face_palm crossed_fingers cry weary
  thinking thinking_face pleading_face slightly_smiling_face upside_down_face face_with_rolling_eyes smile smiley
  sweat_smile grin grimacing laughing wink blush smirk scream confused disappointed see_no_evil raised_hands`);

const showsAFeeling = (emoji: string): boolean =>
  FEELING_PICTURE.test(emoji) || FEELING_NAMES.has(emoji.split(':')[1] ?? '');

/** "Should I get a 🐶?" and "🍕 or 🌮?" use an emoji as a noun, where "will I pass 😭" only decorates with one. */
export function standsForANoun({ text }: Token, previous: Token, next: Token): boolean {
  const isBesideOr = next.word === 'or' || previous.word === 'or';
  if (IS_EMOTICON.test(text)) return isBesideOr && (previous.role !== undefined || previous.type !== 'word');
  if (previous.role === 'determiner' || previous.role === 'conjunction') return true;
  if (previous.type !== 'word' && (next.word === 'or' || next.word === 'vs')) return true;
  // "Is 🍕 good?"
  if (previous.role === 'auxiliary') return next !== EDGE && next.role !== 'subject' && next.word !== 'you';
  if (previous.role === 'preposition' && !PARTICLES.has(previous.word)) return true;
  if (showsAFeeling(text)) return previous.word === 'be' && next.type === 'mark';
  const followsAnother = previous.type === 'literal' && isEmoji(previous);
  return NEEDS_AN_OBJECT.has(previous.word) || previous.role === 'number' || next.word === 'or' || followsAnother;
}

/** Whether or not it stands for a noun. */
export function isEmoji({ type, parts }: Token): boolean {
  return type === 'emoji' || (parts?.length === 1 && parts[0]?.entity?.kind === 'emoji');
}
