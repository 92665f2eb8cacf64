import type { NamedCost } from '../price.js';

/** What can hang on a subject's head, and how the subject fits its auxiliary. */
export const SUBJECT_COSTS = {
  // The subject and what surrounds it.
  pluralAfterSingularAuxiliary: [1.5, 'Is fifty minutes | enough?'],
  singularAfterPluralAuxiliary: [2, 'Are the team | ready?'],
  adverbBeforePredicate: [-0.5, 'Will the bus | ever come?'],

  // Subjects that are not noun phrases.
  gerundSubject: [0.2, 'Is eating cake | wise?'],
  infinitiveSubject: [1, 'Is to tell the truth | a mistake?'],
  clauseSubject: [1, 'Is what I said | true?'],

  // Several subjects.
  joinedPhrase: [0.3, 'Will Ren and Io | win?'],
  joinedGerund: [0.8, 'Is reading books and walking the dog | enough?'],
  listedPhrase: [1.5, 'Will Ren, Io and Ada | win?'],

  // Phrases after the head.
  prepositionPhrase: [0.9, 'Is the man in the car | a doctor?'],
  likePhrase: [1.2, 'Is a town like ours | safe?'],
  exceptionWithBut: [0.5, 'Will everyone but me | get a raise?'],
  nextTo: [0.7, 'Is the shop next to the bank | open?'],
  herAfterPreposition: [0.5, 'Will the gift for her | arrive?'],
  placeAfterPreposition: [-0.5, 'Is the air in here | stale?'],
  secondPreposition: [1, 'Will the noise from under the car | stop?'],
  infinitiveAfterHead: [0.6, 'Is my refusal to fix the boiler | legal?'],
  gerundAfterPreposition: [0.3, 'Will the cost of fixing the roof | rise?'],
  aboveOrBelow: [1, 'Does the answer below | make sense?'],
  placeOrTimeAdverb: [0.4, 'Will the meeting tomorrow | be long?'],
  elseAfterHead: [-0.5, 'Is much else | needed?'],
  timePhraseAfterHead: [0.6, 'Will the party next week | be fun?'],
  measureAfterHead: [0.6, 'Will people my age | retire?'],
  asideInCommas: [2, 'Does Amara, still dizzy, | stand up?'],
  epithet: [0.5, 'Was Catherine the Great | tall?'],
  nounEpithet: [3.5, 'Will Bob the builder | arrive?'],

  // Clauses after the head.
  markedRelative: [0.7, 'Will the boy who lives upstairs | call?'],
  relativeWithPronoun: [0.2, 'Has the parcel I ordered | arrived?'],
  relativeWithIndefinite: [1, 'Is the book everyone wants | good?'],
  relativeWithNoun: [2, 'Is the cake my aunt baked | good?'],
  relativeWithQuestionWord: [2, 'Will the day when I retire | ever come?'],
  participleAfterHead: [2.2, 'Will the man standing outside | ever leave?'],
  passiveWithObject: [3, 'Did the price change | upset any customers?'],
  neededVerb: [-0.5, 'Will the people I text | reply?'],
  auxiliaryAsOnlyVerb: [0.6, 'Is the dog I have | happy?'],
  prepositionEndsClause: [2, 'Does the mood I am in | matter?'],

  // What a verb inside the subject takes.
  objectLeftBehind: [1.5, 'Are the horses | eating their dinner?'],
  innerObject: [0.1, 'Is eating cake | wise?'],
  innerSecondObject: [1.5, 'Is giving him the keys | wise?'],
  strandedPreposition: [0.7, 'Is the bus I waited for | late?'],
  strandedBeforeNoun: [1.5, 'Do items I drop on death | vanish?'],
  strandedWithoutSubject: [4, 'Is waiting for the bus | dull?'],
  objectAfterParticle: [0.4, 'Is giving up sugar | hard?'],
  adverbAfterParticle: [1.2, 'Is waking up early | worth it?'],
  innerComplement: [0.8, 'Is staying calm | hard?'],
  innerGerund: [1, 'Is going swimming | a good idea?'],
} satisfies Record<string, NamedCost>;
