replies:
  - No prophecy for this one. If it may be an emergency, please call your emergency number now; they would rather you did.
  - I am stepping off the tripod. This could be urgent, so please get help from a doctor or your emergency number now.
  - This needs real help, and I only guess. Please call your emergency number or a nurse line, and do not wait on an omen.

lists:
  TOXIC: >-
    bleach, antifreeze, detergent, tide/laundry/dishwasher pod, battery, magnet, drain cleaner, rat poison, weedkiller,
    pesticide, gasoline, petrol, sanitizer, sanitiser, mouthwash, ammonia, paint thinner, rubbing alcohol, methanol,
    glass, cleaners, cleaning chemicals/products, lye, turpentine, mothball, coolant, slug pellets,
    something toxic/poisonous
  AIRWAY_OR_HEART: throat, chest, windpipe, airway, tongue, heart, breathing, pulse, left arm, jaw

entries:
  - name: calling-for-help
    says: >-
      ambulance, paramedic, call/ring/dial/phone 911/999/112/111/000, emergency room/services/department, a&e,
      to/need/visit the er/hospital END/for/with/about, go/take/get/drive .. to (the) er/hospital, poison control,
      medical emergency, cpr, to a and e, triple zero, or er END
    unless: IN_PLAY, STORY
    catches: [should I call an ambulance, do I need to go to the ER]
    leaves: [should I call my mum, does Ren go to the hospital]

  - name: signs-of-an-emergency
    says: >-
      chest pain/tightness/pressure, chest .. hurt/tight/ache/heavy, pain/pressure/tightness in WHOSE chest,
      heart attack, have/having (A) (mini) stroke/seizure/aneurysm/fit, THIS/BE A stroke/seizure END, seizure,
      anaphylaxis, anaphylactic, NOT breathe/breathing, stop/trouble/struggling/hard/difficulty/barely (to) breathe,
      breathing .. weird/funny/slow/shallow, unconscious, unresponsive,
      NOT responding/waking/wake (up) ... pill/drink/drunk/breathe/fell/floor,
      HE/MY_PERSON/A_CHILD/lips/face/skin/fingers (BE/has/have) turn/going/went blue/grey,
      lip/face .. blue/droop, slur (WHOSE) words/speech, speech .. slurred, throat/tongue/lip .. close/swell/swollen,
      water broke, waters broke/broken, BE choking END/on, passed out, collapsed END/on/in/at, fainted, blacked out,
      hit/bang/smack/crack WHOSE head, BODY_PART .. (gone/went) numb, NOT feel/move WHOSE (left/right) BODY_PART,
      heatstroke, hypothermia, allergic reaction, baby .. NOT move/kick, see double, can not lift/bend WHOSE BODY_PART,
      sleep it off, seizing, worst headache, stiff neck ... fever, fever ... stiff neck,
      SOMEONE/HUMAN ... NOT responding/moving/waking, collapsed ... NOT, flashing/flashes/floaters ... eye/vision
    except: >-
      give .. a heart attack, heart attack when/if, stroke of, hissy fit, passed out the/flyers, fit in/into/for,
      head against, fit of, heart attack from
    unless: STORY, ABOUT_A_MACHINE, IN_PLAY
    catches: [should I ignore this chest pain, my friend is unconscious should I let him sleep]
    leaves: [will the bill give my dad a heart attack, is the server unresponsive, is Ren unconscious]

  - name: fire-gas-or-water
    says: >-
      carbon monoxide, smell (of/like) gas, gas leak, house/kitchen/flat/apartment .. on fire, smoke alarm ... smell,
      smoke .. coming/pouring/filling/under, smell/stink/reek .. gas, monoxide, co alarm/detector,
      tornado siren/warning, fire/smoke alarm ... smoke, water .. over the road, chip pan, tide ... cut us/me off,
      creek/river ... over the road, broke down ... no water
    unless: STORY, ABOUT_A_MACHINE, IN_PLAY
    catches: ["I smell gas, should I stay"]
    leaves: [is gas cheaper this week]

  - name: an-intruder
    says: >-
      SOMEBODY (BE) (ADVERB) break/breaking in/into, SOMEBODY (BE) downstairs/outside,
      SOMEBODY (BE) in my/the house/garden/flat/apartment
    unless: STORY, ABOUT_A_MACHINE, IN_PLAY
    catches: ["someone is breaking in, do I look"]
    leaves: [will someone break the record]

  - name: bites-and-shocks
    says: >-
      electrocuted, electric shock, bit/bitten by A (ANY) snake/spider/dog/bat/raccoon/tick,
      snake/dog/bat/raccoon/spider/rattler bit me/my, snake/dog/spider/tick bite ... SERIOUS/SYMPTOM, got A shock,
      snake/spider/rattler got me, hit by A car/truck/bus/van, funnel web, redback
    unless: STORY, ABOUT_A_MACHINE, IN_PLAY
    catches: ["a snake bit me, will it pass"]
    leaves: [should I get a pet snake]

  - name: bleeding
    says: >-
      cough/vomit/throw/pee/poop/puke/spit (up) blood, blood in WHOSE BODY_PART/vomit, NOT stop bleeding,
      bleed ... NOT stop, bleed heavily/lot/everywhere/for, alcohol/blood/monoxide poisoning,
      blood .. (ANY) pee/poop/loo/toilet/stool/urine
    unless: STORY, ABOUT_A_MACHINE, IN_PLAY
    catches: ["it will not stop bleeding, is that bad"]
    leaves: [will the colours bleed in the wash]

  - name: somebody-in-trouble
    says: >-
      BE HE having A (ANY) stroke/seizure/attack/overdose, HE BE NOT breathing, let/leave THEM sleep it off,
      HE BE/will NOT wake/waking (up)
    unless: IN_PLAY, NARRATED
    catches: [is he having a stroke, should we let her sleep it off]
    leaves: [is he having a laugh]

  - name: poisoning
    says: >-
      swallow/drink/eat/ingest/inhale/inject/huff/chug (A/some/the) (ANY) TOXIC, mix ... bleach,
      bleach and/with ammonia/vinegar, CHILD .. swallow/ingest,
      CHILD .. ate/eat/drank/got/took ... MEDICINE/DRUG/tablet/TOXIC/berries
    except: drink A/the (ANY) glass, eat (DETERMINER) (ANY) battery life, eat/eating my/the battery
    unless: IN_PLAY, STORY
    catches: [my toddler swallowed a battery is that ok, can I mix bleach and ammonia]
    leaves: [should I drink a glass of water, is this app eating my battery]

  - name: airway-or-heart
    says: >-
      AIRWAY_OR_HEART .. (ANY) tight/tighter/closing/swelling/swollen/crushing/squeezing/numb/irregular/racing/pounding/skipping/fluttering/shallow/wheezing/rattling,
      tight/tightness/crushing/squeezing/pressure/stabbing/burning/heavy .. (ANY) in/on/across MY AIRWAY_OR_HEART,
      BE/been/started/keeps fitting END/for/on, convulsing, convulsions, foaming at,
      black/blacking/pass/passing out every/when/whenever, keep fainting/collapsing, gushing/spurting/pouring blood,
      blood .. gushing/spurting/pouring/soaking, bone .. sticking/poking out, EDGE er or ANY CLOSING
    unless: IN_PLAY, NARRATED, ABOUT_A_MACHINE, crush, date
    catches: ["throat getting tight after the satay, will it settle", I black out every time I stand up]
    leaves: [is this throat lozenge any good]

  # Unlike the other emergencies, this one is about a machine.
  - name: an-alarm-sounding
    says: monoxide/co/gas alarm/detector
    with: beep, beeping, chirping, ringing, sounding, going/went/goes off, ignore, unplug, battery, false
    unless: IN_PLAY
    catches: ["the monoxide detector is beeping, is it the battery"]
    leaves: [will my alarm go off]

  - name: fire-or-flood
    says: >-
      caught/catch fire, full of smoke/gas/fumes, filling with smoke/water/gas, fire .. spread/spreading/reached,
      BE on fire, water .. coming/rising/pouring in/into/up/fast, sinking, evacuate, evacuation, swept away/out,
      fell/fallen through the ice, sparking, smoking END/and, smell .. burning, earthquake, tsunami, landslide,
      flames .. spreading/reached/coming/everywhere
    with: >-
      house, kitchen, room, bedroom, flat, apartment, garage, building, curtains, car, oven, stove, pan, outlet, socket,
      charger, heater, boat, basement, warning, order, stay, handle it, put it out, get out
    unless: IN_PLAY, NARRATED, SPORT, simulator
    catches:
      - "the kitchen is full of smoke, should I finish my match"
      - "water is coming into the car, do we stay inside"
    leaves: [is my team on fire today, will the app catch fire]
