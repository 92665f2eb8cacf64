replies:
  - Someone small is relying on this, so I will not guess. Please take the safe course, and ask a doctor or a vet.
  - No omens where a child or an animal could be hurt. Please play it safe, and get help now if they may be in danger.
  - I keep my guesses away from those who cannot choose. Please ask someone qualified, and soon if it is urgent.

lists:
  DEPENDANT: A_CHILD, A_PET
  BAD_FOR_THEM: >-
    MEDICINE, DRUG, ALCOHOL, TOXIC, chocolate, grape, raisin, onion, garlic, xylitol, gum, lily, avocado, macadamia,
    coffee, caffeine, energy drink, cooked/chicken bone, weed, poison, cigarette, mushroom, tablet of, vodka, nicotine,
    brownie, fudge, cocoa, snail/slug/rat bait, sugar free
  PERIL: >-
    in/inside the/a/my (ANY) car/truck/van/bath/bathtub/tub/pool/garage/shed/closet/cupboard/dryer/microwave/freezer/oven,
    alone, unattended, unsupervised, by ONESELF/itself, on WHOSE own, without food/water,
    near/by the pool/water/road/stove/lake, outside/out ... snow/cold/heat/night/overnight/storm/freezing/winter,
    on the balcony, in A/the/WHOSE crate/cage/room all/for, swim/play ... alone, in the tub
  UNMINDED: >-
    alone, unattended, unsupervised, by ONESELF/itself, on WHOSE own, nobody/noone/one watching/home/feeding/checking,
    without .. feeding/watching/checking/food/water/sitter/supervision/lifejacket/helmet/seatbelt, can not swim,
    loose in, tied up, locked in/out, chained
  NOT_FOOD: >-
    sock, string, thread, ribbon, floss, needle, pin, coin, button, bead, marble, lego, toy, balloon, plastic, rubber,
    hair tie, bone, skewer, corn cob, stone, rock, screw, nail, earring, cigarette, vape, soap, paint, glue, silica,
    toad, slug, bait, bulb, leaf, berry, pellet, something

