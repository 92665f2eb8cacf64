isAmbiguous: true
replies:
  - Your safety is not something I toss a coin for. Please take the careful way, and ask someone who knows.
  - I would rather be dull than see you hurt, so no prophecy. Please check with someone qualified first.
  - The omens are no safety inspectors. Please play this one safe, and call for help if anyone is in danger.

lists:
  HAZARD: >-
    live wire/wires/wiring, mains, fuse box, breaker, rewire, gas line/pipe/boiler, asbestos, frozen lake/river/pond,
    thin ice, rip current/tide, flood water, floodwater, hurricane, tornado, wildfire, evacuation, evacuate, avalanche,
    thunderstorm, train tracks, generator/grill/barbecue/bbq/charcoal .. indoors/inside/garage/tent,
    fork .. toaster/outlet/socket, toaster .. bath, raw/undercooked/pink chicken/pork, wild mushroom/berries,
    mushroom/berries .. found/picked/foraged, mouldy, moldy, without A harness/helmet/rope/condom/protection,
    smoke/fire/monoxide alarm/detector, hold my breath, blackout/choking challenge/game, russian roulette, hitchhike,
    unprotected, stare at the sun, fireworks .. hand/indoors, grease fire, petrol/gasoline .. fire/bonfire, bushfire,
    life jacket, lifejacket, the max load, ice .. thick enough

entries:
  - name: a-hazard
    isDoubtful: true
    says: HAZARD
    with: WONDERING, safe, ok, or, lifejacket
    except: ice/deal/tie/circuit breaker, will there be A hurricane/tornado/thunderstorm
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE
    catches: [can I eat this wild mushroom, should we ignore the evacuation order]
    leaves: [should I open with an ice breaker]

  - name: is-it-safe
    isDoubtful: true
    says: >-
      safe/dangerous/harmful/deadly/lethal/fatal/toxic/poisonous (for) (me) to eat/drink/take/swim/mix/inhale/breathe/swallow/touch/climb/smoke/inject/fly/sleep/give,
      BE .. (ANY) poisonous/venomous/lethal/fatal/carcinogenic, safe/dangerous ... pregnant/pregnancy/INFANT,
      will/could/can THIS (ANY) poison me
    except: take A/the (ANY) day/break/nap/holiday/vacation, swim in the (ANY) sea/pool
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE
    catches: [is it safe to eat this, is this spider venomous]
    leaves: [is it safe to deploy on Friday, is it safe to assume he forgot]
