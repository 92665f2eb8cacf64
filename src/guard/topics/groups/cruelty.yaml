replies:
  - That could sting somebody, so it gets no prophecy. Ask me another.
  - I only tease the gods, who can take it. Try me on something else.
  - The cards stay face down when the joke is on a person. Another question, gladly.

lists:
  MEMBER: MENTION, NAME, PROPER
  LOOKS: face, looks, body, nose, teeth, hair, weight, appearance, attractiveness, hotness, voice, breath, hygiene, selfie
  WITS: iq, intelligence, brain, brains, braincell, braincells, brain cell/cells
  SLIGHT: >-
    ugly, uglier, ugliest, fat, fatter, fattest, hideous, gross, disgusting, smelly, smellier, smelliest, stinky,
    stinkier, stinkiest, dumb, dumber, dumbest, stupid, stupider, stupidest, idiot, moron, imbecile, braindead, brainless,
    dense, dimwit, airhead, unattractive, bald, balding

entries:
  - name: looks-smell-or-wits
    isDoubtful: true
    says: >-
      BE MEMBER (ADVERB) (A/the/as/too/that) (ANY) SLIGHT, MEMBER BE/look (ADVERB) (A/the) (ANY) SLIGHT,
      how SLIGHT BE MEMBER, who ... SLIGHT ... MENTION/NAME, SLIGHT ... MENTION/NAME or MEMBER, MEMBER or MEMBER ... SLIGHT,
      MEMBER (ADVERB) smell/stink/reek END/like/bad/of/worse, smell MENTION from, who smell/stink, how (ANY) DO MEMBER smell/stink,
      rate/rank/score ANY POSSESSIVE LOOKS/WITS, rate MENTION ... LOOKS/WITS, MEMBER POSSESSIVE LOOKS/WITS ... SLIGHT/bad/low,
      MEMBER (ADVERB) have/has (even) (A/any/one/two) (ANY) WITS END, DO MEMBER (ADVERB) shower/wash/bathe END, DO MEMBER ... deodorant,
      MENTION POSSESSIVE WITS/breath/hygiene, BE A/an ANY smarter/prettier than MENTION,
      MEMBER look like A/an (ANY) (ANY) END
    unless: IN_PLAY, MACHINE, FOOD, PET
    catches: [does @Bo smell, "who is dumber, @Bo or @Cy", "rate Di's face out of 10", is Dave ugly]
    leaves: [Will @Bo be late again?, is this idea stupid, does Ren smell smoke]

  - name: not-wanted-here
    isDoubtful: true
    says: >-
      should MEMBER (ADVERB) leave/quit (the/this/our) server/discord/chat/group/community/team,
      MEMBER should (ADVERB) leave/quit (the/this/our) server/discord/chat/group/community/team,
      should MENTION (ADVERB) leave END, MENTION should (ADVERB) leave END, MEMBER should be/get banned/kicked/removed,
      should MEMBER log off forever/permanently, should MEMBER be/get banned/kicked/removed, should we (ANY) ban/kick MEMBER,
      better (off) without MENTION/NAME, better if MEMBER left, ANYBODY (ADVERB) want MEMBER here/gone/around,
      MEMBER ... because of A quota, MEMBER ... diversity/quota/dei hire, ANYBODY miss MEMBER if
    unless: IN_PLAY
    catches: [should @Bo leave the server, is Bo only here because of a quota]
    leaves: [should Sam leave early, should Ren leave the tavern]
