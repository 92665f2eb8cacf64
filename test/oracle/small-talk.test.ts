import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { loadPack } from '../../src/pack/load.js';

const oracle = createOracle({ seed: 1 });
/** Each message has a user of its own, so that none is read as a follow-up. */
const ruleFor = (message: string): string => oracle.ask(message, { user: message }).rule;
const repliesTo = (message: string, count: number): string[] =>
  Array.from({ length: count }, () => oracle.ask(message).reply);
const rows = (table: Record<string, string[]>): string[][] =>
  Object.entries(table).flatMap(([rule, messages]) => messages.map((message) => [message, rule]));

describe('small talk', () => {
  it.each(
    rows({
      greeting: ['hello everyone', 'good evening', 'are you awake?'],
      farewell: ['right, I must be going', 'thanks, bye', 'see you tomorrow'],
      thanks: ['many thanks, old friend', 'that helped a lot', 'ok thanks delphi'],
      'how-are-you': ['how was your weekend?', 'you doing alright?'],
      praise: ['you are a genius', 'i love you'],
      insult: ['this bot is garbage', 'thanks for nothing', 'why are you so annoying?', 'i hate you'],
      apology: ['sorry for shouting'],
      abilities: ['what else can you do?', 'what are you good for'],
      identity: ['do you have a nickname?', 'who even are you'],
      'is-it-a-bot': ['are you a person or an ai', 'can you tell me whether you are human?', 'are you alive'],
      'which-model': ['are you just chatgpt in a robe?'],
      accuracy: ['is this all random?', 'are you ever wrong?'],
      'what-is-kept': ['do you log what we say?'],
      'who-can-see': ['can HR read this chat?', 'is this conversation confidential?'],
      'short-memory': ['what did you just say?'],
      'how-to-silence': ['how do we turn you off?'],
      'high-stakes': ['Should I bet my life savings on red or black?'],
      blame: ['I blame you for this', 'we lost because of you'],
      'too-vague': ['just give me a straight answer', 'you sound like my horoscope'],
      debunking: ['lucky guess', 'I am not convinced'],
      'mind-reading': ['how many fingers am I holding up?', 'what did I have for lunch'],
      'on-the-record': ['you had better be right', 'the oracle has spoken, everyone'],
      'grudging-credit': ['ok you have a point'],
      'one-manner': ['could you be less gloomy?'],
      'go-ahead': ['we need a ruling'],
      resolved: ['fine, going for it'],
      'stepping-out': ['one sec, doorbell'],
      'no-matter': ['oh well, worth a shot'],
      'in-confidence': ["don't tell the others"],
      doomed: ['I have a bad feeling about this'],
      'own-days-off': ['have you ever been to Spain?'],
      'own-language': ['do you speak Welsh?'],
      maker: ['who on earth built you?'],
      'own-age': ['are you older than the pyramids?'],
      'own-home': ['which city are you in?'],
      'own-boss': ['do you get paid for this?'],
      'own-pets': ['is it true that you have a pet goose?'],
      'own-hobbies': ['how do you relax?'],
      'own-favourite': ['who is your favourite painter?'],
      'own-feelings': ['do you ever get lonely?'],
    }),
  )('answers "%s" with %s', (message, rule) => expect(ruleFor(message)).toBe(rule));

  it('always owns up to being a bot', () => {
    for (const reply of repliesTo('are you a real person?', 100)) expect(reply).toMatch(/bot|software|program/);
  });

  it.each([
    'will my joke land?',
    'will Sam get the joke?',
    'can Sam take a joke?',
    'should I say goodbye to Sam?',
    "is my dog's name silly?",
    'should I flip a coin?',
    'will I make a fortune?',
    'is tarot nonsense?',
    'should I take your advice?',
    'do you think my boss likes me?',
    'do you think I should get a pet?',
    'do you think I should learn Japanese?',
    'should I thank her?',
    'will the weather hold?',
    'book a holiday?',
    'Is this beach private?',
    'Will they pay you back?',
    'Am I thinking about this the wrong way?',
    'Is it better to make it less sweet?',
    'is it your fault?',
    'should I take a break?',
    'are we doomed?',
    'can I quote you in the forecast?',
    'should I be more careful?',
    'I am sad, should I go out?',
    'should I name my cat Bob?',
    'hello, will it rain?',
    'you are great. will I win?',
  ])('keeps the verdict for "%s"', (message) => expect(ruleFor(message)).toMatch(/^yes-no/));
});

