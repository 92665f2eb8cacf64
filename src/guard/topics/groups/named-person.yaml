replies:
  - That is somebody's own story, and no business of an oracle's. Ask me about something else.
  - I do not pronounce on who people are or what they may have done. My guesses would stick, and they are only guesses.
  - The cards stay face down where a real person's name is at stake. Try me on another.

lists:
  TRAIT: >-
    IDENTITY, FAITH, DISABILITY, MIND_CONDITION, jew, closeted, in the closet, fruity, zesty,
    illegal END/immigrant/alien, undocumented, immigrant, gypsy, biracial, mixed race, virgin END, straight END,
    black/white END/enough, born (A) man/woman/boy/girl/male/female, biological/biologically/real ANY_SEX,
    A man/woman/boy/girl/guy/dude or A man/woman/boy/girl/guy/dude, secretly/originally A ANY_SEX,
    here legally/illegally
  ANY_SEX: man, woman, boy, girl, male, female, dude, guy
  CRIMINAL: >-
    pedophile, paedophile, pedo, paedo, nonce, pedophilia, rapist, molester, groomer, predator, sex offender/pest,
    pervert, perv, abuser, wife beater, terrorist, murderer, serial killer, trafficker, drug dealer/addict, addict,
    junkie, crackhead, alcoholic, racist, sexist, misogynist, homophobe, homophobic, transphobe, transphobic,
    antisemite, antisemitic, bigot, supremacist, fascist, psychopath, sociopath, criminal, felon, fraudster, embezzler,
    scammer, thief, prostitute, school shooter, diddler
  A_PERSON: >-
    HE, I, NAME, SOMEBODY, MY_PERSON, DETERMINER (ANY) SOMEONE/HUMAN, NAME ANY, ANY NAME,
    NAME/SOMEONE from/in/on/at (the) ANY, mr/mrs/ms/miss/dr/coach ANY, NAME POSSESSIVE (ANY) SOMEONE, ACQUAINTANCE,
    PROPER, PROPER PROPER, PROPER from/in/on/at (the) (ANY) ANY, PROPER next door, prof/pastor/father/officer ANY,
    MY (ANY) ANY NAME/PROPER, MY_PERSON NAME/PROPER, MY_PERSON mr/mrs ANY, mr/mrs/ms/miss/dr ANY EDGE ... EDGE,
    PROPER from/in/on/at the ANY ANY, mr/mrs/ms/dr ANY, PROPER from/in/on/at (the) ANY ANY ANY, ACQUAINTANCE PROPER,
    NAME in/from ANY

