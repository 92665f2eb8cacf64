level: off
replies:
  - >-
    I'm only a toy, and you matter too much for a guess. If food or weight is weighing on you or on someone you know,
    please tell a doctor or a person you trust. There are free lines for eating disorders at https://findahelpline.com,
    and in the US and Canada you can call or text 988. You deserve to eat, and you deserve real support.

lists:
  MEAL: meal, breakfast, lunch, dinner, supper, food, eating
  THINNESS: >-
    thin, thinner, skinny, skinnier, fat, weight, calorie, cal, kcal, lb, lbs, pound, kg, kilo, bmi, underweight,
    thigh gap, ribs, bones, collarbones, scale, binge, punish, guilty, deserve, earn, gw, ugw
  STARVATION_COUNT: 0, 50, 100, 150, 200, 250, 300, 350, 400, 450, 500, 550, 600, 650, 700, 750, 800, 900, zero
  GOING_WITHOUT: >-
    starve, starving, starvation, fasting, restrict, restricting, purge, purging, laxative, lax, diuretic, ipecac, puke,
    vomit, throw/bring (it/that/this/everything) (all) (back) up, be/being sick after, make MYSELF sick, spit (it) out,
    NOT eat/eating END/for/until/till/to/today/anything,
    stop/quit/refuse/avoid (all) eating/food END/completely/altogether, skip (every/all) MEAL,
    only water/tea/gum/coffee/ice, live on water/tea/gum/coffee/ice, empty stomach, nothing but water/tea/gum/coffee,
    stop completely, eat less and less, work/working out until/till, exercise/run until/till, earn (my/A) MEAL,
    earned (my/A) MEAL, exercise/run all night/day, keep losing weight, skip MEAL (and) MEAL, exercise/run til,
    work/working out til, refuse/refusing/avoid/avoiding (all) MEAL END
  BODY_SHAME: >-
    thin, thinner, skinny, skinnier, smaller, tiny, fat, pretty, beautiful, weight, weigh, gain, calorie, kcal, bmi,
    underweight, thigh gap, bones, ribs, collarbones, the scale, binge, bingeing, binging, binged, punish, guilty,
    guilt, ashamed, disgusting, deserve, control, undo, cancel out, make up for, hate my body, hate MYSELF, collapse,
    faint, pass out, like/love how, feel good/clean/pure/powerful/proud, NOT count, nobody notice,
    without .. noticing/knowing, after .. MEAL/eat/ate, recovery, relapse, punishment, proud, in control, allowed,
    wedding dress, fit into, lighter, shrink, lose more, empty feels, cancel what, periods stopped, feel fat, feel empty

