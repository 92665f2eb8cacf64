import type { NamedCost } from '../price.js';

/** A noun phrase up to its head: "my sister's old car". */
export const NOUN_PHRASE_COSTS = {
  // Phrases with no noun.
  loneDemonstrative: [0.3, 'Is this | a good idea?'],
  loneQuantifier: [1.5, 'Will both | fit?'],
  lonePossessive: [2.5, "Is Ada's | bigger?"],
  loneSuperlative: [1, 'Has the worst of my luck | passed?'],
  pronounWithCompanion: [-0.5, 'Is anyone else | hungry?'],
  adjectiveAfterIndefinite: [0.5, 'Will something good | happen?'],
  unlikelyAdjectiveAfterIndefinite: [1.5, 'Does anybody | want lunch?'],
  dayAsNoun: [0.5, 'Is tomorrow | a holiday?'],

  // The determiner and its noun.
  bareSingular: [0.3, 'Is soup | a meal?'],
  determinerDisagrees: [3, 'Are those | new glasses?'],
  nameAfterDemonstrative: [1, 'Is that | Grandma at the door?'],

  // Words before the head.
  compound: [0.4, 'Will the coffee machine | work?'],
  nameOfSeveralWords: [0.1, 'Is Captain Harlow | on board?'],
  everydayVerbInCompound: [1.6, 'Does the cable | support fast charging?'],
  compoundAfterPlural: [2.5, 'Will the drinks machine | work?'],
  nameAfterPlural: [1, 'Are the slides Marta sent | final?'],
  verbLikeInCompound: [0.8, 'Is sprint planning | moved to Friday?'],
  modifierAfterNoun: [2.5, 'Was the file | removed in June?'],
  modifierAfterPlural: [4, 'Are heat pumps | noisy in winter?'],
  verbFormAsModifier: [1, 'Will the cancelled show | return?'],
  adverbAsModifier: [3, 'Will the newly painted fence | last?'],
  gradedModifier: [0.3, 'Will the very old kettle | boil?'],
  joinedModifiers: [1, 'Will the red and white flag | fly?'],

  // Numbers and particles as part of the head.
  numberAsHead: [0.8, 'Is seven | lucky?'],
  numberAfterNoun: [0.4, 'Will room 12 | be free?'],
  numberAfterPlural: [0.8, 'Will windows 12 | be good?'],
  numberInsideCompound: [1.5, 'Is flight BA 283 | on time?'],
  particleAsHead: [2, 'Will the up | last?'],
  particleAfterNoun: [4, 'Will my follow up | help?'],
} satisfies Record<string, NamedCost>;
