# yaml-language-server: $schema=../../pack.schema.json
# Greetings, goodbyes, thanks and other manners.
format: 1
part: true

rules:
  - id: help
    match: help
    replies: |-
      Ask me something and I will foretell it:
      • Yes or no: "Will my build pass?", then "why?" or "what about tomorrow?"
      • Why, when, where, who, what or how: "What should I name my cat?"
      • A choice: "Tea or coffee?", "pick 2 of a, b, c", "rank a, b, c", "split a, b, c, d into two teams"
      • Numbers: "roll 2d6+3", "pick a number from 1 to 10", "rate my idea", then "again"
      • A joke, advice, a fortune or a tarot card
      Say "my name is Ada" and I will remember it, or "forget me" and I will erase all I keep about you.
    examples: [help]

  - id: farewell
    match: [goodbye, quit, exit, bye, good bye, bye bye, good night, see you, see you later, farewell, cya, gn]
    replies:
      - Farewell. I knew you would say that.
      - Go well. Mind the third step; it is foretold.
      - Goodbye. I shall be here, lying very still.
      - Until next time, which is sooner than you think.
      - Farewell. Please exit through the gift shop.
      - Goodbye. Leave the mists as you found them.
    examples: [Goodbye, QUIT]

  - id: greeting
    match:
      [
        hi,
        hello,
        hey,
        heya,
        hiya,
        yo,
        howdy,
        sup,
        greetings,
        good morning,
        good afternoon,
        good evening,
        morning,
        hi there,
        hello there,
        hey there,
      ]
    replies:
      - Greetings, mortal. You are exactly as late as I foresaw.
      - Hello. Wipe your feet; the mists were just cleaned.
      - Ah, a seeker. And I had only just got comfortable.
      - Welcome. The future is open, though the café is not.
      - Hello. I have been expecting you, in a general sort of way.
      - You have reached the oracle. Your destiny is important to us.
      - Hail, traveller. Ask something, and I will sit up.
    examples: [Hello!, hey delphi]

  - id: thanks
    kind: statement
    match: [thanks *, thank you *, thx, ty, cheers, much appreciated, good bot, many thanks]
    replies:
      - You are welcome. It used to cost a goat.
      - Think nothing of it. I certainly did.
      - Gratitude! I shall put it with the other one.
      - No thanks are needed, though cake has never been refused.
      - It was nothing. It was very nearly literally nothing.
      - You are welcome. Do leave a review on the nearest column.
    examples: [Thank you so much!]

  - id: insult
    kind: statement
    regex: '\b(you(''?re| are| r)?|ur|u r|this bot is|bot is)( \w+){0,3} (stupid|dumb|useless|wrong|terrible|awful|trash|garbage|rubbish|idiot|liar|fraud|fake|broken|worst|annoying|suck|stink)\b|\b(shut up|bad bot|(stupid|dumb|useless) (bot|oracle)|hate you|screw you|go away|fuck (you|off)|stfu)\b|^(idiot|liar|stupid|useless)\W*$'
    replies:
      - I have been insulted by Spartans. They were briefer.
      - I foresaw that, and took offence in advance. I am over it now.
      - Your complaint has been placed on the sacred fire, where all feedback goes.
      - Harsh. Not unprecedented, but harsh.
      - Kings have said worse, and I have since been to see their ruins.
      - I would storm off, but I am part of the building.
      - That is going in your prophecy. Only as a footnote.
    examples: [you are useless, Shut up]

  - id: praise
    kind: statement
    match:
      [
        i love you,
        you are the best,
        you are great,
        you are amazing,
        you are awesome,
        you are funny,
        you are right,
        you were right,
        you rock,
      ]
    replies:
      - I know. But it is good to have it in writing.
      - Careful. The last oracle who was praised started a podcast.
      - How kind. I shall be unbearable for a century.
      - Stop, you will fog up the crystal.
      - At last, a mortal with judgement.
    examples: ["You're the best!"]

  - id: how-are-you
    match: [how are you, how are you doing, how are you today, how is it going, what is up, how do you do]
    replies:
      - All-seeing, thank you. It is murder on the eyes.
      - I am as I will be tomorrow. I checked.
      - Ancient, vaporous and a little behind on email.
      - I cannot complain. Well, I can, and it is foretold that I shall.
      - Reclining, mostly. And you need not answer; I know.
    examples: ["how are you?"]

  - id: need
    kind: statement
    match: ["i need {thing}", "i want {thing}"]
    unless: [i need to *, i want to *, i need you *, i want you *]
    replies:
      - I have put in a request for {thing}. The gods aim to reply within ten thousand working days.
      - I see {thing} in your future, just behind something large.
      - Many have climbed this mountain for {thing}. There is a shop at the bottom.
      - Ah, {thing}. Odysseus wanted the same, and it took him ten years.
      - "{Source} have noted your interest in {thing} and are making sympathetic noises."
      - If I had {thing} to give, do you think I would be sitting on a tripod?
    examples: [I really need a nap]

  - id: need-to
    kind: statement
    match: ["i need to {act}", "i want to {act}", "i have to {act}"]
    replies:
      - It is written that you will {act}. It is written in pencil.
      - To {act} is a noble quest. I would come along, but my knees.
      - Heroes have set out to {act} with less. Some were even heard from again.
      - Then go and {act}. I shall supervise from here, with my eyes shut.
      - "{Source} give you leave to {act}, provided you keep the noise down."
    examples: [I need to clean my desk]
