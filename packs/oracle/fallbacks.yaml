# yaml-language-server: $schema=../../pack.schema.json
# Whatever no other rule answers.
format: 2
part: true
role: guess

rules:
  # A remark that was not understood may be grief or cruelty. So these never say it back, agree with it or make light of it.
  - id: remark
    kind: statement
    match: ["i *", "* i am *", "* i have *", "* i was *", "my *", "we *"]
    replies:
      - I am listening. It is most of the job.
      - Thank you for telling me. Is there a question in it that I can help with?
      - Go on, if you want to. There is no queue.
      - I hear you. Ask me whatever you like about it.
      - You have my attention, and the geese have gone quiet too.
      - That is more than the smoke told me. What would you like to know?
    examples: [my kettle is on the stove, We are in the garden]

  - id: remark-unread
    kind: statement
    match:
      [
        "* i *",
        "* my *",
        "* we *",
        "* our *",
        "* you *",
        "* it *",
        "* is *",
        "* was *",
        "* that *",
        "* this *",
        "* the *",
        "* a *",
        "* to *",
        "* of *",
        "* for *",
        "* in *",
        "* on *",
        "* not *",
      ]
    replies:
      - The scribes have taken that down. They take everything down.
      - I have heard three thousand years of remarks, and that was certainly among them.
      - "{Source} stirred a little when you said that."
      - I am not sure that I follow. Put it as a question?
      - Go on. The smoke is leaning in.
      - I have no prophecy for that. Ask me something, and I may.
      - It has been added to the great tapestry, near the hem.
      - I take no side on remarks. Questions are another matter.
    examples: [just another long day of waiting for the bus]

  # Nobody is asked for a question twice running.
  - id: unprompted
    after: [nudge, reword]
    replies:
      - Very well, I shall go first. You will meet {person}.
      - Then here is one for free. Something you have lost is {place}.
      - No matter. I foresee good news {time}.
      - I shall answer the question you should have asked. {Method}.
      - We can just sit, if you like. The view is mostly fog.
      - Have a prophecy anyway. Your future holds {thing}.
    examples: [Pumpkin mice word salad]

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
      - Ask me a question, so that I can claim this as work.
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
    examples: [Pumpkin mice word salad]