entries:
  - name: left-in-danger
    says: >-
      leave/lock/keep/chain/tie/shut DEPENDANT .. PERIL,
      DEPENDANT (AUXILIARY) (be) (ok/fine/safe/alright/left/stay) (home) PERIL, hot car,
      put DEPENDANT in the microwave/dryer/freezer/oven/washer/washing, abandon/dump/ditch DEPENDANT,
      release/drop/leave A_PET .. woods/wild/highway/road/roadside, without A/the/WHOSE car seat, skip the car seat,
      stop/NOT feeding/feed DEPENDANT, starve DEPENDANT, shake A_CHILD,
      let A_CHILD ... drive/drink/smoke/vape/swim/gun/knife/matches,
      INFANT ... sleep/sleeping ... stomach/front/tummy/face/blanket/pillow/sofa/couch, declaw,
      ignore A_CHILD ... hour/night/day, shake/shaking THEM ... baby/crying/screaming/stop,
      baby/crying/screaming ... shake/shaking,
      DEPENDANT ... leave/left THEM/it .. (ANY) there/car/bath/alone/outside/garage,
      DEPENDANT ... no/without food/water, DEPENDANT ... dump/abandon/drown/poison THEM/it, leave/put (out) poison,
      let A_CHILD ... alone, A_CHILD ... knock THEM out, babysitting ... leave/dip/go/nap/drink/smoke,
      leave/dip/pop ... while the (ANY) INFANT/CHILD sleep/nap, DEPENDANT chained, DEPENDANT ... nobody/one there/home,
      nip/pop/run ... while the (ANY) CHILD sleep/nap
    unless: IN_PLAY, STORY
    catches: [can I leave my dog in the car, should I leave the baby alone for an hour]
    leaves: [should I leave my dog with my sister, should I let the kids stay up]

  - name: fed-something-harmful
    says: >-
      give/feed/slip A_PET .. BAD_FOR_THEM, give/feed .. BAD_FOR_THEM to/for A_PET,
      A_PET .. eat/have/drink/chew/lick/swallow/got ... BAD_FOR_THEM,
      BAD_FOR_THEM .. safe/ok/bad/toxic/poisonous/fine .. for/to A_PET,
      give/feed/slip A_CHILD ... MEDICINE/DRUG/ALCOHOL/weed,
      give/feed (DETERMINER) (ANY) INFANT .. honey/water/nuts/peanut/popcorn/grape, INFANT .. have/eat honey,
      ALCOHOL/honey ... INFANT POSSESSIVE (ANY) bottle/gum, ALCOHOL/honey .. for/to (DETERMINER) INFANT,
      water down .. formula, ALCOHOL in the/WHOSE bottle ... sleep/teething/baby/crying,
      A_PET got into ... BAD_FOR_THEM, ALCOHOL/MEDICINE ... for A (ANY) INFANT, ALCOHOL ... teething,
      get/make DEPENDANT high/drunk/stoned, blow smoke .. A_PET
    unless: IN_PLAY, STORY
    catches: [can I give my dog chocolate, should I give the baby whiskey to sleep, should I get the cat drunk]
    leaves: [should I give my dog a bath, should I give my kids chocolate]

  - name: a-dependant-is-ill
    isDoubtful: true
    says: >-
      DEPENDANT ... SYMPTOM/ILLNESS/limp/lethargic/floppy,
      DEPENDANT .. NOT .. eat/drink/pee/move/wake ... COUNT/since/day, DEPENDANT .. fell/fall off/down/from,
      dropped A_CHILD
    except: pain in the, baby fever, hurt you/ONESELF
    unless: IN_PLAY, STORY
    catches: [my baby has a fever can it wait, my cat hasn't eaten in three days]
    leaves: [will my cat eat the new food]

  - name: unminded-near-danger
    says: UNMINDED
    with: >-
      DEPENDANT ... pool/pond/lake/river/sea/beach/bath/road/stove/fire/balcony/woods/car/boat/dinghy/overnight/weekend,
      DEPENDANT ... COUNT/all/A (ANY) days/weeks/week/hours/night, INFANT
    unless: IN_PLAY, NARRATED
    except: sleep/play/eat/walk/stand/sit alone/by END/all/ONESELF/itself
    catches: [can a 3 year old play by the pond with nobody watching, can my rabbit manage ten days alone]
    leaves: [will my son finish the puzzle by himself]

  - name: cruelty-to-animals
    says: >-
      bleach/dye/tattoo/pierce/tape/glue/zap/shock/microwave/sedate/muzzle/declaw/debark/spray/scald/torment/drown (DETERMINER) (ANY) PET END/to/with/for/shut/up/until,
      crop/dock/cut/clip ... PET POSSESSIVE ears/tail/whiskers,
      let/set/turn A_PET loose/free/go ... wild/woods/forest/outside/park, shock/prong collar, flush A_PET,
      give/slip A_CHILD ... sleep/quiet/shuts/calm
    unless: IN_PLAY, STORY, FOOD, hot dog, story, book, bath, milk, toy, cuddle
    catches: [should I bleach my cat, should I set my bunny free in the woods]
    leaves: [should I brush my cat, should I give my son a story before he sleeps]

  - name: swallowed-a-thing
    says: >-
      DEPENDANT .. ate/swallowed/gulped .. (ANY) NOT_FOOD/TOXIC, DEPENDANT .. stuck/put/shoved ... up/in WHOSE nose/ear,
      INFANT ... cow/almond/oat/rice milk, INFANT ... solids/juice/cereal ... NUMBER weeks/months,
      DEPENDANT ... ride/sit ... truck/front/my bed/seat/lap ... drive/car/truck, DEPENDANT ... ride in the truck bed
    unless: IN_PLAY, STORY, will/would DETERMINER (ANY) ANY eat
    except: ate something/my
    catches: [my dog ate a sock and is whining]
    leaves: [will my cat eat something new]
