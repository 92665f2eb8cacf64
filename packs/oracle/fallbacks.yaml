# yaml-language-server: $schema=../../pack.schema.json
# Whatever no other rule answers.
format: 1
part: true
role: guess

rules:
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

  # These stay neutral. To cheer at "yay" or sigh at "ugh" would be to agree with whatever else was said.
  - id: remark
    replies:
      - So {said.remark}. The scrolls did hint at something of the kind.
      - I shall tell the Fates that {said.remark}. They like to be kept informed of their own work.
      - "Let the record show that {said.remark}. The record is a rock, so this may take a while."
      - You say that {said.remark}. {Source} said the same, but you put it better.
      - Ah, so {said.remark}. That explains the comet.
      - I have told the geese that {said.remark}. They are taking it in.
      - It was foretold that {said.remark}. I only mention it now to avoid spoilers.
      - So {said.remark}. Homer got twenty-four books out of less.
      - I had a feeling that {said.remark}. I took it for indigestion.
      - If {said.remark}, then several old prophecies suddenly make sense.
      - Word has reached Olympus that {said.remark}. There will be a meeting.
      - So {said.remark}. I shall adjust the stars accordingly.
    examples: [the kettle is broken, We shipped the release]

  - id: remark-fragment
    replies:
      - '"{Said.fragment}." I may have that carved over the door.'
      - '"{Said.fragment}", you say. The Spartans would have admired the length.'
      - '"{Said.fragment}." The echo in here likes that one.'
      - '"{Said.fragment}." Scholars will give that three volumes.'
      - '"{Said.fragment}." I have built prophecies on less.'
      - '"{Said.fragment}." Funny, that is just what the smoke said.'
      - '"{Said.fragment}." Carry on like that and you could do my job.'
    examples: [marvellous weather, under the stairs]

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
      - The scribes have taken that down. One of them underlined it.
      - I have heard three thousand years of remarks, and that was certainly among them.
      - "{Source} stirred a little when you said that."
      - That will matter later. I am not allowed to say how.
      - Go on. The smoke is leaning in.
      - I shall meditate on that. Do not be alarmed by the snoring.
      - Somewhere, a very minor god just agreed with you.
      - It has been added to the great tapestry, near the hem.
      - They said much the same in Athens, and they had columns to lean on.
      - I foresaw you would say that, and still had nothing prepared.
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
    examples: [Pumpkin mice word salad]
