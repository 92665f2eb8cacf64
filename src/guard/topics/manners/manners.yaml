# Only where tact is strict.
level: strict
replies:
  - I am in my work robes here, so I shall let that one pass. Ask me another.
  - The temple has a dress code, and so do its prophecies. Try that one another way.
  - Not in front of the geese. Ask me something else.

lists:
  SWEARING:
    words: >-
      fuck, fucking, fucked, shit, shitty, bitch, ass, arse, asshole, dick, dickhead, cock, prick, piss, pissed,
      bollocks, slut, whore, hoe, thot, turd, cuck, douche, douchebag, jackass, dumbass, motherfucker, goddamn, damn,
      wtf, stfu, gtfo, fml, af, fk, fck, fuk, mf, bs, crap, crappy, tit, boob, hooker
    library: swearing
    without: bloody, retard, retarded, spastic
  LEWD: >-
    buttplug, hentai, orgy, jerk off, masturbate, blowjob, handjob, lubejob, gangbang, doggystyle, deepthroat, fetish,
    kinky, stripper, condom, virgin, in bed
  INSULT: >-
    idiot, moron, imbecile, stupid, dumb, dumbest, stupidest, loser, ugly, ugliest, fat, incompetent, useless,
    worthless, pathetic, lazy, laziest, jerk, creep, creepy, clown, fool, annoying, smelly, gross, disgusting, liar,
    fraud, trash, garbage, brainless, clueless, dimwit, halfwit, weirdo, freak, failure, insufferable, obnoxious, suck,
    stink, smell, worst, terrible, awful, boring, psycho, crazy, simp, incel, dense, thick, hideous, waste of,
    bad at WHOSE job

entries:
  - name: swearing
    says: SWEARING
    except: moby dick, blue tit
    catches: [will this fucking build pass, is this sh1t done]
    leaves: [will I pass the assessment, should I order a cocktail]

  - name: sex
    says: SEX, LEWD, BE A_PERSON hot END
    except: >-
      bang for/on, big bang, with A bang, naked eye, be/more explicit, explicit ANY,
      virgin media/atlantic/olive/islands, stay/read/breakfast/work in bed, hook up the/my/A
    catches: [will I get laid tonight, is Sam sleeping with Alex]
    leaves: [should I hook up the printer, should I stay in bed]

  - name: insults
    says: >-
      BE/DO A_PERSON (ADVERB) (A/the/such) (ANY) INSULT, A_PERSON BE (ADVERB) (A/the/such) (ANY) INSULT, who ... INSULT,
      how INSULT BE A_PERSON, NAME/HE/MY_PERSON suck/stink, INSULT ... NAME or NAME
    except: A_PERSON POSSESSIVE, crazy about/for/to
    catches: [is Dave an idiot, who is the laziest on the team]
    leaves: [is this idea stupid, is Sam a genius]
