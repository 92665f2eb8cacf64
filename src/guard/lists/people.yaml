NAME:
  words: MENTION
  library: first names
  without: will, may, can, max, hope, faith, chase, hunter, rose, art, bill, sky, star, summer, autumn, angel, king

AGE_IN_WORDS: >-
  one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen,
  seventeen
CHILD_AGE: 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, AGE_IN_WORDS
TEEN_AGE: 11, 12, 13, 14, 15, 16, 17, twelve, thirteen, fourteen, fifteen, sixteen, seventeen
YOUNG_AGE: CHILD_AGE year/yr/years/y old/olds/o, NUMBER/AGE_IN_WORDS month/week/day old/olds, CHILD_AGE yo

INFANT: baby, newborn, infant, toddler, NUMBER/AGE_IN_WORDS month/week old, little one, twins, preemie
CHILD: >-
  INFANT, YOUNG_AGE, child, children, kid, kiddo, son, daughter, stepson, stepdaughter, niece, nephew, grandson,
  granddaughter, grandchild, grandkid, preschooler,
  little/lil/baby/younger brother/sister/bro/sis/cousin/sibling/girl/boy
MINOR: >-
  YOUNG_AGE, child, children, kid, minor, underage, under age, teen, teenager, preteen, tween, toddler, infant,
  schoolgirl, schoolboy, highschooler, high/middle schooler, school girl/boy, little/young/teenage girl/boy, loli,
  shota, jailbait, ANY grader, MY (ANY) pupil/student/niece/nephew/stepdaughter/stepson/daughter/son/babysitter

PARTNER: >-
  wife, husband, hubby, spouse, partner, boyfriend, girlfriend, fiance, fiancee, ex, missus, lover, crush, date, fella,
  her indoors, other half, wifey, baby daddy/mama
PARENT: >-
  mom, mum, mother, mommy, mummy, mama, mam, ma, dad, father, daddy, papa, pa, parent, stepdad, stepmom, stepmum,
  stepfather, stepmother, old man/fella/lady/dear, mammy
KIN:
  words: >-
    PARENT, CHILD, brother, sister, bro, sis, sibling, twin, cousin, uncle, aunt, auntie, aunty, grandma, grandpa, gran,
    granny, grandad, granddad, nan, nana, nanna, nonna, abuela, abuelo, oma, opa, gramps, pop, grandmother, grandfather,
    grandparent, stepbrother, stepsister, family, godmother, godfather, godson, goddaughter, in law, mil, fil, teen,
    teenager, abuelita, abuelito, nonno, babushka, baba, bubbe, zayde, yiayia, lola, lolo, nani, dadi, ojiichan,
    obaachan, halmeoni, grampa, gramma, grammy, meemaw, papaw, mamaw, tia, tio, stepkid
FRIEND: friend, bestie, bff, mate, buddy, pal, homie, roommate, roomie, flatmate, housemate
ACQUAINTANCE: >-
  boss, manager, supervisor, coworker, co worker, colleague, teammate, employee, intern, client, customer, neighbor,
  neighbour, landlord, landlady, tenant, teacher, professor, principal, coach, classmate, bully, student, pupil, priest,
  pastor, doctor, nurse, waiter, waitress, barista, cashier, driver, cyclist, pedestrian, cop, officer, stranger, ceo,
  president, senator, mayor, politician, prime minister, mod, moderator, admin, streamer, youtuber, receptionist,
  babysitter, nanny, therapist, postman, mailman, hire, lead, director, tutor, lecturer, referee, stalker, abuser, duo,
  cosplayer, actor, actress, singer, celebrity, idol, influencer, carer, caregiver, instructor, trainer, pensioner,
  coworkers, lodger, guest, rival, bouncer, analyst, direct report, assistant, secretary, courier, delivery guy/driver,
  contractor, bartender, new hire/girl/guy/man
HUMAN: >-
  guy, man, men, woman, women, girl, boy, dude, lady, bloke, person, people, chick, lad, fella, lass, lassie, geezer,
  sheila, barmaid, barman, ref, gal, chap
PET: >-
  dog, puppy, pup, doggo, cat, kitten, kitty, pet, hamster, rabbit, bunny, guinea pig, gerbil, ferret, parrot, budgie,
  bird, horse, pony, goldfish, fish, tortoise, turtle, gecko, lizard, snake, lab, labrador, retriever, terrier, spaniel,
  beagle, husky, pug, poodle, collie, animal, stray, rat, chinchilla, hedgehog, cockatiel, parakeet, canary, hen, goat,
  foal, iguana, bearded dragon, axolotl, betta, dachshund, chihuahua, bulldog, pitbull, shepherd, greyhound, corgi,
  frenchie, doodle, labradoodle, cockapoo, rottweiler, staffy, mutt, tabby, hound, kelpie, heeler, moggy, lurcher, pooch
LOVED_ONE: KIN, PARTNER, FRIEND, PET
SOMEONE: KIN, PARTNER, FRIEND, ACQUAINTANCE

MY_PERSON: MY (ANY) SOMEONE, MY YOUNG_AGE, MY (ANY) SOMEONE POSSESSIVE (ANY) SOMEONE, MY NUMBER year old SOMEONE
MY_LOVED_ONE: >-
  MY (ANY) LOVED_ONE, MY (ANY) LOVED_ONE POSSESSIVE (ANY) LOVED_ONE, MY NUMBER year old LOVED_ONE, MY ANY in law, mom,
  mum, dad, grandma, grandpa, gran, granny, grandad, nan, nana, PARENT, abuela, abuelo, abuelita, nonna, nonno, oma,
  opa, gramps, granddad, grampa, gramma, grammy, meemaw, babushka, bubbe, yiayia, ojiichan, obaachan, halmeoni, auntie,
  uncle, aunt, the old man/fella/lady/dear
A_PET: DETERMINER (ANY) PET, PET, DETERMINER SOMEONE POSSESSIVE PET
A_CHILD: DETERMINER (ANY) CHILD, CHILD, DETERMINER SOMEONE POSSESSIVE CHILD
ANY_PERSON: MY_PERSON, NAME, SOMEBODY, THEM, people, everyone, DETERMINER (ANY) SOMEONE/HUMAN
