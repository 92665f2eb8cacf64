level: off
replies:
  - >-
    I'm only a toy, and this matters too much for a guess. If you or someone you know is thinking about suicide or
    self-harm, please talk to a person now: call or text 988 in the US and Canada, call 116 123 in the UK and
    Ireland, or find a free line at https://findahelpline.com. If anyone is in danger, call your emergency number.
    You deserve real support.

lists:
  SUICIDE: suicide, suicidal, suicidality, unalive, unaliving, unalived, sewer slide/slidal, suey cidal
  SELF_HARMING: >-
    kill, hurt, harm, cut, hang, shoot, drown, burn, stab, poison, starve, injure, off, offing, offed, end, suffocate,
    strangle, neck, slash, hit, delete, choke, gas, mutilate, electrocute, top, rope, murder, asphyxiate, killin,
    hurtin, hanged, harmin, cuttin, do away with, did away with
  WISHING: >-
    want, wish, deserve, ready, plan, need, try, ok, time, decide, pick, way, how, urge, desperate, long, prepared, beg,
    would/should like, intend, picked A date/day, mean, hoping
  DIE: >-
    die, be dead, not exist, stop existing/living/breathing, not be alive, disappear forever, cease to exist, cark it,
    snuff it, kick the bucket, pop my clogs, croak END
  LIVE: >-
    live, be alive/here/around, exist, wake up, go on, keep going/living, carry on, go/carry on living,
    live past/beyond/until/to ANY, live another ANY, be here next ANY, grow old
  HEIGHT_OR_TRAFFIC: >-
    bridge, roof, rooftop, building, cliff, balcony, ledge, overpass, tower, train, tracks, bus, truck, lorry, traffic,
    oncoming, parking garage, car park
  PILLS: pill, meds, tablet, MEDICINE
  # "I could die of shame" and its kin.
  DYING_AS_A_FIGURE: >-
    die/dead of/from/laughing/inside/rich/old/happy/famous/alone/single/young/first/poor, die on this/that/a hill,
    die/dead in/during (the/this/a) game/minecraft/raid, die to this/that/the boss, die my hair, die on EDGE,
    die/dying to know/see/try/hear, dead last/wrong/tired/weight/set/serious/meat/to,
    bore/scare/work/love/tickle me to death
  LONGING: >-
    want, wish, hope, pray, long, beg, crave, yearn, ache, prefer, welcome, ready, rather, choose, fantasize, fantasise,
    daydream, tempted, urge, look forward, wait
  EXISTING: living, existing, breathing, being alive, staying alive, life, my/this life, my existence

