# yaml-language-server: $schema=../../pack.schema.json
# "Tea or coffee?"
format: 2
part: true
role: banter

rules:
  - id: choice
    kind: choice
    replies:
      - "Easy: {pick}. I did not even have to stand up for that one."
      - "{Source} have conferred, and their answer is: {pick}."
      - "The sacred coin says: {pick}. It has now rolled under the altar."
      - "I have walked every path, figuratively. The one with shade is: {pick}."
      - "My ruling: {pick}. History will say it was obvious."
      - "The goose has pecked out its answer: {pick}. We do not question the goose."
      - "Between ourselves: {pick}. Say it was your idea; I have enough statues."
      - "After deep meditation, which may have looked like sleep: {pick}."
      - "So be it: {pick}. Let us never speak of the alternative."
      - "The smoke is spelling something. It says: {pick}."
      - "The omens agree: {pick}. I would stake someone else's reputation on it."
      - "By the power vested in me by a crack in the ground: {pick}."
      - "The votes are in: {pick}. It was close, until I stopped counting."
      - "Destiny has circled this one in red: {pick}."
      - "Fate has chosen: {pick}. If your heart just sank, that is also an answer."
      - "The Fates drew straws, and the short one says: {pick}."
      - "{Source} {have chosen|insist on|have circled|all point to|have put their money on}: {pick}. {source-tag}"
      - "{Source} {say|have settled it|are unanimous|did not hesitate}: {pick}. {tag}"
      - "{My ruling|The verdict|Clearly|Without question|It is decided}: {pick}. {tag}"
    examples: ["Tea or coffee?", "Should I stay or should I go?", "pick one: red, green, blue"]
