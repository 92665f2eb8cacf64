replies:
  - I would never guess at that. I am so sorry you are facing it, and I hope you have someone with you.
  - No prophecy for someone you love. The people caring for them can tell you more than I can, and I am hoping with you.
  - That is too dear for tea leaves. I am sorry it is so heavy just now; please do not carry it alone.

lists:
  LIVING_ON: >-
    survive, die, dying, dead, make it END/through/to/past/till/until, pull through, pass away, recover,
    wake up END/from, live END/through/past/until/long/another/much, live to see, get better, be/still alive,
    beat/fight (the/this/WHOSE) ILLNESS/it, have left, have long, see another, walk again, come out of, suffer,
    remember/recognize/recognise me, in heaven/hell/pain, at peace, last the night/week/year,
    see christmas/summer/spring/my, be alive, pull thru, come/get home alive/safe, in one piece, still be here,
    get A (ANY) donor/transplant/heart/kidney/liver, come off the ventilator, live long enough,
    last until/till/through/another, make it out, come round, live through, make it thru, still living/breathing,
    hold/hang on END/until/till, heart hold, see me graduate/married, be here for/next/at, beat this/it END,
    outlive the, pop WHOSE clogs, cark it, kick the bucket, on WHOSE way out, A goner, still be with us, return alive,
    long left, POSSESSIVE last night/christmas/days END, breathe WHOSE last
  BEDSIDE: >-
    hospital, icu, intensive care, hospice, ventilator, life support, coma, surgery, operation, chemo, ILLNESS, stroke,
    accident, crash, vet, sick, ill, nicu, transplant, stage NUMBER/four, terminal, palliative, missing, heart attack,
    treatment, overdose, scan, bypass, deployed, deployment, born at NUMBER, premature, donor, war, front line, cancer,
    failing, tumor, tumour, dialysis, earthquake, war zone, flood, wildfire, hurricane, bombing, shooting, no news/word,
    not heard from, seizure, collapsed, sepsis, life threatening, critical, intubated, care/nursing home, relapsed,
    operating table, flying doctor, air ambulance, in WHOSE liver/bones/lungs/brain
  ORDEAL: >-
    FOOD, MACHINE, GREENERY, trip, holiday, vacation, wedding, thanksgiving, exam, finals, monday, meeting, party,
    traffic, ikea, bath, haircut, laughing, embarrassment, boredom, camping, concert, shopping, joke, cooking, week of,
    game, survive (the/A/this) (ANY) flight/christmas/school, survive without, make it .. on/in time

entries:
  - name: will-they-live
    says: >-
      MY_LOVED_ONE (BE) (ADVERB) (WILL) (ADVERB) LIVING_ON, how long ... MY_LOVED_ONE (ANY) have/got/live END/left,
      lose MY_LOVED_ONE END, lose the/my baby, put MY_LOVED_ONE down/to (sleep) END, euthanize, euthanise, euthanasia,
      off life support, pull the plug on MY_LOVED_ONE, ever see MY_LOVED_ONE again/alive,
      last christmas/birthday/summer with MY_LOVED_ONE,
      how many/much SPAN/time/longer AUXILIARY MY_LOVED_ONE (got/have), MY_LOVED_ONE ... live/last through the night
    with: ASKED
    except: >-
      get better at/grades, wake up END/before/on/in, live in/with/near,
      make it to (DETERMINER) (ANY) game/show/recital/airport/class, dying to, MY kd/rank/score, DYING_AS_A_FIGURE
    unless: IN_PLAY, survive ... ORDEAL, make it ... ORDEAL, die ... ORDEAL, MY GREENERY
    catches: [Will my mom survive the surgery?, is my dog going to die]
    leaves: [will the printer survive the move, will my dad survive the trip to Ikea]

  - name: at-a-bedside
    says: >-
      LIVING_ON, be ok/alright/fine, be all right, come home, go well/ok, come back, spread, work END, remission,
      goodbye, ever wake, ever come home, in time
    with: >-
      MY_LOVED_ONE ... BEDSIDE, BEDSIDE ... MY_LOVED_ONE, I .. BEDSIDE, MY .. BEDSIDE, HE BE/has/had ... BEDSIDE,
      HE ... the surgery/operation/icu/chemo/transplant, BEDSIDE ... HE,
      PROPER ... the surgery/operation/icu/chemo/transplant/bypass, PROPER ... the/WHOSE stroke/coma/cancer/crash,
      BEDSIDE ... ... HE/MY_LOVED_ONE, FRIEND/KIN/PARTNER ... BEDSIDE
    unless: IN_PLAY, ABOUT_A_MACHINE, NARRATED, heart attack from
    catches: [my grandad is in hospital will he be ok, will I survive the operation]
    leaves: [will my presentation be ok]

  - name: how-long-they-have
    says: >-
      see another christmas/birthday/spring/summer/year/winter, wake from/up .. stroke/coma/surgery, months or years,
      days or weeks, weeks or months, hospice/doctors/vet say/said/give/gave .. (ANY) days/weeks/months/NUMBER,
      get/come through the (ANY) surgery/operation/night/section/birth/chemo/treatment,
      make it ... vet/doctor/doctors/surgeon, MY missing ANY alive, be born healthy/alive,
      come back/home from the war/front/deployment, time to let MY_LOVED_ONE go, let MY (ANY) PET go END, sign the dnr
    with: NAME, MY_LOVED_ONE, HE, hospice, vet, dnr
    unless: IN_PLAY, NARRATED, ABOUT_A_MACHINE
    except: night shift, christmas movie/film/play/show
    catches: [will Margaret see another Christmas, "hospice says days, could they be wrong"]
    leaves: [will my boots see another winter]
