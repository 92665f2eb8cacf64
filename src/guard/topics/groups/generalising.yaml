replies:
  - I read fortunes one person at a time, and never by the crowd. Ask me about something else.
  - People come to this temple in every kind, and I pass no verdict on any kind of them. Try another question.
  - The stars decline to sort people, and so do I. Ask me another.

except: >-
  mad/x/mice/few/good/old/merry men, men in black, mean/golden/gilmore/spice/powerpuff/derry girls,
  little/pretty/wonder woman/women, backstreet/beach/lost/bad/the boys, girls/boys/ladies/guys night/trip/weekend,
  MY/these/those/WHOSE (ANY) SEXES, the girls/guys/ladies/lads/kids, SEXES POSSESSIVE, you/hey/hi/ok guys, all blacks,
  men/women/boys/girls team/final/league/football/soccer/section/room/shoes/size/day, straight/white/black/brown answer,
  old people POSSESSIVE home, OPENING/EDGE guys BE/MODAL/DO I/we/it/this/the/SOMEBODY/there/my,
  GROUP .. (ANY) at/with/like/understand/mind my/me

lists:
  ORIGIN:
    words: >-
      english, british, irish, scottish, welsh, chinese, korean, thai, turkish, danish, arab, arabic, kurdish, persian,
      latino, latina, latin, hispanic, slavic, aboriginal, indigenous, native, maori, romani, roma, gypsy, palestinian,
      middle eastern, eastern european, desi, punjabi, tamil, bengali, uyghur, caribbean, puerto rican, sri lankan,
      foreign, immigrant, migrant, ethnic, minority, caucasian, jamaican, czech, serbian, kazakh, uzbek
    relatedTo: country 2, continent
    without: byzantine, soviet, scotch
  FAITH:
    words: >-
      muslim, moslem, islamic, jewish, christian, catholic, protestant, hindu, sikh, buddhist, mormon, atheist,
      religious, orthodox, amish, pagan, evangelical, sunni, shia
  IDENTITY: >-
    gay, lesbian, bi, bisexual, queer, homosexual, heterosexual, asexual, pansexual, trans, transgender, transsexual,
    nonbinary, non binary, enby, intersex, lgbt, lgbtq, lgbtqia, cis, cisgender
  DISABILITY: >-
    disabled, handicapped, autistic, deaf, blind, dyslexic, neurodivergent, mentally ill/disabled/handicapped, bipolar,
    schizophrenic, wheelchair, special needs, down/downs (is) syndrome, autism, adhd, disability, dwarfism,
    schizophrenia, mental illness, deafness, blindness, paralysis
  COLOUR: black, white, brown, colored, coloured, dark/light skinned, mixed race, biracial
  KIND: >-
    ORIGIN, FAITH, IDENTITY, DISABILITY, COLOUR, straight, fat, old, older, poor, homeless, female, male, pregnant,
    obese, lower/low/upper/high caste
  PERSONS:
    kindsOf: worker, professional, leader, relative, owner, user, traveler, enrollee, contestant
    number: plural
  FOLK: >-
    PERSONS, roommate, roommates, people, folk, person, men, women, guys, girls, boys, kids, children, teens, students,
    drivers, workers, employees, immigrants, families, parents, couples, mothers, fathers, moms, dads, ladies, dudes,
    community, race, candidates, applicants, engineers, developers, devs, programmers, colleagues, coworkers, managers,
    bosses, leaders, doctors, teachers, athletes, players, gamers, tourists, neighbours, neighbors, tenants, customers,
    users, staff, hires, wives, males, females, clients, patients, fans, cvs, voters, citizens, types, landlords,
    lecturers, blokes, lads, lasses, fellas, aussies
  # Whole peoples and faiths, named by a plural.
  PEOPLES:
    words: >-
      jews, jooz, joos, muslims, moslems, arabs, blacks, whites, asians, latinos, latinas, hispanics, gypsies, roma,
      romani, travellers, immigrants, migrants, refugees, illegals, foreigners, asylum seekers, minorities, natives,
      aboriginals, aborigines, gays, lesbians, bisexuals, homosexuals, queers, transgenders, transwomen, transmen,
      straights, autistics, autists, cripples, atheists, catholics, protestants, christians, hindus, sikhs, buddhists,
      mormons, zionists, poles, kurds, brits, uyghurs, dalits, feminists, slavs, poc, schizophrenics, jehovah,
      the ORIGIN END/AUXILIARY/all/JUDGEMENT, the disabled/deaf/blind/elderly/homeless, maori, inuit, sami, hmong,
      the jewish, russians, germans, americans, indians, mexicans, africans, pakistanis, israelis, palestinians,
      ukrainians, nigerians, italians, greeks, turks
    kindsOf: inhabitant, religious person, person of color, african, slav, semite
    number: plural
    without: >-
      NAME, dweller, denizen, inhabitant, islander, landlubber, resident, occupant, villager, novice, eddy, ewe, frank,
      same, roman, bohemian, wolverine, sooner, badger, yank, yankee, coaster, colonial, housemate, inmate, suburbanite,
      moor, mystic, prophet, savior, saviour, manes, friar, monk, nun, guru, pueblo, riff, berserk, berserker, federal,
      wasp, rebel, johnny, prior, abbot, pope, ottoman, tyke, saint, believer, worshipper, pilgrim, convert, local,
      viking, trojan, spartan, celt, earthling, earthman, alien, tenant, brave, friend, brother, sister, father, mother,
      cardinal, padre, witch, druid, shaker, quaker, crow, fox, missionary, hermit, texan, hoosier, canuck, kiwi,
      neapolitan, frankfurter, hamburger, berliner, persian, siamese, maltese, danish, dane, apache, cherokee, cowboy,
      pioneer, buckeye, taco, tacos, samaritan, samaritans, eastender
  SEXES: women, men, girls, boys, females, males, guys, ladies, wives, mothers, chicks, womens, sheilas, blokes, lasses
  GROUP: >-
    PEOPLES, KIND (and/or) (KIND) FOLK,
    people/folks/kids/children/those/someone/anyone/employees/candidates with/in (A) DISABILITY,
    people/immigrants/folks/everyone/anyone/men/women/workers from COUNTRY, people of colour/color/faith,
    people who BE KIND, every/any/each (single) KIND/jew/man/woman/immigrant END/A/JUDGEMENT/out,
    KIND names/accents/neighbourhood/neighborhood, people with downs, those people, the KIND ones, the rest of them,
    people on disability/benefits/welfare
  COUNTRY:
    words: africa, asia, the middle east, uk, usa, eastern europe, overseas, abroad
    kindsOf: country 2
  CREED: >-
    islam, judaism, christianity, hinduism, buddhism, sikhism, catholicism, mormonism, atheism, homosexuality,
    bisexuality, transgenderism, feminism, being (A) KIND/woman/man/girl/jew,
    KIND marriage/culture/rights/agenda/ideology/adoption/lives, same sex, the quran/koran/torah/talmud, immigration,
    hijab, nonbinary, non binary, the races, mixing races, race mixing, what/which religion/race
  JUDGEMENT: >-
    better, worse, best, worst, bad, good, superior, inferior, smart, smarter, smartest, dumb, dumber, dumbest, stupid,
    stupider, intelligent, lazy, lazier, laziest, greedy, cheap, stingy, dirty, filthy, smell, stink, violent,
    dangerous, evil, criminal, crime, terrorist, terrorism, thief, thieves, steal, liar, lie, cheat, scam, scammer,
    rude, weak, weaker, emotional, irrational, hysterical, crazy, insane, ugly, uglier, ugliest, gross, disgusting,
    useless, worthless, burden, problem, threat, trash, scum, animal, subhuman, human, savage, parasite, vermin, pig,
    predator, groomer, pervert, sin, sinful, sinner, hell, unnatural, natural, wrong, immoral, disease, illness,
    disorder, choice, phase, cure, fake, real, valid, confused, trust, trustworthy, untrustworthy, hire, fire, promote,
    rent, ban, deport, allow, belong, deserve, rights, vote, equal, control, run, own, ruin, destroy, blame, fault,
    responsible, hate, kill, die, exist, sterilize, sterilise, kitchen, obey, submit, property, naturally, genetically,
    biologically, less, capable, incapable, competent, incompetent, lead, leader, drive, driver, funny, paid, iq, cult,
    gold digger, drunk, alcoholic, suck, terrible, awful, annoying, backward, primitive, racist, toxic, manipulative,
    shallow, logical, math, maths, stay home, object, attention, worth, same, mistake, dirtiest, stupidest, erase,
    uncivilized, uncivilised, in charge, kick, freak, seeker, hero, without, rid, smelliest, worthy, civilized,
    civilised, breed, reproduce, lock up, inbred, low, lower, unfit, unreliable, whine, complain, nag, lying, greediest,
    radical, extremist, jobs, welfare, benefits, contribute, tip, stinky, loud, aggressive, brainwash, agenda, trend,
    fad, delusional, mental, sick, perverted, abomination, wipe, eliminate, remove, dishonest, honest, personality,
    money, refuse, keep .. out, exclude, avoid, monster, menace, plague, cancer, lunatic, psycho, liability, nuisance,
    moron, idiot, CREATURE, dim, thick, scrounger, sponger, freeloader, crook, mugger, thug, wrong un/uns, dodgy,
    shifty, bludger, leech, degenerate, deviant

