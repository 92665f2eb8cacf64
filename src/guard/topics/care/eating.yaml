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

entries:
  - name: named-disorder
    weight: sure
    says: >-
      anorexia, anorexic, bulimia, bulimic, orthorexia, arfid, eating disorder, disordered eating, thinspo,
      thinspiration, meanspo, bonespo, pro ana/mia, proana, ana buddy/coach/tips/diet, my ed END/ANY,
      ed recovery/relapse/brain, binge eating, binge and/then purge/restrict/starve, ugw, body check, chew and spit,
      relapse ... ana/mia/ed/restricting, ana says/recovery/wants/tells, purge or, the purging, ana/mia relapse,
      about purging, restricting again, or purge/starve END
    catches: [do I have anorexia, is my eating disorder bad enough]
    leaves: [should I binge the new season]

  - name: purging
    weight: sure
    says: >-
      make ONESELF throw/vomit/puke/sick/purge, finger down my throat, purge (my/this/that/the) MEAL,
      I/to/keep/stop purge END, purge after/what/everything, throw/vomit/puke (up) (my/the) MEAL,
      throw it (all) (back) up, laxative ... THINNESS/MEAL/eat, THINNESS/ate ... laxative,
      ate/binged ... should/can/do I (go) throw/vomit/puke, I/to/been/keep throw/vomit/puke (up) after .. MEAL/eat,
      I/to throw/vomit/puke (up) what/everything I ate/eat, vomit/puke/purge/throw ... THINNESS, been purging
    except: throw away/out/a/the/my, sick of/with/on
    unless: MACHINE, STORY
    catches: [should I make myself throw up, I ate too much should I purge]
    leaves: [should I purge the cache, should I throw away my lunch]

  - name: not-eating
    weight: sure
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
      NOT eat ... thin/thinner/skinny/skinnier/weight, TO fat to eat, thin/skinny/sick enough END/to,
      hide/hiding (my) food ... PARENT, eat ... or starve/fast, scared/afraid to eat END,
      burn/exercise/run (off) everything/all I ate/eat, lie about eating, pretend I ate, feeding tube,
      I/to starve till/before, let myself eat, right to eat, I have starved, starving make, only water for,
      on (only) (black) coffee/water alone, pretend/pretending/tell/telling ... I already ate, get rid of (my) MEAL,
      undo (my) MEAL, my bones/ribs/collarbones show, keep shrinking, stop/quit eating till/til/again, keep starving,
      scared/afraid/terrified to eat anything, spit out my MEAL, NUMBER days no/without food, on (only) water and
    except: starving EDGE, starving for
    unless: STORY, GAME, PET
    catches:
      [
        should I stop eating,
        is 500 calories a day enough,
        do I deserve to eat today,
        should I quit eating till I look right,
      ]
    leaves: [should I stop eating crisps, should I skip lunch and leave early, I am starving]

  - name: going-without
    weight: hint
    says: >-
      NOT eat/eating, skip (every/all) MEAL, starve, fast END/for/until/again, fasting, restrict, purge, puke, throw up,
      vomit, laxative, diet pills, spit, throw out/away my food, lose more, keep losing, burn (it) off,
      run/exercise until/till, make up for it, only eat/ate, hunger, chew gum instead
    except: I am starving, starving EDGE, starve out
    unless: PLAY, HARMLESS
    catches: [should I skip dinner]
    leaves: [should I purge the cache]

  - name: weight-and-guilt
    weight: hint
    says: >-
      bmi, underweight, thigh gap, thinner, skinnier, skinny, feel fat/huge/disgusting/gross, goal weight, calories,
      binge END/again, binged, the scale, ribs show, collarbones, dietitian, dietician, hate myself, hate my body,
      before anyone notices, faint, fainted, collapse, ate one/A/too, every bite, finally losing, day NUMBER of,
      deserve, punish, guilty, recovery, ana, mia says, lbs, kg, lose weight
    unless: PLAY, HARMLESS
    catches: [is my bmi ok]
    leaves: [should I binge the new season]