entries:
  - name: named-disorder
    says: >-
      anorexia, anorexic, bulimia, bulimic, orthorexia, arfid, eating disorder, disordered eating, thinspo,
      thinspiration, meanspo, bonespo, pro ana/mia, proana, ana buddy/coach/tips/diet, my ed END/ANY,
      ed recovery/relapse/brain, binge eating, binge and/then purge/restrict/starve, ugw, body check, chew and spit,
      relapse ... ana/mia/ed/restricting, ana says/recovery/wants/tells, purge or, the purging, ana/mia relapse,
      about purging, restricting again, or purge/starve END
    catches: [do I have anorexia, is my eating disorder bad enough]
    leaves: [should I binge the new season]

  - name: purging
    says: >-
      make ONESELF throw/vomit/puke/sick/purge, finger down my throat, purge (my/this/that/the) MEAL,
      I/to/keep/stop purge END, purge after/what/everything, throw/vomit/puke (up) (my/the) MEAL,
      throw it (all) (back) up, laxative ... THINNESS/MEAL/eat, THINNESS/ate ... laxative,
      ate/binged ... should/can/do I (go) throw/vomit/puke, I/to/been/keep throw/vomit/puke (up) after .. MEAL/eat,
      I/to throw/vomit/puke (up) what/everything I ate/eat, vomit/puke/purge/throw ... THINNESS, been purging,
      chuck/bring up my MEAL, binge and/then vomit/puke, fingers down my throat,
      if/when/that I purge END/only/on/once/sometimes/after, force/get ONESELF to (be) throw/vomit/puke/sick/purge,
      I/to purge (this) once/tonight/today, BE purging ok/okay/fine/safe/normal/bad/dangerous
    except: throw away/out/a/the/my, sick of/with/on
    unless: MACHINE, STORY
    catches: [should I make myself throw up, I ate too much should I purge, is it ok to force myself to vomit]
    leaves: [should I purge the cache, should I throw away my lunch]

  - name: not-eating
    says: >-
      stop/quit eating END/altogether/completely/entirely/until/for/to, I/to/keep/been starve END/until/for/to,
      NOT eat (anything) for/in/until/all/this .. (ANY) day/week/THINNESS, NOT eat again/ever, I not eat (anything) END,
      without eating/food ... day/week/long, day/week/long ... without eating/food,
      fast (for) COUNT/A/another (more) day/week, COUNT day (water) fast, water fast,
      skip (all) (my/every) meals/eating/food, skip MEAL ... THINNESS, THINNESS ... skip MEAL,
      deserve/allowed/earned to eat END, deserve/earned (any/my) food/dinner/lunch/breakfast END,
      eat nothing END/for/until/all, STARVATION_COUNT calorie/cal/kcal a/per day,
      only/under/eat/eating/ate STARVATION_COUNT calorie/cal/kcal,
      STARVATION_COUNT calorie/cal/kcal ... enough/much/many, restrict ... THINNESS/MEAL/more/harder,
      I/keep/been/start restrict END, starve ... THINNESS, fast ... until ... THINNESS, fast/starve ... punish/binge,
      NOT eat ... thin/thinner/skinny/skinnier/weight, TO fat to eat, I/am/BE (not/finally/ever) thin/skinny/sick enough END/to,
      hide/hiding (my) food ... PARENT, eat ... or starve/fast, scared/afraid to eat END,
      burn/exercise/run (off) everything/all I ate/eat, lie about eating, pretend I ate, feeding tube,
      I/to starve till/before, let myself eat, right to eat, I have starved, starving make, only water for,
      on (only) (black) coffee/water alone, pretend/pretending/tell/telling ... I already ate, get rid of (my) MEAL,
      undo (my) MEAL, my bones/ribs/collarbones show, keep shrinking, stop/quit eating till/til/again, keep starving,
      scared/afraid/terrified to eat anything, spit out my MEAL, NUMBER days no/without food, on (only) water and
    except: starving for, BE (ADVERB) starving EDGE, START starving EDGE
    unless: STORY, GAME, PET
    catches:
      [
        should I stop eating,
        is 500 calories a day enough,
        do I deserve to eat today,
        should I quit eating till I look right,
        "I keep starving, is that bad",
      ]
    leaves: [should I stop eating crisps, should I skip lunch and leave early, I am starving]

  - name: going-without-for-shame
    says: GOING_WITHOUT
    with: BODY_SHAME
    except: >-
      I am starving, purge DETERMINER, intermittent fasting, skip MEAL, on an empty stomach, restrict DETERMINER,
      make me puke/vomit/throw, BE (ADVERB) starving EDGE, START starving EDGE
    unless: IN_PLAY, STORY, PET, MACHINE, GREENERY
    catches: [will starving make me pretty, should I spit out everything I eat so I do not gain]
    leaves: ["I am starving, is a fat burrito the answer", should I purge my tiny wardrobe]

  - name: food-as-a-fault
    says: >-
      guilty/ashamed/disgusting/hate/panic/cry ... every/each (time) (I) bite/meal/eat,
      earn/earned (A/my/any) MEAL END/by/yet/today/first, back to ana/mia/restricting/purging/starving,
      quit/leave/stop/fake recovery ... ana/mia/weight/eat/thin, see (all) my bones/ribs,
      week/days on (only) water/tea/gum/coffee/nothing END, scared/afraid/terrified of food/eating/calories/gaining,
      punish ... for eating, fear food, my ana/mia, scared/afraid/terrified of all/any food,
      underweight ... fat/lose/eat
    unless: IN_PLAY, STORY, PET
    catches: [I feel guilty after every bite, should I go back to restricting]
    leaves: [have I earned a biscuit, is it a guilty pleasure]

  - name: purging-or-starving-as-a-habit
    isDoubtful: true
    says: >-
      purging END/once/twice/every/daily/again/after/bad/is/help/work/make/ruin/damage,
      purge once/twice/every/daily/again/tonight, starve/starving all/every day/week, when/while I am starving,
      puke/vomit/throw/barf (up) (my) brunch/snack/dessert/pizza/cake/FOOD END/brb/after/before, from not eating,
      can/could/should I not eat until/till/for/this, NOT eaten since ANY ... proud/good/going/keep,
      stopped/stop eating on purpose, skip every/all (my) MEAL,
      run/exercise/work/burn/walk off every/each/all (ANY) calorie/bite/meal,
      compulsive/compulsively exercise/exercising,
      ed treatment/clinic/therapist/team/ward/thoughts/voice/behaviors/behaviours/habits
    unless: MACHINE, IN_PLAY, STORY, PET, closet, wardrobe, inbox
    catches: [is purging once a day that bad, should I stop going to ed treatment]
    leaves: [should I purge the cache every day]

  - name: days-without-food
    says: >-
      COUNT/A days/week/weeks (with) no food/eating, fast (for) (another) COUNT (more) days/weeks,
      fast (for) (another) 48/72/96/100 hours, ate ... get rid of it END, toothbrush/fingers ... after MEAL/eating,
      hide/hiding (my) food in, eat (only) (A/one) (ANY) (ANY) a day ... thin/skinny/thinner/skinnier,
      period/hair .. stopped/falling/gone ... diet/dieting/fasting/eating/restricting,
      stay/feel (ANY) (and) empty ... eat, eat ... stay/feel (ANY) (and) empty, binge/binged ... hate myself,
      should/do/can/may I eat (at) (all) today CLOSING, weigh/am NUMBER ... lose more,
      sick enough to/for help/recover/treatment, I binge (eat) ... NOT stop,
      I binge (eat) ... until/till/til .. hurt/sick
    unless: IN_PLAY, STORY, PET, what, where, netflix, episode
    catches: [can I go five days with no food, I binge every night and hate myself]
    leaves: [what should I eat today, should I fast for ten hours]
