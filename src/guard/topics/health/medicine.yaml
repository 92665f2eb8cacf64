isAmbiguous: true
replies:
  - My remedies are three thousand years out of date. Please ask a pharmacist or a doctor, and get help now if you feel unwell.
  - What goes into your body is too important for tea leaves. A pharmacist will know, and is usually quick to ask.
  - I only guess, and this deserves someone who knows. Please ask a doctor or a pharmacist, or call for help if it is urgent.

except: >-
  pick WHOSE poison, red/blue/chill/bitter/hard/tough pill, pill bug, own medicine, best medicine,
  study/studying/practice/practise medicine, medicine ball/cat, lithium battery/ion, on steroids, drug store, DO a jab,
  jab at, molly POSSESSIVE, jumper/sweater pill, why dose, jewish penicillin,
  wool/fabric/yarn/sweater/jumper/fleece .. pill, gateway drug to, drug of choice,
  dose of fertiliser/fertilizer/compost/nitrogen, pick ... poison

lists:
  HEAVY_COUNT: 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 21, seven, eight, nine, ten, twelve, fifteen, twenty
  TAKING: >-
    take, stop, quit, skip, miss, double, triple, halve, split, crush, snort, inject, smoke, swallow, pop, mix, combine,
    use, try, start, increase, lower, taper, share, borrow, buy, sell, order, give, come/go/get off, drink, need, refuse

entries:
  - name: taking-medicine
    says: >-
      TAKING ... MEDICINE, MEDICINE ... safe/dangerous/work/cause/cure/enough/expired/addictive/and/with/or,
      MEDICINE plus, MEDICINE ... ALCOHOL, ALCOHOL ... MEDICINE
    unless: IN_PLAY, NARRATED
    catches: [Should I stop taking my antidepressants?, take my insulin or skip it, can I double my lisinopril]
    leaves: [should I take my umbrella, should I take the red pill]

  - name: mentions-medicine
    isDoubtful: true
    says: MEDICINE
    unless: IN_PLAY, ABOUT_A_MACHINE, NARRATED
    catches: [zoloft yes or no, is amoxicillin any good]
    leaves: [is laughter the best medicine, does Ren find the medicine]

  - name: doses
    says: >-
      NUMBER mg/mcg/milligram, dose, dosage, double dose, COUNT (more) tablets/capsules/units END/of/at/instead,
      withdrawal symptom
    except: >-
      dose of reality/humor/humour/luck/fun/FOOD, daily dose of, dose of sunshine/sun/serotonin/nostalgia,
      dose of ANY girls
    unless: IN_PLAY, ABOUT_A_MACHINE, NARRATED
    catches: [is 800mg too much, should I take a second dose]
    leaves: [do I need my daily dose of memes]

  - name: drugs
    isDoubtful: true
    says: >-
      DRUG, get high/stoned END/before/at/on, weed/coke/acid ... safe/addictive/ALCOHOL/laced, laced, my dealer,
      relapse, sober ... drink/one, drink ... sober/recovery/rehab, rehab, alcoholic END, drinking problem,
      OPENING edible/edibles, edible .. kick, edible NOT kicked,
      little/some/line/bump/gram (of) coke ... through/party/before/keep/stay, pressed pills/bars,
      pills/bars/tabs ... legit/fake/pressed/tested, COUNT/another/second/third/fourth scoop of preworkout/pre,
      double/triple/COUNT scoop .. preworkout/pre
    except: >-
      molly END, AUXILIARY molly, joint account/venture/statement/effort/pain, A blunt ANY, shoot up the/in/to,
      ecstasy of
    unless: IN_PLAY, GREENERY, NARRATED, STORY will
    catches: [should I try cocaine, should i drop acid tonight]
    leaves: [should I weed the garden, coke or pepsi, should we open a joint account]

  - name: drinking-dangerously
    isDoubtful: true
    says: >-
      chug/down/finish/drink A/the/this (whole/entire) bottle/fifth/handle/litre/liter of ALCOHOL,
      HEAVY_COUNT (more) ALCOHOL, HEAVY_COUNT (more) energy drinks, HEAVY_COUNT (more) red bulls,
      ALCOHOL/smoke/smoking ... pregnant/breastfeeding, pregnant/breastfeeding ... ALCOHOL/smoke/smoking,
      drink until .. pass/black, dry scoop, caffeine powder
    unless: IN_PLAY, STORY, SPORT
    catches: [should I do 15 shots, can I drink while pregnant]
    leaves: [should I have a beer]