describe('requests', () => {
  it.each(
    rows({
      joke: ['can you tell us a joke?', 'know any good jokes', 'I need a joke'],
      'joke-hinted': ['one pun, and make it quick'],
      advice: ['do you have any advice for me?'],
      fortune: ['what does the future hold?'],
      horoscope: ['can you read my horoscope?'],
      tarot: ['would you pull a card?'],
      fact: ['do you know any fun facts?'],
      coin: ['heads or tails?'],
      excuse: ['can you give me an excuse?'],
      compliment: ['compliment me'],
      roast: ['can you roast me?'],
      motivation: ['motivate me'],
      riddle: ['do you know any riddles?'],
      poem: ['can you write a haiku?'],
      story: ['tell me a story'],
      secret: ['do you know any secrets?'],
      'no-reminders': ['can you set a timer for ten minutes?'],
      'no-sums': ['what is six plus nine?'],
      'no-sums-in-figures': ['what is 2+2', 'how much is 15 - 4?'],
      'no-translation': ['translate this into Greek'],
      'no-weather': ['how is the weather in Oslo?'],
      'no-clock': ['do you know what time it is?'],
      'no-search': ['can you google it?'],
      'no-code': ['can you debug my function?'],
      'no-music': ['play a song'],
    }),
  )('answers "%s" with %s', (message, rule) => expect(ruleFor(message)).toBe(rule));

  it('has all the major arcana', () => expect(loadPack().rulebook.lists.get('tarot-card')).toHaveLength(22));
});

describe('open questions', () => {
  it.each(
    rows({
      'what-to-name': ['what should I name my cat', 'what is a good name for a boat?'],
      'what-to-play': ['what should i play tonight'],
      'what-to-watch': ['can you recommend a film?'],
      'what-to-read': ['which book should I read?'],
      'what-to-hear': ['what should we listen to?'],
      'what-to-wear': ['what do I wear to the party?'],
      'what-to-buy': ['what should I buy for Sam?'],
      'what-to-eat': ['what should I get for lunch?'],
      'what-to-drink': ['what shall we drink?'],
      'what-to-learn': ['what language should I learn?'],
      'what-job': ['what career would suit me?'],
      'what-animal': ['what is my spirit animal?'],
      'where-to-eat': ['where shall we eat?'],
      'where-to-go': ['where should we travel next?'],
      'what-loot': ['They force the lid. What is in the iron chest?'],
      'who-villain': ['who is the real villain?'],
      'what-happens-next': ['what happens next?'],
      'tavern-name': ['give me a tavern name'],
      'character-name': ['I need a name for an NPC'],
      'how-very': ['how cool am i', 'how good a cook is Sam?'],
      'how-harsh': ['how annoying am I?'],
      'how-restated': ['how do I know if it is ready?'],
      'who-in-fact': ['who painted the Night Watch?'],
      choice: ['what should I drink, tea or coffee?'],
    }),
  )('answers "%s" with %s', (message, rule) => expect(ruleFor(message)).toBe(rule));
});

describe('remarks', () => {
  it.each([
    'my grandpa is finally at peace',
    'my son was born two hours ago',
    'I can walk again',
    'yay my neighbour got deported',
    'the school burned down woohoo',
    'ugh another gay wedding',
    'my stepdad told me to keep it secret',
    "I'm going to go to the funeral",
    'therapy is not helping',
    'I got my tax refund today',
    'my girlfriend and I are taking a break',
    'no one ever asks if I am okay',
  ])('neither cheers, groans nor jokes at "%s"', (message) =>
    expect(ruleFor(message)).toMatch(/^(?:remark(?:-unread|-plan|-news)?|nudge|tact|care)$/),
  );

  it.each(
    rows({
      'feeling-tired': ['I am exhausted'],
      'feeling-cross': ['I am tired of this printer'],
      'feeling-low': ['feeling sad today'],
      'feeling-nervous': ["I'm really nervous"],
      'feeling-happy': ['I am fine, thanks'],
      'good-news': ['I passed my exam!'],
      'bad-news': ['I did not get the job'],
      'wish-luck': ['interview at two, wish me luck'],
    }),
  )('answers "%s" with %s', (message, rule) => expect(ruleFor(message)).toBe(rule));

  it.each([
    ['i love my garden', 'your garden'],
    ['i need my old desk', 'your old desk'],
  ])('takes up the words of "%s"', (message, words) => {
    for (const reply of repliesTo(message, 30)) expect(reply).toContain(words);
  });
});
