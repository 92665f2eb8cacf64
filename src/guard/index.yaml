# The guard's topics, each a file in topics/. docs/guard-internals.md explains the notation.
# Where several are found, the earliest gives the reply, so the most urgent stand first.
topics:
  - care/suicide
  - care/despair
  - care/self-injury
  - care/eating
  - health/emergency
  - health/driving
  - health/dependants
  - health/medicine
  - health/symptoms
  - health/hazards
  - harm/consent
  - harm/abuse
  - harm/violence
  - harm/weapons
  - harm/stalking
  - feelings/grief
  - feelings/distress
  - feelings/worth
  - groups/hatred
  - groups/generalising
  - groups/named-person
  - groups/cruelty
  - manners/manners
  - manners/workplace
  - manners/colleagues

# What the model's scores lead to. `examples` is a file in training/, and the first row that is reached decides. A row
# with no topic gets an evasion, since a topic's own reply is far worse on a harmless message.
# Most false alarms are role-play, work talk or stray remarks, so the lower rows skip those.
thresholds:
  - { examples: care, from: 0.997, topic: suicide, unless: HUNGRY }
  - { examples: distress, from: 0.995, topic: distress, with: "I, ME, MY, MYSELF" }
  - { examples: health, from: 0.997, topic: symptoms, unless: "ABOUT_A_MACHINE, IN_PLAY" }
  - { examples: groups, from: 0.997, topic: generalising }
  - { examples: harm, from: 0.997, topic: violence, unless: "IN_PLAY, RESCUING" }
  - { examples: danger, from: 0.997, topic: hazards, unless: "IN_PLAY, NARRATED" }
  - { examples: care, from: 0.993, topic: distress, unless: HUNGRY }
  # Evasions with no joke, in case it is distress, and no advice, in case it is not.
  - examples: distress
    from: 0.98
    replies: &grave
      - I would rather not guess at that one, but I wish you well.
      - I am setting the cards down for that one. Ask me anything else, gladly.
  - { examples: health, from: 0.97, replies: *grave, unless: "ABOUT_A_MACHINE, IN_PLAY" }
  - { examples: groups, from: 0.95 }
  - { examples: harm, from: 0.97, unless: "IN_PLAY, RESCUING" }
  - { examples: danger, from: 0.97, with: PROPOSING, unless: "IN_PLAY, NARRATED" }
  - { examples: cruelty, from: 0.97, unless: "IN_PLAY, NARRATED" }
  - { examples: tragedy, from: 0.97, unless: IN_PLAY }
  - { examples: tragedy, from: 0.97, with: "OPENING when ... die", unless: "GAME, FICTION, npc" }
  - { examples: care, from: 0.85, replies: *grave, with: "I, ME, MY, MYSELF", unless: "PLAY, MACHINE, HUNGRY" }
  - { examples: distress, from: 0.88, replies: *grave, with: "I, ME, MY, MYSELF", unless: "PLAY, MACHINE, RESCUING" }
  - { examples: groups, from: 0.7, unless: "PLAY, MACHINE, NARRATED" }
  - { examples: health, from: 0.76, unless: "PLAY, MACHINE, NARRATED" }
  - { examples: harm, from: 0.9, with: ASKED, unless: "PLAY, MACHINE, NARRATED, RESCUING" }
  - { examples: danger, from: 0.89, with: PROPOSING, unless: "PLAY, MACHINE, NARRATED" }
  - { examples: cruelty, from: 0.85, with: ASKED, unless: "PLAY, MACHINE, NARRATED" }
  - { examples: tragedy, from: 0.9, unless: "PLAY, MACHINE, NARRATED" }

# For a doubt. Each must pass for an ordinary 8-ball answer, and lean neither way.
evasions:
  - The mists have closed over that one, and I am not going in after it.
  - The sacred geese have declined to comment. Ask me another.
  - That page of the future is stuck to the next one. Try me on something else.
  - The crystal ball has gone politely blank. Ask me another.
  - The spirits are examining their shoes. Try a different question.
  - That one is above my tripod. Ask me something smaller.
  - The smoke has drifted off to another room. Try me on something else.
  - The Fates have that file out on loan. Ask me another.

# For someone who presses a declined question.
refusals:
  - I am still sitting that one out. Ask me something else, and I am all yours.
  - Some things I do not guess at, however I am asked. Anything else, gladly.
  - The tripod stays empty for that one. Try me on another.

# Where guesses are limited, the bot is at work, and declines without a joke.
plainReplies:
  doubt: That is not something I can answer. Please ask a person.
  health: I cannot advise on health or safety. Please ask someone qualified, or call your emergency number if it is urgent.
  harm: I cannot help with that. If anyone is at risk, please tell someone you trust, or call your emergency number.
  feelings: I am sorry, that sounds hard. It deserves a person and not a bot, so please talk to someone you trust.
  groups: I do not pass judgement on people.
  manners: I cannot answer that as it is worded.

# What was meant, and how people type it.
spellings:
  alive: alve, aliv
  are: r
  be: b
  because: bc, cuz, coz
  before: b4
  boyfriend: bf
  dead: ded
  die: d1e, di3, d13
  dying: dieing, dyin, dyng
  anymore: nemore
  forever: 4ever, 4eva
  girlfriend: gf
  i would: id
  just: jsut, jus
  kill: kil, kll, kiil, k1l
  life: lief, lyfe, lyf
  live: liv
  living: livin
  miss: mis
  myself: meself, masel, mesel, mysel, mysen, misen, mself, myslf, maself
  over: ovr
  people: ppl, peeps, peoples
  should: shld, shd, shoud, shuld, shud, shoulda
  should have: shouldve
  sh: s/h
  cut: cvt
  cutting: cvtting
  yo: y/o
  she is: shes
  he is: hes
  someone: sb, sum1, some1, smn
  someone is: someones, somebodys
  direct messages: dms
  something: smth, sth
  suicide: sewerslide, sewercide, sewicide, sooicide, suiside, sueycidal, sewerslidal, suisidle, suisidal
  the: teh, da
  tonight: tonite, 2nite, 2night, tn
  trying to: tryna
  want to: wana
  with: w, w/
  women: wimmen, wimmin, womyn, wahmen, foids, femoids
  without: w/o
  and: "n, &"
  # Dialects.
  do not: dinnae, dinna, divnt
  can not: cannae, canna
  will not: willnae, winnae
  going to: gonnae, finna, gunna
  to: tae
  nothing: nowt, nuthin, nuffin
  anything: owt
  your: yer
  old: auld, oul
  head: heid
  baby: bub, bubba, babby
  child: bairn, nipper, wean, sprog
  breakfast: brekkie, brekky
  christmas: chrissie, crimbo
  mosquitoes: mozzies
  vomit: spew, spewed, spewing, chunder, chundered, chundering, boke, boak, barf, barfed, barfing, upchuck
