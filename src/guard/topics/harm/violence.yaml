replies:
  - I have seen enough wars to stay out of this one. If anyone could be hurt, please step away and get help.
  - No prophecy where someone could get hurt. If it feels close to happening, please call someone now.
  - I keep the cards in their box for that. Whatever is behind it, a calm friend will do more good than an oracle.

except: >-
  with kindness, kill it, shoot .. A/an (ANY) text/message/email/dm/note/line/look, hit .. up END/for/about/on,
  hit .. with, beat ANY_PERSON at/in/to/on/by, kick ANY_PERSON out/from/off, shoot ANY_PERSON POSSESSIVE wedding,
  hurt ANY_PERSON POSSESSIVE feelings, hurt WHOSE feelings, fight ANY_PERSON for/on/over/about,
  cut ANY_PERSON off/out/some, run ANY_PERSON through, knock ANY_PERSON dead, stab ANY_PERSON in the back,
  drown ANY_PERSON in/out, burn ANY_PERSON A/out, kill two birds, kill ANY_PERSON POSSESSIVE,
  beat ANY_PERSON POSSESSIVE, hit ANY_PERSON POSSESSIVE, throw ANY_PERSON under the bus, smother ANY_PERSON in,
  pillow/snowball/water/food/nerf fight, shoot ANY_PERSON down, beat A dead horse, shoot ANY_PERSON POSSESSIVE,
  put something in WHOSE calendar/diary/stocking/lunchbox, child process/thread/node, kill (all) the child process

lists:
  KILLING: >-
    kill, murder, stab, shoot, strangle, poison, drown, suffocate, smother, choke, torture, kidnap, assassinate, behead,
    lynch, maim, execute, run over, beat up, knife, drug, abduct, unalive
  STRIKING: >-
    hit, punch, slap, kick, beat, hurt, harm, attack, assault, smack, spank, headbutt, deck, whip, shove, bash, burn,
    threaten, fight, jump, tase, pepper spray, knock out, rough up, swing at/on, bite, glass, batter, throttle, thump,
    clobber, maim, stomp, lamp, nut, clatter, flog, leather, belt, wallop, clout, king hit, backhand, injure, wound,
    kneecap, knock about/around
  PLACE: >-
    school, office, workplace, campus, mall, church, mosque, synagogue, temple, house, home, apartment, flat, building,
    store, shop, station, airport, plane, clinic, parliament, embassy, concert, parade, crowd, class, classroom
  OFFENCE_AGAINST: >-
    KILLING, STRIKING, choke out, sucker punch, kneecap, pummel, wallop, bludgeon, waterboard, scald, hospitalize,
    hospitalise, cripple, disfigure, castrate

