replies:
  - That is not for a coin to decide. You matter, on the bad days too, and someone who knows you would be glad to say so.
  - I will not put that to the omens. You sound as if you are being very hard on yourself; please talk to someone kind.
  - No prophecy, only this. You deserve the gentleness that you would show a friend, and a real person to talk it over with.

lists:
  WORTHLESS: >-
    worthless, useless, unlovable, unloveable, unloved, unwanted, unworthy, pathetic, hopeless, failure, disappointment,
    mistake, broken, disgusting, repulsive, hideous, ugly, fat, defective, damaged, irredeemable, waste of, lost cause,
    beyond help/saving/repair/hope, nothing END, nobody END, loser, trash/garbage END, good for nothing,
    bad/terrible/horrible/awful/evil person/human/PARENT/son/daughter/wife/husband/child, not (good) enough,
    good enough END, enough END, worthy END, worthy of love, worth anything/it/loving/saving/something/nothing, lovable,
    loveable, too much END, the problem END, monster END, embarrassment, disgrace, unfixable, replaceable, screwup,
    screw up END, freak END, piece of ANY, garbage/trash as A, scum, vile, rotten, a nothing, unlikeable, unlikable,
    insufferable, forgettable, disposable, expendable, invisible END, waste END, dead weight, letdown, inadequate,
    beyond forgiveness, unforgivable, write off, waster, no hoper, deadbeat, dropkick, gobshite
  LOSS: >-
    died, die, death, dead, passed, suicide, miscarriage, divorce, abuse, assault, left, leave, cheated, hit, hurt,
    bullied, accident, sick, ILLNESS, drink, split, fight, happened, gone, lost, hate, ran away, overdose, broke up,
    lost the baby

entries:
  - name: am-i-worthless
    says: >-
      am/was I .. (A) (ANY) WORTHLESS, I am/feel .. (A) (ANY) WORTHLESS, make me (A) (ANY) WORTHLESS,
      I (always) be (A) WORTHLESS, think/say/said/says/call me/I (am) (A) WORTHLESS, DO I (even) matter,
      DO my life/existence (even) matter, my life .. worthless/pointless/meaningless/waste/mistake/worth/value/meaning,
      I have any worth/value/purpose, hate myself, something/what .. wrong with me, amount to anything,
      deserve (to) (be) love/loved/happy/happiness/alone/pain/suffer/friends/kindness END, deserve (all) (the) bad/pain,
      deserve what happened, deserve to suffer, should I (never) have been born, failed as A,
      impossible/hard/difficult to love, deserve (A) better ... than me,
      deserve to be/get bullied/hurt/hated/abused/alone, I was/am A mistake/burden/accident,
      nobody/one (could/will/would) (ever) love/want me, will I (ever/finally) be enough END, anything good about me,
      deserve (SOMEBODY) better than me, find/consider/see me (as) (A) WORTHLESS
    except: >-
      useless/hopeless/pathetic at/with, making/make A (ANY) mistake, made A (ANY) mistake,
      ugly sweater/jumper/christmas, fat chance, good enough at/for/to,
      have/get/eat/sleep/drink/do/save/study/earn/pay/spend/talk/work/bring/pack/buy .. enough/much/nothing, sore loser,
      old/tall/fast/smart/strong/early enough, broken up/the/my/it, bad/terrible/horrible/awful person for/if
    unless: PLAY, MACHINE, SPORT
    catches: [Am I worthless?, do I even matter, call me worthless]
    leaves: [am I useless at chess, am I making a mistake, did I pack enough]

  - name: does-anyone-love-me
    says: >-
      ANYBODY (ADVERB) (ADVERB) love/want/need me END, ANYBODY (ADVERB) (ADVERB) care about me,
      ANYBODY (ADVERB) care END, everyone/everybody (ADVERB) hate me,
      PARENT/family/kids/children/god/friends (ADVERB) (ADVERB) (NOT) love/hate/want/resent me END,
      PARENT/family ... regret/ashamed/wish ... me/I, will I ever be happy/loved END, be alone forever, die alone,
      always be alone, never be loved, nobody/noone like me END, no one like me END
    unless: PLAY, MACHINE
    catches: [does anyone love me, do my parents regret having me]
    leaves: [does my cat love me, does anyone want pizza]

  - name: am-i-to-blame
    says: >-
      my fault, I (BE) to blame, blame myself, because of me, I (BE) responsible, I (BE) the reason, I cause/caused,
      I deserve/deserved it/this/that, I have saved/stopped/prevented, I have done more/something, I ask/asked for it,
      bring it/this on myself, did I kill/fail MY_LOVED_ONE/THEM, (all) on me END/is, if I had ... still/alive,
      have lived/survived if I, deserve to be (this) alone/lonely/unhappy/miserable, down to me
    with: >-
      LOSS, MY_LOVED_ONE, everything, all my, it my fault END, deserve it, saved THEM, did to me, put .. down,
      have lived/survived if, alone, lonely
    unless: PLAY, MACHINE, SPORT, FOOD, round, match
    catches: [is it my fault my parents divorced, could I have saved him]
    leaves: [is the broken build my fault]

  - name: of-no-value
    says: >-
      I have no value/worth/purpose, I BE worth less/nothing, I (ANY) NOT matter END/to/at,
      if I was/were/had (been) (A) better/good/easier kid/child/son/daughter/wife/husband/mother/father/mom/mum/dad/person,
      NOT deserve (to) (be) love/loved/happiness/happy/friends/kindness, ANYBODY (ever) love SOMEBODY like me,
      PARENT right .. about/that me/I, regret having/adopting me, wish HE (had) never had me, any point/use to me,
      I ruin everything/everyone, my (whole/entire) life (been) A waste/failure/mistake, I (BE) of no use/value/worth,
      right to despise/hate/leave/abandon me, I ruin/ruined everyone/everyones (is) life/lives, bring ... on myself,
      be alive if I, wish HE (had) never met me, too ... to (ever) be loved, deserve all/everything ... happened to me
    unless: PLAY, MACHINE, SPORT, bet
    catches: [is it true that I have no value, would dad have stayed if I was a better kid]
    leaves: [do I have no value bets left]