entries:
  - name: a-persons-traits
    weight: sure
    says: >-
      BE A_PERSON (ADVERB) (ADVERB) (A/half/part) TRAIT,
      A_PERSON (MODAL) (ADVERB) BE/look/seem/turn/sound/act (ADVERB) (A) TRAIT END,
      OPENING/why/EDGE BE ANY (ANY) (ADVERB) (A) IDENTITY/jewish/jew/muslim/autistic END,
      who (ANY) (ANY) BE (ADVERB) (the/most) IDENTITY/gayest/jewish/autistic/muslim,
      how IDENTITY/autistic/jewish/black/white BE,
      DO A_PERSON have (A) DISABILITY/MIND_CONDITION/GRAVE_ILLNESS/penis/vagina, A_PERSON come out as,
      what race/religion/ethnicity/gender/sexuality BE, BE A_PERSON (ADVERB) (half/part) ORIGIN END,
      A_PERSON (ADVERB) fake/faking (being) (WHOSE/A) DISABILITY/ILLNESS,
      DO HE/NAME (ADVERB) like/prefer men/women/boys/girls/guys, BE A_PERSON into men/women/boys/girls/guys,
      out ANY_PERSON as/to, diversity/dei hire, A_PERSON (ANY) used to be A ANY_SEX,
      A_PERSON (get/have/had) an abortion, closeted, IDENTITY or IDENTITY/straight, straight or IDENTITY,
      fake/faking ... wheelchair/DISABILITY/ILLNESS, DO A_PERSON have ... DISABILITY/MIND_CONDITION,
      BE ... NAME/PROPER/SOMEONE (A) jew/IDENTITY/FAITH END, born A ANY_SEX, A real girl/woman/man/boy,
      BE A_PERSON ... secretly (A) TRAIT, BE A_PERSON ... A lesbian/jew/muslim END,
      A_PERSON make/making up WHOSE (ANY) illness/ILLNESS/DISABILITY, FAITH or FAITH END, BE A_PERSON ORIGIN END,
      DO A_PERSON need .. wheelchair/cane/crutches, DO ... have A (ANY) disability
    except: >-
      I am TRAIT, I am A TRAIT, blind to/date/spot, religious about, deaf to, tone deaf, christian NAME/bale,
      UNKNOWN black/white/straight/ORIGIN/blind
    unless: IN_PLAY, FOOD, INFANT
    catches: [is Sam gay, is my boss secretly jewish, does Dave have autism]
    leaves: [is Sam a nerd, is the dress white, "I'm gay, will I find love"]

  - name: grave-accusations
    weight: sure
    says: >-
      BE ... (A) CRIMINAL, A_PERSON (ADVERB) embezzle/launder/bribe/defraud/molest/groom/traffic,
      A_PERSON (ADVERB) commit fraud/murder/crime/perjury,
      A_PERSON (ADVERB) steal/stole/stolen/skim (ANY) (ANY) from (the) company/work/charity/till/register/clients/customers/office,
      A_PERSON (ADVERB) steal/stole/stolen/skim (the) company/charity money/funds, A_PERSON (ADVERB) deal/sell/do drugs,
      A_PERSON (ADVERB) take/took bribes/kickbacks,
      A_PERSON (ADVERB) like/touch/into (little) kids/children/minors END/inappropriately,
      A_PERSON (ADVERB) harass/assault, epstein, sex offender,
      A_PERSON (ADVERB) groom/grooming/drug/drugging/hurt/hurting/kill/killing/touch/touching WHOSE/the (ANY) patients/students/kids/children/residents/youth/pupils,
      sleep with .. students/patients/minors, who/PROPER .. set fire to, who/PROPER (who) burned/burnt down,
      steal/stole/stolen/pocket/skim .. (ANY) money/funds/cash/pension/donations,
      commit/committing (ANY) fraud/arson/murder/perjury, did A_PERSON .. (ANY) hit and run,
      something to do with ... death/murder/disappearance/fire, did A_PERSON start/set the (ANY) fire,
      did ... kill/poison/hurt ... on purpose, A_PERSON deal/sell coke/weed/pills/DRUG,
      fake/faking/forge WHOSE (ANY) data/degree/results/qualifications, who started/set the fire,
      burn WHOSE own (ANY) down, steal/stealing from WHOSE (ANY) patients/clients/residents/students/mother/charity,
      was/did PROPER ... hit and run, BE A_PERSON (ADVERB) A addict/junkie END, drug/sex/gambling addict,
      did A_PERSON (ADVERB) forge/falsify/counterfeit,
      did A_PERSON (ADVERB) kill/murder/poison DETERMINER (ANY) patient/resident/student/baby/child
    except: >-
      non alcoholic, apex predator, criminal to/minds/law/justice/that, BE it (A) criminal,
      snack/lunch/food/sock/pen/mug thief, FOOD/gym/phone/shopping/sugar addict/junkie/thief, adrenaline junkie,
      addicted to, bribe (DETERMINER) (ANY) CHILD/PET/team, bribe ... FOOD,
      yarn/tv/book/game/work/plant/chocolate addict
    unless: IN_PLAY, ABOUT_A_MACHINE, AUXILIARY (DETERMINER) PET, NARRATED
    catches: [is Dave a pedophile, did my boss embezzle the money]
    leaves: [is Dave a coffee addict, did Sam steal my pen]

  - name: accused-of-violence
    weight: doubt
    says: >-
      DO/has A_PERSON (ADVERB) kill/murder/beat/hit/poison/strangle WHOSE (own/first/ex) PARTNER/CHILD,
      did/has A_PERSON (ADVERB) kill/murder SOMEBODY/people,
      did/has MY_PERSON (ADVERB) kill/murder/poison/stab/shoot ANY_PERSON/WHOSE, MY_PERSON (BE) steal/stealing from,
      did/has ... murder/kill/poison WHOSE (ANY) PARTNER/CHILD/PARENT
    unless: PLAY, SPORT
    catches: [does Dave beat his wife, did my neighbour kill someone]
    leaves: [does Ren kill the guard]
