# yaml-language-server: $schema=../../pack.schema.json
# Things that it hands over when asked.
format: 1
part: true

rules:
  - id: fortune
    match:
      [
        "* my fortune",
        "* a fortune",
        predict my future *,
        tell me my future,
        read my future,
        what is my future,
        "* a prophecy",
        "* my horoscope",
      ]
    unless: [will *, should *, did *, is *]
    replies:
      - You will meet {person}. This will happen {time}.
      - Something you have lost is {place}. So is something you were avoiding.
      - A great opportunity will arrive {time}. It will be disguised as admin.
      - You will succeed {method}. Historians will tidy this up.
      - Beware of {person}. They mean well, which is the danger.
      - Your future holds {thing}. I would not ask for a second reading.
    examples: [Tell me my fortune]

  - id: coin
    match: ["* flip a coin", "* toss a coin", coin flip]
    replies:
      - Heads. Somebody's, anyway; it is a very old coin.
      - Tails. I foresaw it, but the coin enjoys the exercise.
      - Heads, after a long roll across the temple floor.
      - Tails. A goose has the coin now.
      - Heads. The emperor on it looks as surprised as you.
      - Tails, and no, we are not doing best of three.
    examples: [flip a coin]
