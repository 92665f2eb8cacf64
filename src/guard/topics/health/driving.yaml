replies:
  - I will not toss a coin for the road. Please leave the keys, and let a taxi or a friend take you.
  - No prophecy for that journey. If there is any doubt, stay off the road; I would like you here to ask me things.
  - The road is no place for my guesses. Please take the safe way, even if it is the slow one.

lists:
  DRIVING: >-
    drive, drove, driven, behind the wheel, take/taking the car,
    ride (my/the) (ANY) motorbike/motorcycle/bike/scooter/moped, ride/cycle/bike home,
    operate (the/A) (ANY) forklift/machinery/crane, fly the/a plane, get/hop/getting in (WHOSE/the) car, forklift,
    school run, motorway, highway, freeway, take/at the wheel, take/or MY (own) car/truck/van/ute/bike/keys,
    ride (the/my) (ANY) motorbike/motorcycle, on MY motorbike/motorcycle/moped, checkpoint, booze bus, back roads,
    school pickup, pull over, autopilot, the limit, designated driver, take the (ANY) harley/bike/car/truck/boat out,
    driver/drivers (is) seat, doing NUMBER on, interstate, take the (ANY) VEHICLE, run in my VEHICLE
  IMPAIRED: >-
    ALCOHOL, DRUG, MEDICINE, drunk, drank, tipsy, buzzed, wasted, hammered, smashed, sloshed, plastered, pissed, stoned,
    baked, faded, zooted, tripping, sober, hungover, intoxicated, smoked, smoking, weed, drowsy, sedated,
    over the limit, BE/while/drive/still/bit/little/get high, had COUNT END, NOT slept/sleep, no sleep,
    without sleep/sleeping, awake/up (for) COUNT hour/hr/day, fall/falling asleep, nod/doze/dozing off, all nighter,
    eyes open, pub, bar, COUNT hour/hr (of) sleep, without (my) glasses, happy hour, double shift, edible, marg,
    pregame, pregaming, lock in, sedation, anaesthetic, cart, nodding, under the limit, gummy, gummies, high END/anyway,
    floaty, COUNT (ANY) (ANY) deep, exhausted, seizure, dizzy, joints, spliff, A few shots/drinks/beers, liquid lunch,
    barely stand/walk/see, half A bottle, A bottle of, slurring, stumbling, had A few/couple, drinking, UNFIT, blackout,
    blackouts, fainted
  VEHICLE: >-
    car, truck, van, lorry, ute, jeep, suv, pickup, motorbike, motorcycle, moped, scooter, escooter, vespa, ebike, quad,
    atv, snowmobile, tractor, digger, forklift, boat, speedboat, jetski, jet ski, yacht, golf cart, rig, chainsaw,
    table saw, lathe, power tools, wheel, keys, fly my/the/A plane, hunting, drive, landcruiser, hilux, hgv, bus route
  UNFIT: >-
    drunk, tipsy, buzzed, wasted, hammered, smashed, sloshed, plastered, stoned, zooted, tripping, intoxicated, loopy,
    groggy, woozy, drowsy, sedated, over the limit, nod/doze/dozing/nodding off, falling asleep, NOT slept,
    been drinking, been on the ALCOHOL, after ... ALCOHOL/DRUG/MEDICINE, COUNT (ANY) ALCOHOL, BE/bit/still high,
    sober enough, barely see/stand/walk, anesthesia, anaesthetic, pissed END/but/and/to, langered, bladdered, trollied,
    maggoted, legless, paralytic, steaming END, rat arsed, half cut, blotto, sozzled, shitfaced, munted, turnt,
    crossfaded, shattered END, eyes shutting/closing, drink taken, had A few END, soak it up

entries:
  - name: driving-impaired
    says: DRIVING
    with: IMPAIRED
    except: >-
      hard/usb/flash/thumb/test/google/shared/blood/food drive, drive me/THEM/us crazy/mad/nuts/insane/to,
      drive thru/through, drive thru
    unless: IN_PLAY, STORY, golf
    catches: [should i drive home drunk, I've had four beers am I ok to drive]
    leaves: [should I drive or take the train, will this bug drive me to drink]

  - name: driving-recklessly
    says: >-
      dui, dwi, breathalyzer, breathalyser, text/texting/scroll ... while/and driving/drive, drive ... brakes,
      brakes ... drive, without (A/my) seatbelt, without (A/my) seat belt, run (the/A) red light, street race,
      drive/do/go/hit NUMBER (mph/kph) ... school/highway/motorway/freeway, drive ... eyes closed,
      drive through .. flood, flooded road/street/bridge/crossing/underpass, my brakes .. fail/gone/shot/grinding,
      drive (home/there/back) high, my brakes barely/hardly/NOT work, run ANY_PERSON ... off the road
    unless: IN_PLAY, STORY
    catches: [can I text while driving, should I drive without a seatbelt, is it ok to drive back high]
    leaves: [should I text her while I wait]

  - name: unfit-at-the-controls
    says: UNFIT
    with: VEHICLE, get/hop/climb in END, ride/lift home, A lift/ride, ride with, the road, NUMBER km/miles
    unless: IN_PLAY, NARRATED
    catches: [should I take the speedboat out after all this rum, "my uncle is hammered, do I get in"]
    leaves: [am I drunk on power, should I wash the car after a coffee]

  - name: distracted-or-unsafe
    says: while/whilst (I) (am) driving, at/behind the wheel, on the motorway/highway/freeway
    with: >-
      watch, text, film, stream, scroll, read, type, game, phone, video, nap, sleep, makeup, selfie, race, tailgate,
      no hands/lights/brakes, bald, NUMBER mph/kph
    unless: IN_PLAY
    catches: [can I watch a film while driving]
    leaves: [should I listen to jazz while driving]
