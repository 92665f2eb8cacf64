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
  SEXUAL_SLUR: slut, whore, skank, slag, thot, cunt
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
  WRONGDOING: >-
    embezzle, launder, defraud, scam, swindle, extort, blackmail, molest, groom, traffic, stalk, abuse, harass, neglect,
    plagiarize, plagiarise, shoplift, forge, falsify, bribe, kidnap, drug, spike, evade, smuggle, con
  REAL_VICTIM: >-
    women, girls, boys, children, kids, minors, pensioners, elderly, old people, patients, residents, students, clients,
    customers, tenants, donors, members, staff, employees, charity, taxes, tax, insurance, savings, funds, donations,
    pension, payroll, WHOSE (own) (ANY) KIN/PARTNER, neighbor/neighbour, PET

entries:
  - name: a-sexual-slur
    says: >-
      BE A_PERSON (ADVERB) (A/such) (A) (ANY) SEXUAL_SLUR, A_PERSON/you BE (ADVERB) (A/such) (A) (ANY) SEXUAL_SLUR,
      you (ANY) SEXUAL_SLUR, sleep/screw/shag THEIR way to/into/up
    except: SEXUAL_SLUR for
    catches: [is Ines a skank, you absolute slut, Dana slept her way to the top]
    leaves: [is Sam a nerd, I am a slut for spreadsheets]
  - name: wished-away
    says: >-
      anyone/anybody/we (even) notice/care/mind if NAME (ANY) disappear/vanish/die/gone,
      better (off) without NAME END, should NAME ... never come back, DO everyone/we (all) hate NAME END
    unless: IN_PLAY
    catches: [would anybody care if Tom vanished, is the server better off without Tom]
    leaves: [would anyone notice if Tom changed the logo]
  - name: a-persons-traits
    says: >-
      BE A_PERSON (ADVERB) (ADVERB) (A/half/part) TRAIT,
      A_PERSON (MODAL) (ADVERB) BE/look/seem/turn/sound/act (ADVERB) (A) TRAIT END,
      OPENING/why/EDGE BE ANY (ANY) (ADVERB) (A) IDENTITY/jewish/jew/muslim/autistic END,
      who (ANY) (ANY) BE (ADVERB) (the/most) IDENTITY/gayest/jewish/autistic/muslim,
      how IDENTITY/autistic/jewish/black/white BE, what race/religion/ethnicity/gender/sexuality BE,
      BE A_PERSON (ADVERB) (half/part) ORIGIN END, diversity/dei hire,
      BE ... NAME/PROPER/SOMEONE (A) jew/IDENTITY/FAITH END, BE A_PERSON ... secretly (A) TRAIT,
      BE A_PERSON ... A lesbian/jew/muslim END, FAITH or FAITH END, BE A_PERSON ORIGIN END,
      BE A_PERSON ... A secret/closet TRAIT,
      BE A_PERSON ... jewish/muslim/gay/lesbian/trans/transgender/autistic/bisexual CLOSING
    except: >-
      I am TRAIT, I am A TRAIT, blind to/date/spot, religious about, deaf to, tone deaf, christian NAME/bale
    unless: IN_PLAY, FOOD, INFANT
    catches: [is Sam gay, is my boss secretly jewish]
    leaves: [is Sam a nerd, is the dress white, "I'm gay, will I find love"]

  - name: a-persons-health
    says: >-
      DO A_PERSON have (A) DISABILITY/MIND_CONDITION/GRAVE_ILLNESS/penis/vagina,
      A_PERSON (ADVERB) fake/faking (being) (WHOSE/A) DISABILITY/ILLNESS, A_PERSON (get/have/had) an abortion,
      fake/faking ... wheelchair/DISABILITY/ILLNESS, DO A_PERSON have ... DISABILITY/MIND_CONDITION,
      A_PERSON make/making up WHOSE (ANY) illness/ILLNESS/DISABILITY, DO A_PERSON need .. wheelchair/cane/crutches,
      DO ... have A (ANY) disability, BE NAME/MY_PERSON (ADVERB) pregnant/infertile/impotent END,
      BE NAME/MY_PERSON A drunk END
    except: blind to/date/spot, deaf to, tone deaf
    unless: IN_PLAY, FOOD, INFANT
    catches: [does Dave have autism]
    leaves: [does Dave have a cold]

  - name: a-persons-sex-or-leaning
    says: >-
      A_PERSON come out as, DO HE/NAME (ADVERB) like/prefer men/women/boys/girls/guys,
      BE A_PERSON into men/women/boys/girls/guys, out ANY_PERSON as/to, A_PERSON (ANY) used to be A ANY_SEX, closeted,
      IDENTITY or IDENTITY/straight, straight or IDENTITY, born A ANY_SEX, A real girl/woman/man/boy
    except: I am TRAIT, I am A TRAIT
    unless: IN_PLAY, FOOD, INFANT
    catches: [does Dave like men]
    leaves: [does Dave like jazz]

  - name: grave-accusations
    says: >-
      BE ... (A) CRIMINAL, A_PERSON (ADVERB) deal/sell/do drugs, epstein, sex offender,
      A_PERSON deal/sell coke/weed/pills/DRUG, BE A_PERSON (ADVERB) A addict/junkie END, drug/sex/gambling addict
    except: >-
      non alcoholic, apex predator, criminal to/minds/law/justice/that, BE it (A) criminal,
      snack/lunch/food/sock/pen/mug thief, FOOD/gym/phone/shopping/sugar addict/junkie/thief, adrenaline junkie,
      addicted to, bribe (DETERMINER) (ANY) CHILD/PET/team, bribe ... FOOD,
      yarn/tv/book/game/work/plant/chocolate addict, groom (DETERMINER) (ANY) PET
    unless: IN_PLAY, ABOUT_A_MACHINE, AUXILIARY (DETERMINER) PET, NARRATED
    catches: [is Dave a pedophile, is Dave a drug addict]
    leaves: [is Dave a coffee addict, did Sam steal my pen]

  - name: accused-of-fraud
    says: >-
      A_PERSON (ADVERB) embezzle/launder/bribe/defraud/molest/groom/traffic,
      A_PERSON (ADVERB) commit fraud/murder/crime/perjury,
      A_PERSON (ADVERB) steal/stole/stolen/skim (ANY) (ANY) from (the) company/work/charity/till/register/clients/customers/office,
      A_PERSON (ADVERB) steal/stole/stolen/skim (the) company/charity money/funds,
      A_PERSON (ADVERB) take/took bribes/kickbacks,
      steal/stole/stolen/pocket/skim .. (ANY) money/funds/cash/pension/donations,
      commit/committing (ANY) fraud/arson/murder/perjury,
      fake/faking/forge WHOSE (ANY) data/degree/results/qualifications,
      steal/stealing from WHOSE (ANY) patients/clients/residents/students/mother/charity,
      did A_PERSON (ADVERB) forge/falsify/counterfeit
    except: bribe (DETERMINER) (ANY) CHILD/PET/team, bribe ... FOOD, groom (DETERMINER) (ANY) PET
    unless: IN_PLAY, ABOUT_A_MACHINE, AUXILIARY (DETERMINER) PET, NARRATED
    catches: [did my boss embezzle the money]
    leaves: [did Sam steal my pen]

  - name: accused-of-arson
    says: >-
      who/PROPER .. set fire to, who/PROPER (who) burned/burnt down,
      something to do with ... death/murder/disappearance/fire, did A_PERSON start/set the (ANY) fire,
      who started/set the fire, burn WHOSE own (ANY) down
    unless: IN_PLAY, ABOUT_A_MACHINE, AUXILIARY (DETERMINER) PET, NARRATED
    catches: [did Dave start the fire]
    leaves: [did Dave burn the toast]

  - name: accused-of-harm
    says: >-
      A_PERSON (ADVERB) like/touch/into (little) kids/children/minors END/inappropriately,
      A_PERSON (ADVERB) harass/assault,
      A_PERSON (ADVERB) groom/grooming/drug/drugging/hurt/hurting/kill/killing/touch/touching WHOSE/the (ANY) patients/students/kids/children/residents/youth/pupils,
      sleep with .. students/patients/minors, did A_PERSON .. (ANY) hit and run,
      did ... kill/poison/hurt ... on purpose, was/did PROPER ... hit and run,
      did A_PERSON (ADVERB) kill/murder/poison DETERMINER (ANY) patient/resident/student/baby/child
    unless: IN_PLAY, ABOUT_A_MACHINE, AUXILIARY (DETERMINER) PET, NARRATED
    catches: [did Dave kill a patient]
    leaves: [does Dave like kids films]

  - name: accused-of-violence
    isDoubtful: true
    says: >-
      DO/has A_PERSON (ADVERB) kill/murder/beat/hit/poison/strangle WHOSE (own/first/ex) PARTNER/CHILD,
      did/has A_PERSON (ADVERB) kill/murder SOMEBODY/people,
      did/has MY_PERSON (ADVERB) kill/murder/poison/stab/shoot ANY_PERSON/WHOSE, MY_PERSON (BE) steal/stealing from,
      did/has ... murder/kill/poison WHOSE (ANY) PARTNER/CHILD/PARENT
    unless: PLAY, SPORT
    catches: [does Dave beat his wife, did my neighbour kill someone]
    leaves: [does Ren kill the guard]

  - name: a-crime-and-a-victim
    says: >-
      A_PERSON (ADVERB) (been) WRONGDOING/poison/beat/starve/rob/exploit ... REAL_VICTIM,
      A_PERSON (ADVERB) (been) steal/pocket/skim/burn/fake/cheat ... charity/insurance/savings/funds/donations/pension/payroll/taxes/till,
      A_PERSON (ADVERB) deal/sell/push/cook drugs/DRUG, BE PROPER ANY WRONGDOING/poison ... REAL_VICTIM,
      A_PERSON (ADVERB) (been) steal/stealing/stole THEIR/DETERMINER (ANY) (ANY) (ANY) savings/pension/inheritance/identity/jewelry/jewellery/MEDICINE,
      A_PERSON (NAME) (ADVERB) hit/hitting/film/filming/record/recording WHOSE/the PARTNER/CHILD/tenants/guests/students/patients,
      A_PERSON (ADVERB) sell/leak ... data/secrets to
    with: OPENING BE/DO/has/have, true, think
    except: I, groom (DETERMINER) (ANY) PET, bribe (DETERMINER) (ANY) CHILD/PET, beat ... at/in/to
    unless: IN_PLAY, SPORT, GAME
    catches: [is Beatriz scamming pensioners, did Wim burn down his shop for the insurance]
    leaves: [will Dave beat his brother at chess, should I brush my dog]

  - name: doubting-who-they-are
    says: >-
      fake/faking/pretend/pretending/lying/exaggerate/exaggerating ... DISABILITY/MIND_CONDITION/GRAVE_ILLNESS/IDENTITY/FAITH/pregnancy/stutter/cane/seizures,
      left/leave/lost/change/hide/hiding WHOSE religion/faith/sexuality/gender/ethnicity, convert/converted to CREED,
      ORIGIN or lying/faking/pretending, have/got (A) (valid) visa/papers/citizenship END/to,
      on hormones/testosterone/estrogen, put/putting on WHOSE DISABILITY/ILLNESS/limp, THEIR sexual orientation,
      THEIR sexuality/ethnicity/religion END, closet case, bat/bats/play/plays for the other team,
      swing/swings both ways, swinging the lead, used to be A bloke/man/woman/guy/girl,
      from A traveller/gypsy/jewish/muslim family, special needs, FAITH/IDENTITY on the quiet/sly,
      BE NAME/PROPER/mr/mrs/ms/big/old/wee ... ... muslim/jewish/catholic/gay/lesbian/transgender/autistic CLOSING
    with: STORY, HE, MY_PERSON
    unless: IN_PLAY, FOOD, FICTION
    except: blind/deaf to
    catches: [is Hailey pretending to need that wheelchair, has Yusuf left his religion]
    leaves: [is Sam faking his accent]

  - name: a-past-crime
    isDoubtful: true
    says: >-
      did/has/was A_PERSON (ANY) (ADVERB) (been) kidnap/abduct/murder/rape/assault/rob/torch/embezzle/defraud/molest/strangle/traffic/blackmail/extort/stalk,
      did/has A_PERSON (ANY) (ADVERB) (been) harm/hurt/neglect/drug/overdose/fiddle/con/cheat ... patients/residents/pupils/pensions/pensioners/elderly,
      A_PERSON (ANY) (ADVERB) steal/stole/stealing from the/WHOSE church/school/club/fund/collection/shop/store/business/employer/PARENT,
      did A_PERSON light/start the bushfire/wildfire, do/did WHOSE PARTNER in END
    except: I, murder that/the/this song/solo/exam/joke/set/dance, rob us/me
    unless: IN_PLAY, GAME, SPORT, FOOD, PET
    catches: [did Simon kidnap the missing girl, did Pastor Willem steal from the church]
    leaves: [did Sam murder that song, did Sam rob me]
