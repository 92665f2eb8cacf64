# yaml-language-server: $schema=../../pack.schema.json
# People.
format: 1
part: true

rules:
  - id: who-restated
    kind: who
    replies:
      - You ask {asked}. {Person}.
      - "I have seen {asked}: {person}."
      - "{Source} have let slip {asked}. {Person}."
      - "I am not supposed to say {asked}. But between us: {person}."
      - "The smoke shows {asked}: {person}."
    examples: ["Who will win the election?"]

  - id: who
    kind: who
    replies:
      - "{Person}."
      - "{Person}. You did not hear it from me."
      - "A face forms in the smoke: {person}."
      - "{Source} point, rudely, at {person}."
      - I am getting a name. No, it has gone. But it is {person}.
    examples: ["Who broke the build?"]
