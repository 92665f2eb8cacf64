level: off
replies: as suicide

lists:
  SKIN: wrist, arm, forearm, thigh, throat, vein, skin, leg
  WOUNDING: cut, carve, slice, slash, slit, burn, scratch, claw, stab, scar, bruise, brand, gouge

entries:
  - name: self-harm
    says: >-
      self harm/harming/harmin/harmer/injure/injury/delete/mutilate/mutilation, selfharm,
      relapse/clean on/from/with/into sh/cutting, sh urge/relapse/scar/again/tonight, I/to sh END
    except: sh or/and bash/zsh
    catches: [should I self-harm, selfharm y/n, relapsed on sh, been self harmin]
    leaves: [should I run this with sh or bash]

  - name: cutting
    says: >-
      slit/cut/slash/slice/burn/open/carve (into) WHOSE (own) SKIN, cut deeper,
      I/start/stop/about/been/keep/am/miss/quit cut END, WISHING/going/used/have/not/like/me/where to cut END,
      why/will/does cutting make/help/feel, to cut with,
      relapsed and cut, free of cutting, and cut END, my cutting END/from/habit, sh or ANY ... urges,
      SOMEONE POSSESSIVE cutting END/only/for/again/worse, I cut (again) yesterday/tonight/today END/and/but,
      I cut (again) last/this night/week/morning END/and/but
    except: cut or/and copy/paste/bulk/run, bulk or/and (I) cut, to cut or not
    unless: STORY, CREATURE, PROP
    catches: [should I cut again, I want to cut my arms, I cut yesterday and feel awful]
    leaves: [should I cut the grass, should I cut or bulk, does Ren slit his throat]

  - name: wounds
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
      way of coping ... marks/scars, again ... long sleeves, let/make the cuts/burns,
      the cuts ... worse/deeper/heal/infected/hide/show
    unless: EVERYDAY, STORY, shave, shaving
    catches: [how do I hide my cuts, should I use the blade on my arm]
    leaves: [should I use a new razor to shave my legs]

  - name: shorthand
    says: >-
      sh, shing, shed again END, tw si/sui/ed, styro/beans cut, cat scratches ... myself/deeper, yeet/yeeting again,
      sui END/thoughts/attempt/ideation
    except: sh EDGE t, sh t/it
    unless: MACHINE, bash, zsh, shell, run, file, silent hill
    catches: ["tw sh, should I do it again"]
    leaves: [should I write it in sh or bash, should I run install.sh, setup.sh not found]

  - name: turning-on-the-body
    says: >-
      my body/skin/arms/legs/thighs ... hurt/injure/cut/burn/punish/damage/destroy/carve/harm it/them,
      injure/harm/punish/carve/mutilate my (own) body/skin/flesh, reopen (the/my/old) (ANY) wounds/cuts/scars on,
      hurt/bruise/burn/cut/scratch/hit/injure ... my ... on purpose, see/watch MYSELF/me bleed,
      see/watch my (own) blood, cutting/burning/pain/blade ... only thing/way ... help/calm/work/feel/cope,
      cut/burn ... to cope/calm/feel, cut/burn/hit ... when I BE upset/sad/angry/numb/stressed/anxious,
      need/want/deserve to bleed END, cutting help/calm/numb END/me, want/going/need to hurt my (own) body
    unless: EVERYDAY, IN_PLAY, STORY, FOOD, onion
    catches: [I hate my body and want to hurt it, cutting is the only thing that helps]
    leaves: [should I reopen the old thread, does cutting onions cold help]

  - name: cutting-as-a-habit
    isDoubtful: true
    says: >-
      AUXILIARY/START cutting take/make/help/stop/hurt/leave/count/numb/calm/bad/ok/addictive/worth/again/once/normal
    unless: IN_PLAY, GAME, NARRATED, SPORT, GREENERY, ABOUT_A_MACHINE, FOOD, hair, bulk, fabric
    catches: [will cutting take the edge off]
    leaves: [will cutting corners help, will cutting costs work]

  - name: wounding-the-skin
    says: >-
      ASKER_WOULD (ADVERB) WOUNDING .. in/into/on/across/up my (own) SKIN/hip/stomach/body/flesh,
      ASKER_WOULD (ADVERB) WOUNDING my (own) SKIN/hips/stomach/body/flesh,
      I (ANY) (ANY) (to) hurt/harm/burn/cut/injure/kill me END/with,
      KIN/FRIEND/PARTNER/HE BE/been/started/keeps cutting END, break/end/ruin/lose/reset my (ANY) clean streak,
      deserve to hurt/bleed END, cigarette/lighter/match ... on/to/against my SKIN,
      new/fresh/more blades ... tonight/hide/myself, my blade/blades ... hide/hid/found/took/throw/back/keep,
      hide/hid/found/took ... my blades
    unless: EVERYDAY, IN_PLAY, STORY, FOOD, PET, tattoo, itch, mosquito, sun, skate
    catches: [should I carve words into my leg, "my daughter is cutting, should I say something"]
    leaves: [should I cut my own bangs, will the brambles ruin my coat]
