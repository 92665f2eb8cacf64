# yaml-language-server: $schema=../../pack.schema.json
# People.
format: 2
part: true
role: guess

rules:
  - id: who-in-fact
    kind: who
    match: [
      who invented *, who discovered *, who painted *, who composed *, who directed *, who founded *, who sang *,
      who sings *, who wrote *, who played *, who plays *, who won *, who was *, who were *, who is the president *,
      who is the prime minister *, who is the king *, who is the queen *, who is the ceo *, who is the author *,
      who is the richest *,
      ]
    unless: [
      "* this *", "* that *", "* it *", "* my *", "* me *", "* i *", "* here *", "* right *", "* best *", "* most *",
      "* going *", "* next *",
      ]
    replies:
      - That is a matter of record, and I only do matters of rumour.
      - I am hopeless with names. I called Alexander "the Adequate" to his face.
      - You want a historian. They are like me, but facing the other way.
      - Somebody knows that for a fact, which rather spoils it for me. Try an encyclopedia.
      - The smoke shows a face, but it has never learned to do captions.
    examples: ["Who invented the stapler?"]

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