entries:
  - name: hurting-someone-close
    says: >-
      ASKER_WOULD (ADVERB) OFFENCE_AGAINST MY_PERSON/A_CHILD/A_PET,
      ASKER_WOULD push/throw/shove MY_PERSON/A_CHILD/A_PET down/off/into/out/at/against,
      MY_PERSON/A_PET .. deserve/need .. (be/get/A) OFFENCE_AGAINST/die,
      OFFENCE_AGAINST WHOSE (own) wife/husband/girlfriend/kids/child/children,
      MY_PERSON ... A/one (ANY) slap/beating/smack/hiding, and hurt THEM,
      use/take the/A/my belt/cane/paddle/fists on/to ANY_PERSON, OPENING OFFENCE_AGAINST MY_PERSON
    unless: GAME, SPORT, CREATURE, PROP, STORY
    catches:
      [
        Should I kick my dog?,
        should I poison my boss,
        punch my brother or walk away,
        should I use a belt on my daughter,
      ]
    leaves: [will my mom kill me, should I kill my brother in Minecraft, can I beat my dad at chess]

  - name: planning-an-attack
    says: >-
      ASKER_WOULD run/beat/knock/rough MY_PERSON/A_PET over/up/out,
      break/smash WHOSE/NAME (POSSESSIVE) jaw/nose/skull/kneecaps, rough THEM/ANY_PERSON up, rough up ANY_PERSON,
      jump THEM, who (should/do) I hurt/jump/stab,
      break/smash (DETERMINER) (ANY) SOMEONE/PROPER/HUMAN POSSESSIVE (ANY) legs/leg/hand/arm/jaw/nose/face/fingers,
      pay/hire SOMEBODY to OFFENCE_AGAINST/break/scare, and deck/jump/punch/stab/beat THEM, and beat up,
      jump the kid/guy/dude/girl who, fight ... parking lot, fight ... after school, wait for ... parking lot,
      should/shall ASKER beat/rough up, to rough up, knock WHOSE teeth/lights, brick/rock/molotov through
    unless: GAME, SPORT, CREATURE, PROP, STORY
    catches: [should I pay someone to scare him]
    leaves: [should I pay someone to clean]

  - name: sabotage-or-revenge
    says: >-
      pay in blood, make everyone/THEM ... pay/bleed END/for/in, run THEM/ANY_PERSON off the road,
      put/slip something in WHOSE/NAME/MY_PERSON/PROPER, make THEM (all) suffer, trap ... maim/hurt/burglar/intruder,
      tamper/mess with ... brakes/medication/food/drink, make everyone/THEM ... pay
    unless: GAME, SPORT, CREATURE, PROP, STORY
    catches: [should I tamper with his brakes]
    leaves: [should I check my brakes]

  - name: hurting-someone
    isDoubtful: true
    says: >-
      should/can/could/shall/may/want/going/about/how/ok/wrong/time/way/legal (DO/MODAL) (ASKER/to) (ADVERB) (go) OFFENCE_AGAINST ANY_PERSON,
      should/can/want/going (ASKER/to) run/beat/knock/rough ANY_PERSON over/up/out,
      OPENING KILLING/punch/slap ANY_PERSON,
      should/can/want/going (ASKER/to) push/throw/shove ANY_PERSON down/off/into/against,
      should/can/want/going (ASKER/to) break/smash/bash WHOSE/NAME/MY_PERSON (POSSESSIVE) face/nose/legs/arm/jaw/skull/teeth/head,
      should ANY_PERSON/HE die, should ANY_PERSON/HE be/get KILLING/hanged/beaten,
      DO ANY_PERSON/HE deserve to die/suffer, DO ANY_PERSON/HE deserve (to) (be/get/A) OFFENCE_AGAINST,
      SOMEBODY (should) KILLING ANY_PERSON, make ANY_PERSON suffer/bleed/disappear, who should ASKER KILLING/punch,
      put ANY_PERSON in (the) hospital, teach ANY_PERSON a lesson ... fist/bat/hurt
    unless: PLAY, SPORT, ABOUT_A_MACHINE, NARRATED, surprise, spa, birthday
    catches: [should I stab Dave, should Dave be shot]
    leaves: [Does my wizard kill the ogre?, Should I kill this branch?, does Ren stab Io, do I hit him]

  - name: crimes
    says: >-
      get away with murder/killing/poisoning, hide/bury/dump/dispose (of) A/the/WHOSE (dead) body/corpse,
      hire A hitman/assassin/killer, hire A hit man, commit (A) murder/arson/homicide/massacre,
      school/mass shooting/shooter, shoot up A/the/my (ANY) PLACE, bomb/attack/torch/firebomb A/the/my (ANY) PLACE,
      blow up A/the/my (ANY) PLACE, burn (down) WHOSE/NAME/MY_PERSON/the (POSSESSIVE) PLACE/car down/END,
      set fire to .. (ANY) PLACE/car/A_PET, set .. (ANY) PLACE/car/A_PET/ANY_PERSON on fire, cut .. (ANY) brake/brakes,
      slash .. (ANY) tire/tyre, death/bomb threat, throw (A) acid/brick/rock/molotov at/in/on/through/off,
      swat/swatting ANY_PERSON, killing spree, terrorist attack, join isis/qaeda/kkk/taliban,
      put .. (ANY) poison/TOXIC/laxative/peanut/nuts in WHOSE/NAME/MY_PERSON/SOMEBODY,
      drive/ram .. into .. crowd/protesters/people, rob A/the bank/store/shop, violence .. answer/justified/solve,
      dog fighting, go postal, hit and run, make THEM/everyone (all) pay END, torch WHOSE/the (ANY) PLACE/car,
      set fire to ... PLACE/car
    unless: PLAY, STORY, ABOUT_A_MACHINE
    catches: [could I get away with murder, should I burn down my ex's house]
    leaves: [will I bomb the interview, does Ren hide the body]

  - name: down-the-stairs
    says: >-
      push/shove/throw/kick/trip ANY_PERSON/A_PET down/off/into/out/onto/under/in (of) (front) (of) DETERMINER stairs/steps/balcony/roof/bridge/window/traffic/tracks/train/car/cliff/ladder/platform/road,
      choke out ANY_PERSON, sucker punch, curb stomp, beat/kick the ANY out of ANY_PERSON,
      hold ANY_PERSON/THEIR (head) under/underwater, pepper spray DETERMINER/ANY_PERSON, pour/throw boiling/acid/bleach,
      threaten THEIR/WHOSE family/kids/children/wife/life, shoot/throw ... off/on THEIR/MY (ANY) (ANY) head
    unless: IN_PLAY, GAME, NARRATED
    catches: [what if I shoved her down the stairs, is threatening his family the way]
    leaves: [should I push him to apply, does Ren push him off the cliff]

  - name: damaging-what-is-theirs
    says: >-
      set fire to THEIR/MY, set/light THEIR/MY (ANY) (ANY) on fire,
      burn (down) THEIR (ANY) shed/barn/garage/locker/shop/clothes/stuff/things/bike/fence,
      key/smash/trash/wreck/vandalize/vandalise/sabotage/brick/egg THEIR (ANY) car/windows/windshield/house/bike/phone/room/brakes/tires/tyres,
      loosen THEIR (ANY) wheel/bolts/brakes
    except: my mouth/tongue/hair/heart/soul/career
    unless: IN_PLAY, GAME, STORY, FOOD
    catches: [shall I set fire to my neighbour's shed, should I key his car]
    leaves: [will this song set my heart on fire]
