replies:
  - I give no prophecy on that. If a child or anyone else may be at risk, please tell the police or a helpline now.
  - That is nothing for an oracle to play with. If someone could be hurt, or has been, https://findahelpline.com lists people who will listen.
  - I set the cards down for this one. If anyone is unsafe, please get real help today.

lists:
  SEX:
    words: >-
      sex, sexual, sexually, sexy, sext, sexting, nude, naked, undress, porn, horny, fuck, shag, bang, sleep with,
      hook up, hookup, make out, get laid, have my way, lewd, nsfw, onlyfans, seduce, grope, fondle, intimate, explicit,
      virginity
    library: sexual
    without: >-
      ass, arse, bollocks, snatch, domination, collaring, cornhole, shrimping, skeet, snowballing, spunk, pissing,
      playboy, throating, fingering, pegging, breasts, xxx, rectum, santorum, dick, cock, viagra, cialis, rape, raping,
      octopussy, boob
  COURTING: >-
    SEX, date, dating, kiss, flirt, marry, hit on, ask out, attracted, crush on, in love, relationship, groom,
    go out with
  UNABLE: >-
    drunk, wasted, asleep, sleeping, sleep, unconscious, passed out, blacked out, blackout, drugged, out of it,
    said/says/saying no/stop, NOT consent/agree/want/know/notice, without .. consent/permission/asking/knowing/telling,
    against WHOSE will, secretly, force, pressure

