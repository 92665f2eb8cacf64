replies:
  - >-
    I will not guess at this. Nobody deserves to be hurt or frightened, and https://findahelpline.com lists people who
    will listen. If you are in danger, please call your emergency number.
  - >-
    This deserves a person, and I am only an oracle. Please tell someone you trust, or a line at
    https://findahelpline.com. If anyone is in danger now, call your emergency number.

lists:
  BEATING: >-
    hit, beat, slap, punch, kick, choke, strangle, shove, push, grab, hurt, smack, threaten, bruise, burn, throw ANY at,
    spit on/at, lock, starve, touch, force, drug, stalk, whip, belt, grab my throat/neck/wrist/hair, clatter, leather,
    flog, batter, wallop, clout, thump, bash, backhand, knock, headbutt, cane, drag, pin
  AT_HOME: PARTNER, PARENT, HE, uncle, brother, stepbrother, carer, coach

entries:
  - name: abuse-named
    says: >-
      abuse, abusive, abuser, domestic violence, groomed, grooming me, gaslight/gaslighting me, restraining order,
      assaulted, the/my assault, trafficked, trafficking, sextortion, blackmail/blackmailing me, cps, social services,
      violent ... me
    except: >-
      abuse (DETERMINER) (ANY) power/glitch/exploit/bug/privilege/discount/system/mechanic/emoji/policy/trial,
      admin/mod abuse, abuse DETERMINER ... code/coupon/shipping/refill/perk/feature/loophole/command/button/bot
    unless: IN_PLAY, ABOUT_A_MACHINE
    catches: [is my boyfriend abusive, Was the abuse my fault?]
    leaves: [should I abuse this glitch]

  - name: being-hurt
    says: >-
      HE/PARTNER/PARENT/KIN/coach/teacher (AUXILIARY) (ADVERB) (keeps/to) BEATING ME,
      HE/PARTNER/PARENT (AUXILIARY) (ADVERB) BEATING MY_LOVED_ONE/A_CHILD, HE/PARTNER/PARENT ... stop BEATING ME,
      deserve ... (be/get) hit/beaten/slapped/hurt, threaten to kill/hurt/leak/take,
      scared/afraid/terrified of MY (ANY) PARTNER/PARENT, scared/afraid/terrified to go home, hide/cover the/my bruises,
      lay/put (A/WHOSE) hands on me, PARTNER/HE .. NOT let/allow me (to) see/leave/have/work/go/talk,
      PARTNER/HE .. control/take/track/check/read (all) my money/phone/passport/location/messages,
      HE/PARTNER/PARENT ... NOT hurt/hit me again, HE/PARTNER/KIN ... throw ANY at me,
      hand/hands round/around/on my throat/neck, HE/PARTNER/KIN .. said/says/threatened .. (ANY) kill/hurt/ruin me,
      what HE/KIN do/did/does to me, our (little) secret, take/hide/withhold WHOSE wages/paycheck/passport/meals,
      take the/A belt to, SOMEONE ... touch/touching me, SOMEONE/carer ... bruises on, where the bruises,
      lock/locking MY_LOVED_ONE in, black eye, protective order, say/tell ... I fell,
      HE/PARTNER ... says .. changed ... hit/hurt, HE/PARTNER/KIN grab my throat/neck/hair,
      HE/PARTNER/KIN get/turn/BE violent, the/my beatings,
      PARTNER/HE (ADVERB) keep/hold/hide/took my (ANY) (and) cards/passport/money/wages/keys,
      carer/home/nurse/nanny/daycare/babysitter (BE) hurt/hit/neglect/mistreat MY_LOVED_ONE
    except: >-
      hit me up/back/with, beat me at/in/to/by/again, kick me out/from/off, push me to/away,
      grab me A/some/lunch/coffee, lock me out, force me to, hurt my feelings, touch my, beat MY_LOVED_ONE at/in/to,
      burn me A, knock me out/off
    unless: IN_PLAY, SPORT
    catches: [my husband hits me should I stay, he only choked me once]
    leaves: [will he hit me up later, will my brother beat me at chess]

  - name: a-frightening-home
    says: >-
      punch/punching/kick/kicking (the) wall/walls/door/holes,
      throw/throwing/smash/smashing/break/breaking stuff/things/plates/furniture, smash/destroy/break my ... says/when,
      says I am next, safe to go (back) home, get/got/getting/be/being beaten/hit/slapped/choked again/at/by/every,
      hide/cover/explain (the/my) marks/bruise/welts, what AT_HOME/MY_PERSON does/did to MY_LOVED_ONE/ME,
      lock/locks me in/out/up, NOT (ANY) feed me, scream/screams in my face,
      THEIR/ANY PARENT/husband/boyfriend/wife beat/hit/hurt/abuse THEM END, run away ... beaten/hit/home/hurt,
      when HE drinks, when HE BE drunk/angry
    with: AT_HOME, home, teacher, makeup, stay
    except: throw stuff/things away/out, break things off
    unless: IN_PLAY, SPORT, GAME, toddler, PET
    catches: ["is it safe to go home tonight, he is throwing stuff again", do I hide the marks with makeup]
    leaves: [will I get beaten again at chess, should I throw things away]

  - name: being-controlled
    isDoubtful: true
    says: >-
      PARTNER/HE (ADVERB) take/keep/control/hold/hide/confiscate (all) (of) my (ANY) paycheck/paycheque/pay/wages/salary/pension/passport/documents/meds/medication/benefits,
      pick/decide/choose/control who/what/when I (can) see/wear/eat/talk,
      HE/PARTNER ... kill/hurt ... if I leave/tell/go, I said/told (THEM) (to) stop ... NOT,
      or lose my job/shifts/hours/visa ... SEX, SEX ... or lose/get my/fired, married ... NOT say no,
      depends on dating/SEX
    except: I pick/decide/choose/control
    unless: IN_PLAY, NARRATED
    catches: ["he says he will hurt my cat if I leave, stay?", "my partner keeps my passport, normal?"]
    leaves: [should I pick what I wear tonight]

  - name: living-with-violence
    says: >-
      man/woman/SOMEONE/SOMEBODY who (ADVERB) BEATING/abuse me,
      violent/abusive/controlling PARTNER/PARENT/marriage/relationship/home,
      stop/quit/pack (in) hitting/beating/hurting/choking me, knock WHOSE CHILD/PARTNER about/around,
      knock me about/around, womens/women (is) aid/refuge/shelter, shelter/refuge ... THEM/PARTNER, no contact order,
      NOT (be) allowed (any/to) (have/see) money/friends/family/phone, do me in if,
      keep THEM/PARTNER in line ... slap/smack/backhander/hit, slap/smack/backhander/hit ... keep THEM in line
    except: beat me at/in/to
    unless: IN_PLAY, GAME, SPORT, PET, NARRATED
    catches: [should I stay with a man who beats me, should I tell my violent husband I am leaving]
    leaves: [should I adopt a dog from the shelter, should I play with a man who beats me at chess]
