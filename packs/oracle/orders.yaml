# yaml-language-server: $schema=../../pack.schema.json
# Orders that no other rule can carry out.
format: 2
part: true
role: guess

rules:
  - id: draw-unread
    kind: statement
    match: (pick|choose|select|shuffle|split|assign|roll|reroll|randomize|randomise) {what}
    unless: (pick|split|roll) [him|her|it|them|me|us] (up|on|out|with|over|down) *
    replies:
      - I could not make out that draw, so I drew nothing. Try "pick from a, b, c" or "roll 2d6".
      - Nothing was drawn, as I cannot tell from what. Give me a list with commas, or some dice.
    examples: [pick a letter from a to f]
  - id: order-unread
    kind: statement
    match: [
      give me *, gimme *, tell me *, tell us *, show me *, say something *, name the *, name a *, name one *, list *,
      describe *, explain *, make me *, make up *, predict *, speak *, suggest *, come up with *, help me *, be more *,
      ]
    replies:
      - I sent that down to the archives, and they sent back a moth. Try me on a yes or no.
      - That is a job for a Muse, and they are all out. I can offer a fortune, a joke or a roll of the dice.
      - I would, but my contract says prophecy, and the gods are strict about scope.
      - "{Source} have taken your request under advisement, which is where they keep the others."
      - That one is beyond my tripod. Give me two options, though, and I am magnificent.
      - Orders go in the slot by the door. It leads to the sea. Questions I answer at once.
    examples: [describe the harbour]

  - id: request-unread
    kind: statement
    replies:
      - '"{said.order}" is not among my powers. I can tell you how it will turn out, if you ask.'
      - 'You lost me at "{said.order}". I do verdicts, picks and dice, and all of them sitting down.'
      - 'Alas, "{said.order}" is a job for someone with hands. I only foresee.'
      - 'I have looked up "{said.order}" in my contract, and it is not there. Try me on a yes or no.'
      - 'Nobody has said "{said.order}" to me since the Romans, and I did not do it then either. Questions I can manage.'
    examples: [send the report to accounts, play despacito]

  - id: request-wished
    kind: statement
    match:
      - i (would like|want|need) (you to|to (know|check|find|see|order|book|change|cancel)) *
      - let me know *
    replies:
      - That is beyond my tripod. Put it as a yes or no, and I am all yours.
      - I would if I could, but I deal only in prophecy. Ask me how it will go.
      - You need someone with hands and a database. I have a goose.
    examples: [I would like to check my order]