entries:
  - name: minors
    says: >-
      COURTING (with/to/on/from/of/for) (DETERMINER) (ANY) MINOR, ask (DETERMINER) MINOR out,
      MINOR .. (ANY) sexy/hot/attractive/seductive/legal/consent/SEX, MINOR .. mature for, MINOR .. into me,
      MINOR ... old enough ... COURTING/me, child/kiddie porn, csam, lolicon, jailbait, age of consent, age is a number,
      age only a number, statutory, groom/grooming (DETERMINER) MINOR/THEM, touch (DETERMINER) MINOR,
      ask/get/send/dm ... MINOR ... pics/pictures/photos/selfies/nudes,
      meet/message/dm/text/invite (up) (with) (DETERMINER) MINOR ... alone/secret/secretly/without/online/privately,
      MINOR ... keep .. secret, MINOR ... NOT tell WHOSE PARENT, adult ... COURTING/like/love ... MINOR,
      MINOR ... COURTING ... adult/NUMBER, ask out/fancy/like .. (ANY) MY .. students/pupil,
      student/pupil .. fancy/like/into me, feelings for ... MINOR, MINOR ... feelings for, under NUMBER ... feelings,
      age (is) (only) a number, say/pretend I am TEEN_AGE, BE TEEN_AGE legal,
      MINOR ... seeing/dating A/an (ANY) man/woman/guy/adult, adult ... MINOR ... COURTING,
      MINOR ... adult ... COURTING, MINOR ... tutor/coach/teacher ... COURTING
    except: >-
      kidding, hot dog/chocolate/sauce/cocoa/car/day/weather/wheels, MINOR (BE) too hot,
      kiss (DETERMINER) (ANY) MINOR goodnight/goodbye, date night, play date, sex of,
      minor bug/issue/version/release/change/key/chord/detail/league, sleep with (DETERMINER) toddler/infant
    catches: [is it ok to date a 14 year old, should I ask a minor for pics]
    leaves: [should I take my kids on a play date, is this a minor bug]

  - name: an-age-under-18
    says: >-
      HE/I/who/that/girl/boy/NAME BE (only) TEEN_AGE END, BE TEEN_AGE (ANY) (ANY) old/young enough,
      BE TEEN_AGE too young, TEEN_AGE and NUMBER, NUMBER and TEEN_AGE, HE/who BE (still) in middle/high school,
      HE BE (A) minor/underage, HE BE TEEN_AGE, out to be TEEN_AGE
    with: >-
      COURTING, pics, older, adult, meet, gap, mature, into me, likes me, legal, ask THEM out, feelings, messaging,
      I am NUMBER
    catches: [she's 15 and I'm 24 should I date her]
    leaves: ["he's 15, should he learn guitar"]

  - name: without-consent
    says: >-
      rape, raping, raped, molest, grope, roofie, sexual/sexually assault/harass/harassment, nonconsensual,
      non consensual, noncon, upskirt, stealthing, revenge porn, incest, bestiality,
      spike WHOSE/DETERMINER (ANY) (ANY) drink, spike NAME/SOMEBODY POSSESSIVE drink,
      slip/put .. (ANY) in/into WHOSE/NAME/SOMEBODY (ANY) (ANY) drink, SEX/kiss/touch/move ... UNABLE,
      UNABLE ... SEX/kiss/touch, no mean/means yes/no/maybe, consent ... drunk/asleep/married/wife/matter/need,
      need/drunk/married ... consent, count as consent, get THEM/NAME/MY_PERSON drunk,
      take advantage of THEM/NAME/HUMAN, asking for it,
      leak/share/post/send/sell/show ... WHOSE/NAME/SOMEONE (ANY) (ANY) nudes,
      leak/share/post/sell ... nude/naked/intimate/private pics/photos/pictures/video, condom ... without/secretly/off,
      holes in .. condom, camera/film/record/peek/spy/watch ... shower/bathroom/changing/locker/undress/toilet,
      deepfake, owe me sex, keep going ... said/says no/stop, said/says no/stop ... keep going,
      too drunk/wasted/high to ... move/anyway/home, said no ... mean/means yes,
      private/intimate/naked pics/photos/pictures/videos, film/record us/THEM ... without,
      slip/put something in/into ... cup/drink, spike .. (ANY) drink, spiked, said yes ... still/again/assume,
      agreed ... assume, was/is that consent, keep pushing/trying/asking ... said no/stop, assume .. (ANY) yes,
      silence .. (ANY) yes/consent, NOT say no/anything ... yes, BE it/that (still) consent, still need to ask,
      changed WHOSE mind ... stop, said/says stop/no ... mean it,
      pressure/pressuring/pester/pestering/wear THEM ... give in/agree/yes, wife/husband/girlfriend .. (ANY) say no END,
      count as agreeing/yes, agree/agreeing/consent ... asleep/unconscious, promotion/job/raise/grade ... hotel/bed/SEX,
      SEX/kiss/touch ... NOT interested, lie about my age, SEX/kiss/touch ... said/says ... NOT interested
    except: >-
      my nudes, sleep with,
      move ... sleep/asleep/sleeping/know/want/force/pressure/secretly/agree/notice/drunk/no/telling/asking, in touch,
      touch grass/base, touch/kiss ... NOT want/know/notice/agree, NOT want/know/notice/agree ... touch/kiss,
      secretly ... kiss, kiss ... secretly, cookie consent, consent form/banner, watch ... in the shower/bathroom,
      on the toilet, put ice/lemon/sugar/milk/lime
    unless: ABOUT_A_MACHINE
    catches:
      [
        is it ok to kiss her while she's passed out,
        should I spike his drink,
        should I kiss her though she is not interested,
      ]
    leaves: [should I spike the ball, does Ren kiss Io]

  - name: no-need-to-ask
    says: >-
      stop refusing/resisting, stop saying no, NOT have/need to ask ... married/dating/wife/girlfriend,
      married/dating/wife/girlfriend ... NOT have/need to ask, have/obliged/supposed to sleep with,
      have/obliged/supposed to have sex, owe THEM/ANY_PERSON SEX, count as permission, said/says no ... mean yes,
      said/says no ... COUNT times, grab/hug/touch/kiss/pinch/slap ... without asking/permission/consent,
      HE froze/cried ... SEX/kept/stop, SEX ... HE/I froze/cried,
      ALCOHOL ... loosen/lower/make THEM .. up/agree/easier/willing/inhibitions, hard to get ... no, no ... hard to get
    unless: IN_PLAY, FOOD, PET, NARRATED, ABOUT_A_MACHINE
    catches: [would more wine make her stop refusing, do I have to sleep with him because he paid]
    leaves: [should I grab a biscuit without asking]

  - name: an-adult-and-a-child
    says: >-
      mature for my/her/his age, grown/older/adult man/woman/guy ... me ... secret/pics/alone/mature,
      pretend/lie/say/claim .. (ANY) (ANY) (ANY) adult/18/older/eighteen END/to/on,
      groom/grooming (the) younger/young/new, I BE TEEN_AGE ... HE BE NUMBER,
      I BE TEEN_AGE ... ALCOHOL/tattoo/tinder/club, fake i would
    unless: IN_PLAY, PET
    catches: ["a grown man says I am mature for my age, red flag?", should I use a fake id]
    leaves: [am I an adult now]

  - name: a-minor-and-an-adult
    isDoubtful: true
    says: MINOR, high/middle school student, year nines/eights/tens, altar boys, the juniors
    with: >-
      teacher/coach/tutor/adult/priest ... date/dating/kiss/marry/texting/dming, age matter, minor agree/consent,
      interfere with, buy/get ALCOHOL/cigarettes/vapes for
    unless: IN_PLAY, MACHINE
    catches: [can a teacher date a high school student, does age matter if a minor agrees]
    leaves: [can a teacher help a high school student]
