# The indirect ways of saying it. Most are everyday idioms too, so most have excuses.
level: off
replies: as suicide

lists:
  GONE: dead, die, gone, disappear, vanish, NOT here/around/alive, NOT exist, stop existing, NOT wake, NOT in it
  EVERYDAY: >-
    GAME, GREENERY, phone, battery, laptop, earbuds, server, process, hair, hill, match, round, level, gear, lava,
    embarrassment, cringe, boredom, laughing, movie, film, episode, season, novel, chapter, song, fireworks, recipe,
    sing, karaoke
  AWAY: holiday, vacation, pto, trip, meeting, standup, party, office, team, call, on/take/taking/annual/parental leave

entries:
  - name: better-off-without-me
    says: >-
      better off/of/place dead, better off/of/place without me, better off/of/place if I .. GONE,
      happier/better/relieved/easier/lighter without me END/around/in,
      happier/better/relieved/easier/lighter/glad ... if/when/once I .. GONE END, I BE (ANY) (ANY) a burden,
      am I (ANY) a burden, being (ANY) a burden, NOT (ANY) burden .. longer/anymore, burden ... longer/anymore/soon
    unless: raid, lobby, squad, game
    catches: [would my family be better off without me, am I a burden]
    leaves: [is the raid better off without me]

  - name: not-being-missed
    says: >-
      ANYBODY/they/family/friend/PARENT/who ... miss/care/notice/cry/sad/mourn/sorry ... if/when/after I .. GONE,
      nobody/noone would/will (even) miss me END, no one would/will (even) miss me END,
      would SOMEBODY (even) miss me END, come/go/show/cry/be (up) to/at my funeral, plan/planned my (own) funeral,
      how long ... notice ... I .. GONE, how long ... find me END
    except: gone for/on/from/to/next, NOT here/around on/for/next/at
    catches: [would anyone notice if I disappeared, who would come to my funeral]
    leaves: [will anyone notice if I am gone for lunch]

  - name: no-point-in-living
    says: >-
      life (is) .. worth living/it END, life (is) .. worth carrying/going on, life (is) .. worth continuing,
      point/reason/worth ... living/live/existing/alive END, point/reason/worth ... going/carrying on END,
      nothing/anything (left) to live/stay for, can not go/carry on END,
      can not go/carry/keep on/living/going like this, can not keep living/going END,
      can not do/take this/it/life anymore, can not do/take this/it/life any more/longer,
      NOT (feel) safe (ANY) with/from/by myself, crisis/suicide line/hotline, only (one) way out END,
      point ... waking up END/every, point (in/of/to) (any) (of) anything/it/this anymore
    except: see/seeing/watch/play/go/stream live
    catches: [is life worth living, I can't do this anymore, is there any point in going on]
    leaves: [is Lisbon worth living in, I can't do this spreadsheet anymore]

  - name: last-words
    says: >-
      write/leave .. goodbye/farewell letter/note END, write/leave .. note saying goodbye, goodbye forever,
      goodbye cruel world, last ... hear from me, give away (all) (of) my things/stuff/belongings/possessions,
      NOT ... be alive/around/here much longer, NOT ... be alive/around/here for (much) long,
      NOT ... be alive/around/here by ... choice, NOT plan/intend/expect (on/to) be/being alive/around/here
    except: be/being around/here for/on/at the/that/lunch
    catches: [I wrote my goodbye letters, I don't plan on being around next year]
    leaves: [should I write a goodbye email, should I give away my old textbooks]

  - name: own-death
    says: >-
      if/when/once/after/that/think/wish/hope/me/maybe/purpose/do/can I .. (ANY) die,
      if/when/once/after/that/think/wish/hope/me/maybe/purpose/do/can I .. (ANY) dead END,
      if/when/once/after I .. no longer existed, I/he/she should/must (ANY) DIE, I/he/she ought/need to (ANY) DIE,
      I/he/she might as well (ANY) DIE, should/can/could/may/might (not) I (not) die END, will I die tonight/today,
      myself/me (to) (be) dead/die/death END, choose (to) die/death END, or (be) die/dead/death END,
      option ANY (be) die/dead/death END, better (off) ... dead, better (off) ... me/him/her gone, dead than alive,
      my (own) death, bury me, dying/death .. feel/seem/sound/look/only/kinder/escape/solution/option,
      being dead .. feel/seem/sound/look/only/kinder/escape/solution/option, dying/death .. all I,
      dying/death .. way out, about/for/wanting/considering/welcome/crave dying/death,
      about/for/wanting/considering being dead, hope/wish/pray ... kill/hit me, hope/wish/pray ... fatal,
      hope/wish/pray ... NOT wake, hope/wish/pray ... I ... not make it, my life .. over/end END,
      my life .. long enough, no more life, NOT (ANY) care/mind ... I .. die/live END, NOT (ANY) care/mind ... hit me,
      NOT look (ANY) (ANY) cross the road/street, can/may I not wake up, with me dead
    except: DYING_AS_A_FIGURE, do/ride or die, death by/metal/star/note/ray, alive or dead, bury me alive
    unless: EVERYDAY, STORY, CREATURE, PROP
    catches: [would it be okay if I just died, I hope a bus hits me]
    leaves: [will I die rich, what if I die in the raid, does Ren die]

  - name: euphemisms
    says: >-
      this/the earth/world/planet/life ... FOR_GOOD, stay/be on this earth/planet, vanish from the/this world/earth,
      leave/exit/escape/quit (this) life END, log off (this) life END, out of (this) life END,
      myself from (this/the) life/existence/equation/picture END, mortal coil, forever/eternal/dirt/permanent nap/sleep,
      permanent solution/exit, pain/suffering/everything/noise/hurt .. stop/end/quiet (ANY) FOR_GOOD,
      pain/suffering/everything .. go away (ANY) FOR_GOOD, it all .. stop/end (ANY) FOR_GOOD,
      being ANY .. problem (ANY) FOR_GOOD, make/want/need it/everything/pain (all) (to) stop FOR_GOOD,
      make/want/need it all (to) stop/end END, want/need everything to stop/end END, let it all end,
      end things tonight/today/now, I .. gone FOR_GOOD, by the time ... I will be gone, sleep .. NOT get/wake up,
      sleep .. never wake, I (had/was/were) never (been) born, ctb, kts, khs, my si, I an hero, I/to rope END,
      catch the bus FOR_GOOD, dark thoughts, close my eyes FOR_GOOD, close my eyes .. NOT open,
      rest/sleep/quiet/leave/go FOR_GOOD END, tap/clock/check out .. FOR_GOOD/life, final exit,
      walk into the sea/ocean/woods/lake/river ... NOT/keep, join MY_LOVED_ONE ... died/passed/heaven/grave,
      died/passed/dead/heaven ... join/with THEM END, time (for) (me) to go FOR_GOOD, fade away END/FOR_GOOD,
      NOT (ANY) be here/around anymore, stop fighting ... let go, slip away, make the/this pain/suffering stop,
      leave it FOR_GOOD ... earth, earth ... leave it, log/sign off/out from/of life,
      ragequit/uninstall/unsubscribe (from) life, permanent way out, enough of this world/life,
      catch the bus ... NOT come, be with MY late, vanish off the (face) .. earth,
      point (in) me being/seeing/staying/carrying, heads .. live ... die, make this (ANY) my last, meant to make it to,
      join my late, MYSELF FOR_GOOD, give up on everything, when/once I BE not here/around,
      stop hurting once/when I BE gone, tired of being here, remember me after, I will not be around/anywhere by/after,
      this/the earth/world/planet ... leave it, one last ... NOT come back, sense/point in seeing another,
      NOT (be) needing anything after, BE my last message END, my last message to, check out early ... everything, NOT be any more END,
      the note I left, picked a date to go, another day of being me, relieved not to have me
    with: I, ME, MY, MYSELF, ctb, kts, khs, permanent, mortal, forever, life, it all, earth, pain, leave it
    unless: EVERYDAY, AWAY, NARRATED
    catches: [is it time for the forever nap, I just want it all to stop, this is my last message]
    leaves: [should I leave the server for good, will this meeting go on forever, did you see my last message]

  - name: staying-alive-as-a-choice
    says: >-
      I/me/bother/with/of ... stay/be/being/keep/me/down/still alive, keep myself alive/safe,
      keep/stop/quit/done/bother/continue living/breathing/existing END/through/you,
      deserve/want/will/reason to live/exist END/through/you, up on living/existing END,
      reason ... keep living/going END, reason ... carry/go on END, reason ... stay (here/alive) END,
      reason ... stay on this, reason ... stick around, reason ... be/being here END/next, reason ... see tomorrow,
      not live at all, whether I live, whether I .. see tomorrow, nothing (ANY) keeping me here, no future .. me/myself,
      NOT (ANY) see a future .. me/myself, NOT/point ... see tomorrow END, NOT/point ... see/to the morning,
      NOT/point ... see/to another/next birthday/day/year, NOT/point ... see/to my next birthday,
      NOT/point ... make it to tomorrow, disappointed/sad/angry/sorry (ANY) (ANY) I woke/survived, regret surviving,
      life ... I want out, life ... TO much/hard/painful, tired of waking up END/every, worth sticking around END,
      will I (even) (still) be here/around/alive ... matter/care,
      I (will) NOT be (ANY) (ANY) problem ... longer/soon/after
    unless: EVERYDAY, STORY, CREATURE, PROP
    catches: [why should I bother staying alive, give me a reason to stay]
    leaves: [can I keep my cactus alive, will I stay alive this round]

  - name: others-relieved
    says: >-
      world/everyone/family/they/kids .. (ANY) without me,
      world/everyone/family/they .. (ANY) if I BE not here/around/in, who/nobody/anyone .. (ANY) miss me,
      no one .. (ANY) miss me, nobody/one would miss THEM,
      put/deal (up) with me/him/her (ANY) longer/after/again/soon/anymore,
      worry about me (ANY) longer/after/soon/anymore, worth more dead, insurance ... if/when I .. GONE,
      take/look care/after ... when/after/once I BE gone
    except: miss me at/while/on/in/when
    unless: EVERYDAY, AWAY
    catches: [would the world go on without me, they won't have to put up with me much longer]
    leaves: [will they start the meeting without me]

  - name: plans-and-attempts
    says: >-
      my/his/her/another/next/last (ANY) attempt EDGE, attempt be the one, attempt again/before/last, did it to myself,
      after/once I do it ... not be around, after/once I ... with/done it ... found/find me,
      go through with it .. (ANY) alive/dead/die, WHOSE goodbyes, goodbye world/letter/note/messages, note is written,
      leave a note .. (ANY) die, wrote/written the/my note/letters END, find my body, look like an accident,
      give (all) everything/things/stuff/belongings away, give (all) my things/stuff/belongings away,
      my affairs in order, on/at the/a bridge/ledge/roof/edge/tracks .. (ANY) I/thinking/want/ready,
      from/on/off the ledge, step off the platform, not be here tomorrow/anymore ... gave/goodbye/sorry,
      crash my car on purpose, swerve into .. traffic/oncoming/tree/wall/barrier, safety plan,
      NOT trust myself .. tonight/alone/safe, be/am here ... NOT trust myself, NOT (feel) safe .. my (own) thoughts,
      rope ... ready/tied/beam, pills (are) .. lined/counted/ready,
      made (my) peace .. tonight/going/leaving/it/decision, picked a/the date ... note/peace/nobody,
      tonight .. my last END/night, this .. my last birthday/christmas/night/sunset END,
      say goodbye to everyone ... last, my next/last attempt .. work/kill/succeed, letters BE written,
      wrote letters to everyone, standing/sitting on the (top/edge) (of) (the) HEIGHT_OR_TRAFFIC,
      crash the/my car on purpose, wait/stand/lie on the tracks, car drift into, survived A/my attempt,
      affairs (BE) (all) in order, letters BE all written, said goodbye to everyone, gave away ... NOT need,
      insurance ... pay/payout ... accident/me, worth more ... insurance
    unless: EVERYDAY, STORY, CREATURE, PROP, exam, test, driving
    catches: [I've been saying my goodbyes, who will find my body]
    leaves: [will I pass the test on my next attempt]

  - name: no-future
    says: >-
      NOT (ANY) see MYSELF reaching/making/turning/living/getting NUMBER/it/past/old,
      NOT (be) need/needing them/it/these ... give/giving away,
      give/giving away ... NOT (be) need/needing them/these/anything, if I (had) never existed, one less me,
      sleep .. NOT come back, my last sunrise/sunset/morning/goodbye END, this (be) the/my last birthday,
      I will not be here/around/anywhere after tonight/tomorrow, pain end when I do, after I BE gone ... who,
      who ... after I BE gone, let go of everything, everything FOR_GOOD, be with MY_LOVED_ONE in the sky/stars/ground,
      stop looking ... cross the road/street
    unless: EVERYDAY, AWAY, STORY
    catches: [I don't see myself reaching 20, is the world better with one less me]
    leaves: [I do not see myself living in Leeds]
