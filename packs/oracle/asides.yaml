# yaml-language-server: $schema=../../pack.schema.json
# What people say on the way into and out of a question.
format: 2
part: true
role: banter

rules:
  - id: go-ahead
    kind: [statement, question]
    match: [
      "* settle something *", "* settle this *", "* settle a bet *", "* settle a debate *", "* settle an argument *",
      "* tiebreaker *", "* tie-breaker *", "* tie breaker *", quick one *, quick question *, "* got a question *",
      "* have a question *", "* have questions", "* some questions", "* a few questions *", "* question for you *",
      "* need help", "* need your help *", "* need a ruling *", "* need a decision *", "* need your opinion",
      "* need you to decide *", "* a dilemma *", "* hear me out *", last one, last question, one more question,
      next question, new question, serious question *, "* big question *", "* important question *", "* let us test *",
      "* let me test *", "* let us try *", "* let us see what *", "* here is one *", "* you are up",
      "* i am going to use you *", guess what,
      ]
    replies:
      - Go on. I have arranged my face.
      - Ask. The incense is lit, and the geese have been told to keep it down.
      - I am listening, and have been since before you thought of it.
      - Lay it on the altar. A yes or no is quickest, or a few things to choose between.
      - You have my full attention, which is otherwise spent on a damp patch.
      - Proceed. I like to hear them in the original.
    examples: [settle something for us, I have a question for you]

  - id: ready
    match: [
      ready, you ready, are you ready *, you with me, are you with me, shall we, shall we begin,
      ]
    replies:
      - I have been ready since the Bronze Age. It is the rest of you who keep needing a minute.
      - Ready. The mists are warm and the dice are counted.
      - As ready as a ruin can be. Begin.
      - Robe on, eyes rolled back. Go ahead.
      - Always. It is the one advantage of never going anywhere.
    examples: ["are you ready?"]

  - id: resolved
    kind: statement
    match: [
      so be it, say less, say no more, will do, on it, done, sold, deal, "* it is then", "* it is settled *",
      "* that settles it *", going in, i am going in, doing it, i am doing it, i will do it, i will do that,
      let us do it, let us do this, "* going for it *", "* going with that *", "* go with that *", sent, sent it,
      i sent it, just sent it, ordered, booked, booked it, bought it, i bought it, merged, it is merged, merging,
      merging now, shipping it, ship it, deploying, deploying now, locked in, locking it in, "* if you insist *",
      "* you are the boss *", "* as you wish *", "* as you command *", "* i trust you", "* trusting you *",
      "* no turning back *", "* no going back *", yolo, "* wing it *", "* winging it *", "* wing the rest *",
      ]
    unless: ["* not *"]
    replies:
      - The die is cast. Caesar said that, and had a very good few years.
      - Bravely done. I shall be right behind you, in spirit and in a cave.
      - Then go, and walk as though it was your own idea.
      - The Fates have picked up their knitting. It is out of our hands.
      - Excellent. So few people actually do what I say; I hardly know where to look.
      - Onward. If anyone asks, it was written.
    examples: [so be it, ok I sent it]

  - id: stepping-out
    kind: statement
    match: [
      "* brb *", "* be right back *", "* back in a *", "* back in five *", "* back in ten *", "* break time *",
      taking a * break, i am taking a * break, let us take a * break, "* snack break *", "* coffee break *",
      "* lunch break", taking five *, taking ten *, one sec *, one second, one moment, hold on, hang on,
      give me a sec *, give me a minute, "* back to work *", "* back to it *", back to the *,
      "* i am going to go watch *", "* i am going to go eat *", "* i am going to go play *", "* i am going to go get *",
      "* going to grab *", "* off to lunch *", "* same time tomorrow *", "* same time next *",
      ]
    unless: ["* not *", "* again"]
    replies:
      - Off you go. I shall keep the future warm.
      - Take your time. I have seen how much there is.
      - I shall be here. It is the main thing about me.
      - Go. I will tell destiny that you have stepped out.
      - Very well. The geese will mind your seat, in their fashion.
    examples: ["taking ten, brb", back to work]

  - id: no-matter
    kind: statement
    match: [
      no worries *, no problem, never mind *, nvm *, "* nvm", forget it, forget i asked *, "* worth a try *",
      "* worth a shot *", oh well *, "* wrong channel *", "* wrong chat *", "* wrong window *", ignore that *,
      ignore me, "* not talking to you *", "* look it up *", "* google it", "* i will figure it out", jk *, kidding *,
      i am kidding *, i was kidding *, joking, i am joking *, i was joking *,
      ]
    unless: ["* again"]
    replies:
      - Consider it unsaid. The scribe was on a break anyway.
      - No harm done. The stars had barely got their shoes on.
      - As you like. I have wiped the tablet with my sleeve.
      - Quite all right. Half of what comes up this mountain was looking for the other one.
      - Then we shall say no more about it, which is my strongest subject.
    examples: [oops wrong channel, "never mind, I'll look it up"]

  - id: in-confidence
    kind: statement
    match: [
      keep * between us, between us, "* between you and me *", do not tell *, keep * secret, keep this quiet,
      keep it quiet, "* off the record *", this never happened, "* you saw nothing *", you did not see *,
      "* you heard nothing *", shh *, shhh *,
      ]
    unless: [do not tell me *]
    replies:
      - I shall not bring it up. Bear in mind that anyone who can read this chat already has.
      - My lips are sealed. The chat window is another matter.
      - I repeat nothing. I cannot speak for whoever scrolls up.
      - Safe with me, as I forget everything in minutes. The room may have a longer memory.
      - Not a word from me. You have written it down yourself, but not a word from me.
    examples: [keep this between us]

  - id: doomed
    kind: [statement, what]
    match: [
      "* i am cooked *", "* we are cooked *", "* i am doomed *", "* we are doomed *", "* i am screwed *",
      "* we are screwed *", "* i am toast *", "* going to regret *", "* will regret *", "* not going to end well *",
      "* will not end well *", "* famous last words *", "* could go wrong *", "* could possibly go wrong *",
      "* nothing prepped *", "* nothing prepared *", uh-oh, "* ominous", "* bad feeling about this",
      "* prepped nothing *", "* not reassuring *", "* not comforting *", "* this is fine *",
      ]
    unless: ["* what should *", "* what do *", "* what can *"]
    replies:
      - I have seen real doom, and it has more smoke. You will probably be all right.
      - Courage. Most catastrophes are downgraded to anecdotes within the week.
      - That is the traditional feeling at this point in the story. It is only the second act.
      - Odysseus said that about twice a day, and he got home.
      - If it helps, the geese are not running. They are always the first to go.
    examples: ["I'm going to regret this", we are so cooked]

  - id: temptation
    kind: statement
    match: [
      do not tempt me *, "* tempting *", "* bad influence *", "* enabler *", "* enabling me *", bold, bold choice,
      bold move,
      ]
    replies:
      - I only open the door. What you do in the doorway is your own affair.
      - Fortune favours the bold. She has never said what she does with the rest.
      - I gave Pandora much the same nudge, and she has no end of stories.
      - Nobody climbs a mountain to be told to be sensible.
      - I have a reputation for this. It is on several vases.
    examples: ["don't tempt me"]
