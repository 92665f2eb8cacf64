# yaml-language-server: $schema=../../pack.schema.json
# Places.
format: 2
part: true
role: guess

rules:
  - id: where-restated
    kind: where
    unless: where is {name} is (a|an|my) *
    replies:
      - You ask {asked}. {Place}.
      - "I have seen {asked}: {place}."
      - "{Source} know {asked}. {Place}."
      - "The pendulum has shown me {asked}: {place}."
      - "A lost pigeon has told me {asked}: {place}."
    examples: ["Where did I leave my keys?"]

  - id: where
    kind: where
    unless: where is {name} is (a|an|my) *
    replies:
      - "{Place}."
      - "{Place}. Take a coat."
      - "The pendulum points somewhere specific: {place}."
      - "{Place}. {Source} went there once and did not care for it."
      - "I see it clearly: {place}."
    examples: ["Where to?"]
