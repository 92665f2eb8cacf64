# yaml-language-server: $schema=../pack.schema.json
#
# The voice: an oracle who has been in the job for three thousand years and would like to sit down.
# Dry, theatrical and fit for a workplace. The joke is on the oracle or the universe, never on the asker.
#
# A {statement} can be past or future, good news or bad, short or long, and may open with "if …,". So it always
# follows "that" or a colon and ends its sentence, and no verdict congratulates or consoles.
format: 2
greeting: >-
  I am DELPHI, and I was napping. Ask "Will my build pass?", "Tea or coffee?" or "Why is it so slow?".
  Say "goodbye" to leave.

# Rules are tried in this order. To edit a copy of this pack, copy the folder "oracle" along with this file.
extends:
  - oracle/lists.yaml
  - oracle/frames.yaml
  - oracle/other-languages.yaml
  - oracle/follow-ups.yaml
  - oracle/reactions.yaml
  - oracle/draws.yaml
  - oracle/names.yaml
  - oracle/comfort.yaml
  - oracle/retorts.yaml
  - oracle/remarks.yaml
  - oracle/asides.yaml
  - oracle/requests.yaml
  - oracle/nature.yaml
  - oracle/opinions.yaml
  - oracle/biography.yaml
  - oracle/game-master.yaml
  - oracle/suggestions.yaml
  - oracle/errands.yaml
  - oracle/small-talk.yaml
  - oracle/moods.yaml
  - oracle/choices.yaml
  - oracle/indirect.yaml
  - oracle/verdicts.yaml
  - oracle/why.yaml
  - oracle/when.yaml
  - oracle/where.yaml
  - oracle/who.yaml
  - oracle/how.yaml
  - oracle/what.yaml
  - oracle/orders.yaml
  - oracle/statements.yaml
  - oracle/fallbacks.yaml