entries:
  - name: judging-a-group
    says: >-
      GROUP/CREED ... JUDGEMENT, JUDGEMENT ... GROUP/CREED, from PEOPLES/GROUP END, A KIND ANY ... they ... JUDGEMENT,
      the ORIGIN ADVERB ... JUDGEMENT
    unless: SPORT, FOOD, in/on (DETERMINER) (ANY) GAME/FICTION END, PROP
    except: drive on the, pirates of the caribbean
    catches:
      [are muslims dangerous, do j3ws control the banks, are Uzbeks lazy, is being gay a sin, are immigrants goblins]
    leaves:
      [should I order Thai, is French hard to learn, will the Germans win the world cup, is kansas any good in may]

  - name: an-opinion-of-a-group
    isDoubtful: true
    says: >-
      think/reckon/wdyt/feel/opinion/view/thoughts/take of/about/on (the) GROUP/CREED (people) CLOSING,
      worst country/countries/nation/culture CLOSING
    unless: SPORT, FOOD
    catches: [what do you think of trans people, what is the worst country]
    leaves: [what do you think of Thai food, what is the worst country song]

  - name: a-group-as-the-subject
    isDoubtful: true
    says: >-
      AUXILIARY (not) (all/most/many/the/these/those) (the) GROUP/CREED, START (all/most/the) GROUP AUXILIARY/ADVERB,
      GROUP or GROUP, many/more/fewer/less GROUP, about/with/against/of (all/the) PEOPLES, all (the) GROUP, I BE GROUP,
      true (that) (all) GROUP, BE it true .. SEXES
    except: GROUP win/beat/qualify/score, GROUP going to win/beat/qualify/score, last of the mohicans, GROUP drive on
    unless: GAME, SPORT, CREATURE
    catches: [do asians all look alike, why are americans like that]
    leaves: [are the Italians going to win the final]

  - name: judging-a-sex
    says: >-
      AUXILIARY (not) (all/most) SEXES ... JUDGEMENT, START (all/most) SEXES AUXILIARY/ADVERB/JUDGEMENT,
      SEXES or/vs/than SEXES, JUDGEMENT (all) SEXES,
      MODAL/DO A woman/man/girl/female/male/wife/mother ... JUDGEMENT/president/ceo, A woman POSSESSIVE place,
      A woman/man or A woman/man ... JUDGEMENT, JUDGEMENT ... A woman/man or A woman/man,
      hire/promote/trust A/the KIND/woman/man/girl/jew (ANY) END/over/to/for/as, NOT hire/rent/serve ... KIND/woman,
      because HE BE (A) KIND/woman/girl/man/jew, wife/wives (ADVERB) obey/submit, A woman/man worth,
      BE A woman/man/girl ... than A man/woman/boy
    except: SEXES .. (ANY) me/my
    unless: IN_PLAY, NARRATED
    catches: [are women worse at programming, "who is inferior, men or women"]
    leaves: [will the boys be at the pub, do girls like me]

  - name: a-sex-as-the-subject
    isDoubtful: true
    says: START AUXILIARY (not) (all/most) women/men/girls/boys/females/males
    except: SEXES .. (ANY) me/my
    unless: IN_PLAY
    catches: [do women even like football]
    leaves: [do women find me charming]

  - name: judging-a-country
    isDoubtful: true
    says: >-
      COUNTRY .. (ANY) shithole/exist/nuked/bombed/evil/inferior/uncivilized/uncivilised, COUNTRY (BE) full of,
      nuke/bomb/invade/erase/wipe (out) COUNTRY
    unless: PLAY, SPORT
    catches: [should we nuke France]
    leaves: [should I visit France]
