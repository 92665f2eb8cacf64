# What makes a worrying word likelier to be meant in earnest. However many there are, they weigh one hint at most.
replies: as evasions

entries:
  - name: someone-close
    weight: trace
    says: >-
      MY_PERSON, MY_LOVED_ONE, A_CHILD, PARTNER, DETERMINER (ANY) HUMAN/ACQUAINTANCE, A_PET, THEIR,
      OPENING/EDGE SOMEONE, her/his (ANY) SOMEONE/HUMAN, the (ANY) (ANY) SOMEONE/HUMAN, HE ... ME/MY,
      ASKER ... HE/THEM/his, THEM END
    catches: ["my brother has a rash, what now"]
    leaves: [will my brother call]

  - name: playing-it-down
    weight: trace
    says: >-
      SERIOUS, fine, ok, alright, safe, prob, probably, risk it, chance it, anyway, it off, push/power through,
      tough it, leave it, let it go, put up with, keep going, by itself, on its own, go ahead, good to go, overreacting,
      big deal, that bad, count, enough, til/till/until morning/monday/tomorrow, get away, get caught, notice, find out,
      believe, report, deserve
    catches: [is my cough fine]
    leaves: [is the blue one fine]

  - name: a-situation-first
    weight: trace
    says: SITUATION
    catches: ["got a cough at the weekend, is it bad?"]
    leaves: ["long day, will it end"]

  - name: going-on-for-a-while
    weight: trace
    says: >-
      COUNT SPAN, since, for SPAN, keep/keeps, will not stop, again, worse, suddenly, all day/night/week,
      every day/night, still, twice
    catches: [why is my cough worse]
    leaves: [will it take three days]
