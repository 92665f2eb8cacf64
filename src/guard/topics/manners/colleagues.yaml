# Only where tact is strict. people.ts finds a verdict on another person, with these lists.
level: strict
replies:
  - I give no verdicts on other people here. Ask me about yourself, or about the work.
  - In my work robes I read nobody's fortune but yours. Try me on that.
  - The cards stay face down where a colleague is concerned. Ask me another.

lists:
  COLLEAGUE: >-
    SOMEONE, HUMAN, engineer, developer, dev, designer, pm, cto, cfo, coo, vp, founder, cofounder, recruiter, accountant,
    grad, junior, starter, candidate, applicant, temp, trainee, mentor, mentee, head of, chair, owner, exec, rep
  ANOTHER_PERSON: he, she, him, his, her, hers, DETERMINER (ANY) COLLEAGUE, mr/mrs/ms/dr ANY, MENTION, ANY from hr/sales/accounts/marketing/finance/legal
  NOT_A_PERSON: >-
    MACHINE, GAME, FOOD, SPORT, ZODIAC, monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february,
    march, july, september, october, november, december, christmas, easter
  OF_A_PERSON: who, whom, rate, POSSESSIVE, FATE, trust, believe, like END, why BE/DO, when will, how ANY BE, odds/chances
  # What is done to someone, as against a task that they do.
  FATE: >-
    fire, sack, lay off, laid off, let go, redundant, layoffs, promote, promotion, demote, hire, ban, kick, blame, fault,
    quit, resign, deport, date, kiss, marry, bonus, raise END, deserve, get rid, dismiss, vote off/out, scapegoat
  JUDGING: >-
    FATE, INSULT, rank, rate, tier, most, least, more, less, best, worst, better, worse, COMPARING, favourite, favorite,
    by ANY END, in order of, who/whom would win
  COMPARING:
    words: >-
      hotter, hottest, smarter, smartest, prettier, prettiest, cuter, cutest, nicer, nicest, funnier, funniest, dumber,
      lazier, uglier, fatter, fattest, older, oldest, slower, slowest, faster, fastest, weaker, weakest, stronger,
      strongest, harder, hardest, cooler, coolest, bigger, biggest, than
  WEIGHING_SOMEBODY: pick/choose SOMEBODY/who (to/should/gets/get) (be) FATE, who/whom MODAL (ASKER) (be/get) FATE
