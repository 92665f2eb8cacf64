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
      - "I closed my eyes and pointed, which is harder when you see all: {pick}."
      - "I consulted the ancient rite of eeny, meeny: {pick}."
      - "The cat has sat on one of them, so it is settled: {pick}."
      - "I weighed them on the scales of justice, with only a little thumb: {pick}."
      - "The arrow of destiny has landed on this, and narrowly missed a priest: {pick}."
      - "The pendulum says: {pick}. Then it says the opposite, but that is pendulums."
      - "The winner is: {pick}. It was an honour just to be typed."
      - "I asked what a wise person would choose. None was available, so: {pick}."
      - "A beam of light has fallen on: {pick}. We really must fix that roof."
      - "The goat has eaten all the other options, which leaves: {pick}."
      - "In every timeline where we got on with our day, it was: {pick}."
      - "The last time someone chose between three things here, it started the Trojan War. Still: {pick}."
      - "It came to me in a vision, just after you listed it: {pick}."
      - "Out of the sacred hat comes: {pick}. Also a rabbit, who is not an option."
    examples: ["Tea or coffee?", "Should I stay or should I go?", "pick one: red, green, blue"]
