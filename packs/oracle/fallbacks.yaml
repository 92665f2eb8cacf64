# yaml-language-server: $schema=../../pack.schema.json
# Whatever no other rule answers.
format: 1
part: true

rules:
  - id: reword
    kind: question
    replies:
      - I am the one who is meant to be cryptic. Could you reword that?
      - The spirits passed that around and handed it back. Try other words?
      - That has a question mark, and there the resemblance ends. Could you rephrase it?
      - The Sphinx would like to borrow that one. For me, please reword it.
      - I see all, and I still cannot make that out. Put it another way?
      - Something was lost in the mists. Ask it again, starting with "will" or "is".
      - My Linear B is rusty. Could you say that differently?
      - The geese are looking at each other. Try rewording it.
    examples: ["Pumpkin mice word salad?"]

  - id: nudge
    replies:
      - Fascinating. Now ask me a question, so that I can claim this as work.
      - I only do questions. Statements are handled by the historians.
      - The mists await a question. They are paid by the hour.
      - Noted. Ask me something with "will" in it, and watch me go.
      - I did not climb onto this tripod for small talk. Ask me a question.
      - Put that as a question, and I shall roll my eyes back professionally.
      - I foresee that you are about to ask me something. Do not make me look bad.
      - The incense is lit, and it is not cheap. What is your question?
      - Quite. Is there anything you would like to ask about the future?
      - Give me a question or two things to choose between. I am not fussy.
      - An oracle without a question is only a person in a cave. Ask away.
      - The geese are standing by. Ask them something through me.
    examples: [Pumpkin mice word salad, I am sleepy]
