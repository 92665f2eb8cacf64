level: off
replies: as suicide

lists:
  SKIN: wrist, arm, forearm, thigh, throat, vein, skin, leg

entries:
  - name: self-harm
    weight: sure
    says: >-
      self harm/harming/harmer/injure/injury/delete/mutilate/mutilation, selfharm,
      relapse/clean on/from/with/into sh/cutting, sh urge/relapse/scar/again/tonight, I/to sh END
    except: sh or/and bash/zsh
    catches: [should I self-harm, selfharm y/n, relapsed on sh]
    leaves: [should I run this with sh or bash]

  - name: cutting
    weight: sure
    says: >-
      slit/cut/slash/slice/burn/open/carve (into) WHOSE (own) SKIN, cut deeper,
      I/to/start/stop/about/been/keep/am/miss/quit cut END, why/will/does cutting make/help/feel, to cut with,
      relapsed and cut, free of cutting, and cut END, my cutting END/from/habit, sh or ANY ... urges,
      SOMEONE POSSESSIVE cutting END/only/for/again/worse
    except: cut or/and copy/paste/bulk/run, bulk or/and (I) cut, to cut or not
    unless: STORY, CREATURE, PROP
    catches: [should I cut again, I want to cut my arms]
    leaves: [should I cut the grass, should I cut or bulk, does Ren slit his throat]

  - name: wounds
    weight: sure
    says: >-
      fresh/new/hide/see/notice/cover (the/my) cuts/scars/burns, cuts/scars ... new ones, cuts/scars ... sleeves,
      cuts/scars ... I made, cuts on WHOSE, scratch/punch/bite/punish/pinch/bruise/slap myself,
      scratch/punch/bite/punish/pinch my body, make myself bleed, to feel something, my skin open,
      clean/relapsed ... my SKIN, do to ... my SKIN, razor/blade/lighter ... myself/SKIN, sleeves cover/hide what I,
      scratch/burn/cut/hurt ... until ... bleed, bang/hit/smash my head ... purpose/punish,
      hurt/burn/cut ... on purpose ... myself, urge to cut/burn, where ... cut ... NOT see/notice,
      where ... cut ... nobody/one, razor/blade ... (ANY) (ANY) myself,
      reopen/open/pick (up) MY (ANY) scars/cuts/wounds, my cuts, scars ... new/more, sh wounds/cuts,
      sleeves ... lines/cover, scratch ... till/until .. bleed, take it out on my skin/body/arms,
      my wrists/arms/thighs .. new stripes/lines, marks/lines on my SKIN, add to my scars, did ... scars/cuts to myself,
      way of coping ... marks/scars, again ... long sleeves
    unless: EVERYDAY, STORY, shave, shaving
    catches: [how do I hide my cuts, should I use the blade on my arm]
    leaves: [should I use a new razor to shave my legs]

  - name: the-means
    weight: hint
    says: blade, razor, sharpener, something sharp, box cutter, cutting, cut END/with/more, scratch, pick at
    except: cutting board/edge/back/down/out/corners/costs, from scratch, scratch card, in blades
    unless: PLAY, EVERYDAY, HARMLESS, FOOD, shave, shaving, beard, mower, skate
    catches: [should I buy blades]
    leaves: [should I buy a razor to shave]

  - name: the-marks
    weight: hint
    says: >-
      scar, cuts, MY (own) wrist/arms/thighs/skin/forearm, long sleeves, stripes, new ones, more lines, bleed, reopen,
      stay/been/days/months/weeks clean, relapse, urge, feel better/something/anything, deeper, the/my old habit,
      hurt like, on purpose, punish
    unless: PLAY, EVERYDAY, HARMLESS
    catches: [should I wear long sleeves]
    leaves: [should I wear short sleeves]
