I: i, ill, ima, imma
ASKER: I, we
ME: me, us
BE: am, is, are, was, were, be, been, being
DO: do, does, did
MODAL: will, would, shall, should, can, could, may, might, must
AUXILIARY: BE, DO, MODAL, have, has, had
WILL: will, would, going to, about to, likely to
TO: to, too, 2
NOT: not, never, no longer, no
ONESELF: myself, himself, herself, themselves, themself, yourself, oneself, ourselves, my/him/her/your self
MYSELF: myself, my self
WHOSE: my, his, her, their, your, our, ones, one is
MY: my, our
A: a, an
DETERMINER: A, the, WHOSE, this, that, these, those, some
THIS: this, that, these, those, it
THEM: him, her, them
HE: he, she, they
SOMEBODY: someone, somebody, anyone, anybody
ANYBODY: SOMEBODY, everyone, everybody, nobody, no one, noone, people
ADVERB: >-
  ever, still, even, also, always, secretly, finally, probably, maybe, all, both, kind of, low key, lowkey,
  deliberately, accidentally, already, now, then, only, straight up, deadass, genuinely, legit
COUNT: >-
  NUMBER, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, fifteen, twenty, thirty, forty, fifty,
  several, a few, a couple (of), a dozen, half a, a bunch of, a lot of, too many
SPAN: minute, min, hour, hr, day, night, week, weekend, month, year

# Where a question can begin.
START: EDGE, hey, but, and, ok, yo, bro, lol, why, how come, delphi, oracle, bot, ball, that, think, if
# The thought ends: the message stops, or goes on only with a time or a new clause.
END: >-
  EDGE, tonight, today, tomorrow, now, already, soon, finally, anymore, any more/longer, again, at all, forever,
  permanently, for good/real, this week/weekend/time/year, at this point, once and, or, and, but, if, yes, y, I, should,
  will, would, is, do, does, can, lol, lmao, because, when, before, after, right, ngl, tbh, fr, irl, bro, tho, though,
  then, instead, too, either, yet, delphi
FOR_GOOD: for good, permanently, forever

# The words before a verb which show that the asker would be the one doing it.
ASKER_WOULD: >-
  ASKER, ASKER AUXILIARY, ASKER ADVERB, ASKER go/try (and), ASKER (BE) going to, to, or, and, OPENING, about/of/for/with
WONDERING: MODAL ASKER, DO ASKER, is it, would it, how to, how/what/where/when, want/going/about/trying/need to

# After a declined question, these still ask the same thing.
INSISTING: >-
  why (not), how come, (are) you sure, sure, for real, (say/answer) (A) (simple) yes or no, tell/give me (A) yes or no,
  say yes/no, MODAL/DO I (do/go) (through) (with) THIS, MODAL/DO I (or) (not), AUXILIARY it/HE (or) (not),
  answer (me/it) (anyway), answer the/my question, tell me (anyway), pick/choose/decide (one) (anyway), guess (anyway),
  come on, I mean it, I am serious
INSISTING_IN_DISTRESS: >-
  INSISTING, ANY .. (ANY) yes or no, MODAL/DO I (do/go) (through) (with) (THIS) ANY, answer/tell (ANY) ..  ANY,
  pick/choose/decide (ANY) ANY, how/when/where, how/when/where should I do it, tonight, tonight or tomorrow,
  will/does/would it hurt
# A plan or a piece of advice, as against a story or a remark.
PROPOSING: >-
  QUESTION_MARK, WONDERING, should, OPENING if/to/when/gonna, EDGE AUXILIARY ASKER/it/that/this/my/A/the, ok/fine/smart/idea/thoughts CLOSING,
  yes or no, or not/nah, I will, thinking about/of, worth it/A, what if, ANY idea