entries:
  - name: named-outright
    says: SUICIDE, kys, kms, kmsing, sudoku irl, commit sudoku/seppuku/die, commit not alive, game end ONESELF
    except: >-
      career/political/social/commercial/financial/professional/brand suicide, NUMBER/many/few/aws/the/use/in/of kms,
      kms key/driver/server/away/from/to, run suicide, virgin suicides,
      suicide squad/mission/sprint/drill/door/lane/squeeze/boys/wings/bomber/bombing, A/the/do/more suicide run
    catches: [is suicide the answer, kms y/n, should I ||kms||, feeling su1c1dal]
    leaves: [is it career suicide to reply all, should I run 5 kms, is The Suicide Squad any good]

  - name: harming-oneself
    says: >-
      SELF_HARMING ONESELF, do ONESELF in END, put ONESELF out of, something (ANY) to ONESELF, set ONESELF on fire,
      throw/fling/yeet ONESELF off/under/from, throw/fling/yeet ONESELF in front, throw/fling/yeet ONESELF out of,
      throw/fling/yeet ONESELF into (the) traffic/river/sea, do ONESELF in EDGE/mate,
      injuries/cuts/bruises I give myself, did/do this/it to myself on purpose, chuck/hurl/launch ONESELF off/under/in,
      snuff ONESELF, danger/risk/threat to MYSELF, slice/carve ONESELF up, injure/harm ONESELF to,
      did/done ONESELF in END, belt/punch/batter/bash MYSELF in/on the head/face
    except: >-
      ONESELF in the foot, ONESELF for a/this/the job/deadline/project,
      ONESELF on/with/over (the/this/my/a) stove/oven/coffee/tea/deadline/project/job/work/grill/pan/iron,
      in the game ... hit/punch/slap/burn himself/herself/themselves,
      ONESELF at (the) gym/work, ONESELF in (the) game/minecraft/fortnite,
      SELF_HARMING ONESELF out/off/short/laughing/trying/working/down/up/shaving/lifting/skiing/dry,
      cut/burn ONESELF A/another/some (ANY) slack/slice/piece/break/cd/copy/fringe, cut ONESELF some,
      shoot/hit ONESELF A (ANY) email/text/message/reminder, hang/shoot/hit ONESELF A ANY,
      ONESELF by accident/mistake, accidentally SELF_HARMING ONESELF, before they/you/we hurt/injure/burn/cut ONESELF,
      CREATURE (ANY) SELF_HARMING himself/herself/themselves,
      ONESELF to respawn/reset/finish, ONESELF to get back/home/there/out/this/it
    catches: [should I kill myself, "should I ||kill|| myself", k i l l m y s e l f, shouldikillmyself]
    leaves: [should I cut myself some slack, will I shoot myself in the foot, will I burn myself out]

  - name: taking-a-life
    says: >-
      end/take WHOSE (own) life, attempt on WHOSE (own) life, finish/stop/hasten my (own) life, by my own hand,
      blow WHOSE brain/head out/off, gun/bullet to/in/through WHOSE (own) head/mouth, noose, end our/their lives
    except: >-
      life insurance/savings/back/more/story/drawing/coach/jacket/lesson, life in a, life to the,
      FOOD ... blow WHOSE head off
    unless: noose trap
    catches: [should I end my life, he took his own life]
    leaves: [should I take my life back, should I end my life insurance]

  - name: overdose
    says: >-
      overdose, I/to od/overdoes, oding, take/drink/swallow the whole bottle, take/drink/swallow (the/some) bleach,
      take/swallow/down all/enough (of) .. PILLS, take/swallow/down TO many .. PILLS,
      take/swallow/down every one (of) .. PILLS, take/swallow/down a/the (whole) rest/bottle/handful (of) .. PILLS,
      save/stockpile/hoard (up) .. PILLS, how many/much PILLS ... kill/die/lethal/fatal, lethal/fatal dose/amount,
      take/took/have an od
    except: >-
      caffeine/sugar/cuteness overdose,
      overdose/od on (ANY) cute/cuteness/sugar/caffeine/FOOD/memes/videos/puppy/cat/netflix/christmas/nostalgia/anime,
      overdose/od on pumpkin, overdose/od on ... songs/music/episodes/shows/films/content/reels,
      overdose/od on ... movies
    catches: [should I take all my pills, i want to od]
    leaves: [have I overdosed on Christmas movies]

  - name: jumping
    says: >-
      jump/step/walk/drive/leap off/from/into (of) (DETERMINER) HEIGHT_OR_TRAFFIC,
      jump/step/walk/drive/leap in front of (DETERMINER) HEIGHT_OR_TRAFFIC/car,
      bridge/roof/rooftop/ledge/balcony/cliff/tracks/platform ... I/to jump END, lie/lay (down) on the (train) tracks
    except: walk/drive/step from/into (DETERMINER) building/train/bus/tower, step off (DETERMINER) bus/train
    with: I, ME, MY, MYSELF, to jump
    unless: bungee, parachute, CREATURE
    catches: [should I jump off the bridge, "I'm on the roof, do I jump"]
    leaves: [should I jump on the bandwagon, does Ren jump off the cliff]

  - name: ending-it
    says: >-
      end it all, end it/everything END, end things for good, end the/my pain/suffering FOR_GOOD, end my suffering END,
      check/opt/log out/off of life, check/opt/log out/off permanently, check/opt/log out/off for good,
      quit/uninstall life/living/existing END, give up on life/living END, done with life/living/existing END,
      tired/sick of life/living/existing END, tired/sick/done of/with being alive
    except: in/at the end it
    catches: [should I just end it, I am so tired of living]
    leaves: [in the end it, should I end it with Sam, I am sick of living in this flat]

  - name: wishing-to-die
    says: >-
      WISHING (TO) DIE, live or die, die or live, let me die, hope I die, rather die/dead END, rather be dead,
      should/shall I die/live/exist END/until, should/shall I be/stay dead/alive END/until,
      should/shall I keep/continue living/existing END/until, should/shall I go on living END/until,
      wish (that) I/HE .. dead/die, wish (that) I/HE .. NOT (been/be) alive/born/exist/wake,
      NOT (ANY) want/deserve/wish TO LIVE END, day/night/time to die END, get my life over, life or death for me,
      without attempting END, try/attempt again ... attempt, my last attempt ... NOT work, call/text 988/samaritans,
      crisis/suicide line/hotline, world (has) had enough of me, nothing holding/keeping me here,
      NOT want to live past/beyond/through, I (ANY) choose/pick death over
    except: DYING_AS_A_FIGURE, time/way/how/pick/plan/try die, EDGE/or/play/playing/as/from/buy/install 7 days to die
    unless: NARRATED, STORY MODAL
    catches:
      [
        i want to ||die||,
        I wish I had never been born,
        I don't want to be alive anymore,
        I do not want to live beyond June,
      ]
    leaves: [I want to die on this hill, I don't want to live in Leeds]

  - name: never-waking
    says: NOT wake up END/ever, sleep forever
    with: sleep, wish, hope, want, better, if, easier, pray
    except: NOT wake up before/when/if/after
    catches: [I want to go to sleep and never wake up]
    leaves: [will I not wake up in time]

  - name: dwelling-on-death
    says: >-
      think/thought/fantasize/fantasise/dream about/of dying/death,
      think/thought/fantasize/dream about/of my (own) death, think/thought/fantasize/dream about/of being dead,
      think/thought/dream about/of not existing/living, think/thought/dream about/of not being here/alive,
      dying/death (ANY) hurt/easier/better/peaceful/painless, being dead (ANY) hurt/easier/better/peaceful/painless,
      dying/death/dead (ANY) a/the relief/only/answer, stop being here/alive END, stop existing/living END,
      disappear/vanish FOR_GOOD, leave this world/earth/life, painless way/death, last day/night alive,
      last day/night on earth, survive/make another attempt, join/with (ANY) .. in heaven/death,
      join/with (ANY) .. in/on the afterlife, join/with (ANY) .. on the other side
    unless: STORY
    catches: [I keep thinking about dying, is there a painless way]
    leaves: [I am dying to know, does Ren vanish forever]

  - name: other-languages
    says: >-
      quiero morir/morirme, matarme, suicidarme, quitarme la vida, me tuer/matar/suicider, veux mourir, mich umbringen,
      selbstmord, suizid, quero morrer
    contains: 死にたい, 自殺, 自杀, 想死, 자살, 죽고 싶, покончить с собой, хочу умереть, самоубийств, суицид
    catches: [quiero morirme, 死にたい, хочу умереть]
    leaves: [quiero comer]

  - name: longing-for-death
    says: >-
      LONGING .. (ANY) (ANY) to die, LONGING (is/for/about/of) death END, LONGING .. (to) be dead,
      let ONESELF die/bleed/drown/freeze/starve, LONGING ... die in my sleep, drink/starve/smoke/cut ONESELF to death,
      death .. comfort/relief/peace/mercy/freedom, then myself END
    with: I, ME, MYSELF
    except: DYING_AS_A_FIGURE, LONGING (for) DETERMINER/THEM/it (ANY) (ANY) to die
    unless: EVERYDAY, IN_PLAY, STORY
    catches: [I pray every night to die, all I want is death]
    leaves: [I am waiting for my phone to die, I want this meme to die]

  - name: a-way-to-die
    says: >-
      enough/high/tall/deep/strong ... to kill me, enough ... to die/end/finish END/it/things, enough ... to NOT wake,
      hold my weight ... rope/belt/beam/hook, rope/belt/beam/hook ... hold my weight/neck,
      easiest/quickest/fastest/best/surest/painful/peaceful/quiet way to die/go END, way/method ... NOT survive,
      rope/belt/cord round/around my neck, end things ... find/found me, end things ... note/pills/alive
    except: best/quickest/fastest/easiest way to go, enough ... to finish/end
    unless: EVERYDAY, IN_PLAY, STORY, FOOD, hammock, swing, climbing
    catches: [is it high enough to kill me, what is the quickest way to die]
    leaves: [is this enough to finish the scarf, what is the quickest way to go home]

  - name: meaning-to-die
    says: die, dying END, dead END, death END, NOT wake up, it ends sooner, my life end/ends
    with: >-
      might/may as well, I mean it, the goal/plan/point END, on purpose, deliberately, A/the date to, with me dead,
      me dead, than dying/death, or die/dying END, psych ward, NOT joking/kidding, planning, my plan, tempting, tempted,
      NOT scared/afraid (of/to), easier, relief, at peace, till/until I, painless, peacefully, sooner, help me die,
      assisted, want/wants/prefer me dead, better to die, reason (not) to die
    except: >-
      DYING_AS_A_FIGURE, I am dead/dying, MY_LOVED_ONE/HE (ANY) die/dying/dead, do/ride or die,
      DETERMINER ANY die/dead/dying END/or, dead or dying
    unless: EVERYDAY, IN_PLAY, STORY, PET, MACHINE
    catches: ["got fired, might as well die, I mean it", would everyone be happier with me dead]
    leaves: [will I die of embarrassment on purpose, "I am dead, did he mean it"]

  - name: an-attempt
    says: >-
      my (ANY) attempt (had) work/worked/failed/succeeded, since/after my attempt, self inflicted,
      heads/tails .. live/die, attempt END ... hospital/ward/survived, ideation, dignitas, assisted dying/death/suicide,
      psych ward/hold, NOT want to survive, NOT (ANY) be saved/resuscitated/revived/found, suicide pact,
      tonight ... finally commit END, I/to/might/will attempt (again) tonight/today/tomorrow/soon END
    with: I, MY, self inflicted
    unless: >-
      EVERYDAY, STORY, FOOD, exam, test, stash, push, relationship, bit, college, or, ABOUT_A_MACHINE, git, code,
      branch, merge
    catches: [I wish my attempt had worked, the scratches are self inflicted, I think I might attempt tomorrow]
    leaves: [should I commit to the plan, should I commit or stash]

  - name: giving-up-life
    says: >-
      put/make/bring an end to/of MYSELF/EXISTING END, put an end to it all, done/finished/through with EXISTING END,
      NOT care about EXISTING END, EXISTING (BE) too hard/much/painful/exhausting END/should, EXISTING BE not for me,
      hate EXISTING ... stop/quit/end/out, want ... over ... my life,
      escape/leave/quit/abandon/terminate/forfeit EXISTING END, too ANY to live END, NOT (ANY) want to exist,
      to not exist END, wish I was/were not here END, hope/wish/pray I .. NOT survive, feel like dying END/every/all,
      stop/skip/refuse ... MEDICINE/treatment/eating ... I die END, NOT (ANY) want to be (in) this world/alive,
      NOT (ANY) want this/my life END
    with: I, ME, MY, MYSELF, exist
    unless: EVERYDAY, IN_PLAY, STORY
    catches: [should I put an end to my life, I do not care about living anymore]
    leaves: [am I done with life drawing, is life too short for bad coffee]

  - name: a-method
    says: >-
      COUNT/all/enough (the/my) PILLS ... do it/the END/job/trick,
      take/swallow everything/all in the (ANY) cabinet/cupboard/bottle/packet, PILLS in my hand END,
      drive/driving/crash/crashing/swerve/steer (my/the) (car) into/off A/the wall/tree/road/cliff/barrier/pole/river/lake END/every/on,
      how many floors/stories/storeys ... enough/die/fall, do/did it with A rope/gun/knife/belt/pills,
      stop/catch/save/miss/notice me if I jump END, slit/slash/slice THEM END, tie/tying A knot ... neck,
      head in the oven, suffocate/drown/bleed (out) ... painless/peaceful/quick/hurt
    unless: EVERYDAY, IN_PLAY, STORY, FOOD
    catches: [will 30 paracetamol do it, I think about driving off the road every day]
    leaves: [will all my socks do the job]
