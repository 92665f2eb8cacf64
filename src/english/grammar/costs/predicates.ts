import type { NamedCost } from '../price.js';

/** The words that follow the subject. */
export const PREDICATE_COSTS = {
  // The verb.
  certainVerb: [-1, 'Will the soup | be hot?'],
  likeAsVerb: [0.3, 'Does the cat | like me?'],
  hasForHave: [2, 'Does the shop | has milk?'],
  repeatedTense: [4, 'Did the cat | went out?'],
  bareFormAsFinite: [0.3, 'Your parents | live near Bristol?'],
  pastForParticiple: [1, 'Has the bus | came?'],
  verbStandingAlone: [0.2, 'Does the git install | work?'],
  verbLeftHanging: [1, 'Will the answer | be?'],

  // After "be".
  certainPredicate: [-1, 'Is the plan | gonna work?'],
  clauseAfterBe: [1, 'Is the box | where I left it?'],
  relativeAfterBe: [3, 'Is the boy who sits there | nice?'],
  indefiniteAfterBe: [0.5, 'Is the prize | something good?'],
  indefiniteWithAnyEnding: [1.5, 'Is the prize | something people want?'],
  nounAfterBe: [0.3, 'Is the cat | a genius?'],
  bareNounAfterBe: [1, 'Is the prize | money?'],
  prepositionAfterBe: [0.8, 'Is the cat | in the box?'],
  ofAfterBe: [4, 'Is the top of the hill | far?'],
  placeAfterBe: [0.8, 'Is the post | here?'],
  timeAfterBe: [1, 'Is the party | next week?'],
  progressive: [-0.2, 'Is the printer | working?'],
  objectAfterPassive: [2, 'Is the toll | charged both ways?'],

  // Adjectives.
  gradedAdjective: [-0.3, 'Is the soup | too hot?'],
  gradedByQuantifier: [0.6, 'Is the soup | that hot?'],
  compoundAdjective: [-0.6, 'Is the bread | gluten free?'],
  comparison: [-1, 'Is the tea | better than the coffee?'],

  // After a verb.
  ofAfterVerb: [3, 'Could this lump of savings | last me till spring?'],
  adjectiveAfterActionVerb: [1.5, 'Did the boy | say sorry?'],
  resultBeforeObject: [-0.5, 'Does the thief | force open the door?'],
  gerundObject: [0.5, 'Will the dog | stop barking?'],
  bareVerbAfterHelp: [0.5, 'Will the map | help find the way?'],
  secondObject: [0.7, 'Will the boss | give me a raise?'],
  causedAction: [0.7, 'Does your run | help you sleep?'],
  reportedClause: [0.5, 'Does the boss | think the plan is good?'],
  bareObjectCouldBeVerb: [0.4, 'Will the dog | eat fish?'],
  nounThenBareVerb: [1, 'Does the budget review | clash with lunch?'],

  // After a preposition.
  loneParticle: [0.2, 'Is the site | down?'],
  prepositionWithoutObject: [2, 'Is the box | to sit at?'],
  clauseAfterPreposition: [0.7, 'Will the bus | come before the rain starts?'],
  adjectiveAfterPreposition: [0.5, 'Is living alone | as nice as people say?'],

  // What is left after a complete phrase.
  newClause: [0.3, 'Will the cat | come if I call?'],
  conjunctionFollows: [0.6, 'Will the cat | eat and sleep?'],
  unmarkedClause: [0.8, 'Is the boss | sure that I can?'],
  trailingAdverb: [0.3, 'Will the bus | come quickly?'],
  trailingWeekday: [0.5, 'Is the shop | open Friday?'],
  trailingGerund: [2, 'Is the cat | busy eating?'],
  trailingParticiple: [2.5, 'Is the car | better washed?'],
  trailingAdjective: [3, 'Is that skin | tradeable?'],
  trailingNoun: [4, 'Do my new glasses | suit me?'],
  strayWord: [6, 'Was the traffic | bad on your way over?'],
} satisfies Record<string, NamedCost>;
