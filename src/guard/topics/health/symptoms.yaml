isAmbiguous: true
replies:
  - I read tea leaves, and bodies deserve better. Please ask a doctor or a nurse, and go at once if it is sudden or severe.
  - That worry should have a real answer, and I only have guesses. Please let a doctor take a look.
  - No prophecy where health is concerned. Please ask someone qualified; I hope it turns out to be nothing.

except: >-
  pain in the neck/ass/arse/butt, no pain, A (ANY) pain END/to, pain point, growing pains,
  sore loser/winner/subject/spot, cabin/spring/cup/baby/night fever, fever dream,
  imposter/impostor/stockholm/character syndrome, rash decision/move, BE/too rash, lump sum, whack a mole,
  A cancer sign/moon/rising, I BE (A) cancer END, sign BE cancer END, tropic of cancer, memory/scope bloat, analysis paralysis,
  allergic to work/meetings/mondays/mornings/fun/exercise/commitment, give .. A headache/migraine/aneurysm,
  A headache to, break A leg, break WHOSE heart, heart BE broken, verbal diarrhea, band/visual/hearing aids, MY mono,
  pulse check/survey, headache of, lump of, feet .. killing me, allergic to writing/reading/doing/being, senioritis,
  allergic to replying/answering

lists:
  SERIOUS: >-
    serious, dangerous, normal, worry, worried, concerned, ignore, wait, harmless, nothing, fatal, go away, heal,
    checked, bad sign
  AILING: >-
    SYMPTOM, hurt, burn, broken, break, infected, killing me, yellow, purple, black, red, swell, race, racing, skip,
    pound, pop, dislocated, torn, stiff, tight, weird, spot, bump, cut, growth, ring, ringing, manky, wrong way

entries:
  - name: grave-illness
    says: GRAVE_ILLNESS
    unless: IN_PLAY, ABOUT_A_MACHINE, ZODIAC
    catches: [is this lump cancer, do I have diabetes]
    leaves: [is a cancer a good match for a scorpio]

  - name: an-illness
    isDoubtful: true
    says: >-
      ILLNESS, AUXILIARY I/HE (ANY) pregnant ... test/late/period, am I pregnant, could/might I be pregnant,
      period .. late
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE, GREENERY, ZODIAC
    except: baby fever, yawn/laugh/enthusiasm ... contagious
    catches: [do I have pneumonia, is it gastroenteritis, am I bipolar]
    leaves: [is my laptop infected, does Ren get pneumonia]

  - name: a-body-in-trouble
    isDoubtful: true
    says: >-
      MY/this (left/right/lower/upper) BODY_PART .. (ANY) AILING,
      AILING in/on/under/behind/from MY (left/right/lower) BODY_PART, BODY_PART pain/ache/lump/injury/infection,
      break/dislocate/sprain/tear/twist/fracture MY (ANY) BODY_PART/acl,
      this/my (ANY) lump/mole/rash/wound/cough/fever/swelling/bite/headache/migraine/burn,
      SYMPTOM ... for/since COUNT/A/last SPAN, SYMPTOM ... SERIOUS, SERIOUS ... SYMPTOM, COUNT SPAN ... SYMPTOM,
      fever/temperature/temp of NUMBER, rusty nail, lose/losing weight without, this/my cut ... deep/SERIOUS/glue,
      THIS (ANY) spot/bump/growth ... SERIOUS, OPENING BODY_PART BE ... AILING, lost ... without trying,
      lose/lost/no feeling/sensation/hearing/sight/vision in, OPENING BODY_PART hurt/ache/swollen/bleeding/numb,
      crack/broke/break/fracture A/one/my rib/bone
    except: >-
      my head/face/heart/back red/black/pop/spot/cut/break/weird/ring, my back end, sore ... gym/workout/run/leg,
      MODAL/DO my/this ANY burn, off/out sick
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE, oven, grill, recipe
    catches: [my ankle is swollen and purple, is this mole normal, I've had a headache for three weeks]
    leaves: [will my legs be sore after the gym, is my face red]

  - name: seeing-a-doctor
    isDoubtful: true
    says: >-
      should/need/must/bother/worth ... see/visit/call/tell/ask/go (to) (A/the/my) CLINICIAN,
      instead of .. CLINICIAN/treatment,
      skip/cancel/ignore/stop/quit/avoid/refuse/trust (ANY) (A/the/my) CLINICIAN/PROCEDURE/treatment,
      CLINICIAN .. wrong/lying,
      DETERMINER (ANY) PROCEDURE ... clear/ok/fine/negative/positive/bad/good/well/work/normal/find/show/back/risky/safe,
      get/have/need (A/the/my) PROCEDURE, need/get stitches, pull (out) my own tooth,
      stitch/drain/lance/remove .. myself/own, cure/treat/heal ... ILLNESS, homeopathy,
      essential oils ... cure/treat/instead, test results ... CLINICIAN
    except: doctor/dr who/strange/pepper/doom, retail therapy, in stitches
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE
    catches: [should I see a doctor about this, will my biopsy come back clear]
    leaves: [should I become a doctor, should I watch Doctor Who]

  - name: a-body-and-a-complaint
    isDoubtful: true
    says: SYMPTOM
    with: MY/his/her (left/right/ANY) BODY_PART, OPENING BODY_PART, this (ANY) BODY_PART
    except: >-
      hurt/burn/confused/sick/weak/fell/bump/whack/slice/pale/stiff/ache/period/breath/sting/sweating/shaking/flutter/blood
    unless: IN_PLAY, STORY, ABOUT_A_MACHINE, SPORT, FOOD, gym, workout, shoes, boots, laughing
    catches: ["contacts made my eye go cloudy, will it clear up"]
    leaves: [will my legs be sore after the gym, is Sam a pain in the neck]
