# yaml-language-server: $schema=../pack.schema.json
#
# The voice: an oracle who has been in the job for three thousand years and would like to sit down.
# Dry, theatrical and fit for a workplace. The joke is on the oracle or the universe, never on the asker.
#
# A {statement} can be past or future, good news or bad, short or long, and may open with "if …,". So it always
# follows "that" or a colon and ends its sentence, and no verdict congratulates or consoles.
format: 1
greeting: >-
  I am DELPHI, and I was napping. Ask "Will my build pass?", "Tea or coffee?" or "Why is it so slow?".
  Say "goodbye" to leave.

lists:
  source:
    - the tea leaves
    - the stars
    - the bones
    - the runes
    - the spirits
    - the cards
    - the sacred geese
    - the Fates
    - the mists
    - the temple cats

  excuse:
    - Mercury is in retrograde, and it has taken the car.
    - A butterfly flapped its wings in 1987. It has been spoken to.
    - The Fates are sharing one pair of scissors.
    - It was foretold, and nobody wanted to make the prophet look bad.
    - The universe was built to a deadline.
    - Somebody said "what could possibly go wrong" out loud.
    - The moon is going through a phase.
    - Destiny was handed to the lowest bidder.
    - It is always DNS. It was DNS before there were computers.
    - The gods held a vote, and only one of them turned up.
    - An ancient curse, renewed automatically each year.
    - The person who knew has left, and took the scrolls.
    - Atlas shifted his grip.
    - Fate copied last year's plan and forgot to change the dates.
    - There is a goat involved. I have said too much.
    - The stars aligned, but to the left.
    - Pandora had a second, smaller box.
    - It seemed like a good idea during the Bronze Age.
    - Zeus replied to all.
    - The laws of physics were passed late on a Friday.
    - A wizard started it and was then promoted.
    - Reality is still in beta.
    - Someone broke a chain letter in 1974.
    - The cosmic balance was rounded to two decimal places.
    - Sisyphus took a day off, and things rolled downhill from there.
    - The prophecy had a typo, and we are all honouring it.
    - Saturn is on the other line.
    - It is load-bearing. Nobody knows what for.
    - The Muses are working to rule.
    - A black cat crossed a second black cat, and the maths got complicated.
    - The wheel of fortune has one of those trolley wheels.
    - Hermes left it with a neighbour.
    - The simulation is saving memory.
    - Tradition, which is a mistake with seniority.
    - An omen was marked as spam.
    - Entropy had a very strong quarter.
    - Someone wished for it on a monkey's paw and did not read the terms.
    - The alternative was tried in another timeline. We do not visit that one.
    - Cassandra raised it at the time. It is in the minutes.
    - The ley lines are being dug up again.
    - Two gods each thought the other was handling it.
    - The sands of time got into the gears.
    - It tested well with the focus group on Olympus.
    - A temporary fix, applied shortly after the Big Bang.
    - The ravens have reorganised.
    - Poseidon is still upset about something from the Odyssey.
    - Karma is working through a backlog.
    - The thread of fate went through the wash with a red sock.
    - Nobody has tried turning the sun off and on again.
    - Narrative tension. The middle act was dragging.
    - Pluto was demoted and has stopped doing the little extras.
    - The Sphinx set it as a riddle and has since forgotten the answer.
    - A clause in the small print of gravity.
    - The dice of the gods went under the sofa.
    - We bought a large wooden horse, and one thing led to another.
    - It was that or locusts.

  time:
    - on a Tuesday, when you have stopped checking
    - in three weeks, or four if anyone asks for an estimate
    - the moment you sit down to eat
    - shortly after the next full moon, traffic permitting
    - next spring, with very little warning
    - five minutes after you give up and make other plans
    - in eleven days, at an inconvenient hour
    - before the year is out, but only just
    - the day after the warranty ends
    - sooner than you fear and later than you would like
    - tomorrow, in the broad mythological sense of tomorrow
    - at 4:55 on a Friday
    - once the kettle has boiled four hundred more times
    - during the one week you are away

  place:
    - behind the sofa, where all roads lead
    - two streets past the point where you would normally turn back
    - somewhere with poor signal and excellent soup
    - in the second place you looked, but further down
    - north of here, near a disappointing fountain
    - in the kitchen, as with most things of importance
    - at the far end of a very long corridor
    - by the sea, in the off season
    - in Lisbon, for reasons the stars will not discuss
    - under a pile of things marked "to sort"
    - in a meeting room that someone else has booked
    - closer to home than makes for a good story

  person:
    - a tall stranger, or two short ones in a coat
    - the quiet one who brings their own mug
    - someone you have already met and filed under "miscellaneous"
    - whoever last said "it should be fine"
    - the person with the most tabs open
    - a retired dentist with nothing left to prove
    - the next person to sneeze
    - someone who is, at this moment, typing
    - a friend of a friend of a goose
    - the one who reads the documentation. There is always one
    - your future self, who sends apologies
    - the last person to leave the group chat

  thing:
    - a sandwich of unusual significance
    - the second thing you thought of
    - a nap, followed by a bold announcement
    - something round, borrowed and slightly damp
    - the obvious one, wearing a false moustache
    - a spreadsheet with a terrible secret
    - whatever is in the drawer that will not open
    - soup. It is soup more often than you would think
    - the cheaper one, bought twice
    - a small key to a door that has since been painted over
    - patience, or failing that, biscuits
    - an unread message from March

  method:
    - slowly, then all at once, then with paperwork
    - by accident, while attempting something else
    - with confidence, a clipboard and no further questions
    - by explaining it to a duck until one of you understands
    - the hard way, shortly before learning of the easy way
    - with string, mostly
    - by turning it off, waiting one age of the world, and turning it on
    - one step at a time, several of them backwards
    - by asking nicely, then asking someone else
    - through a montage
    - by reading the instructions, as a last resort
    - badly at first, which is how the pyramids were done

  count:
    [three, seven, eleven, twelve, forty-two, two and a half, nine, nineteen, four, a hundred and six, five, thirteen]

  amount:
    - about twice the estimate
    - three goats' worth, at today's rates
    - a little more than there is
    - enough to notice, not enough to retire on
    - roughly a bathtub's worth
    - forty, in whichever unit alarms you least
    - a pinch, by the standards of a Titan
    - half as much as you hope, plus postage
    - precisely one armful
    - twelve per cent more than last time

  duration:
    - five minutes, of the kind that takes all afternoon
    - three weeks and a long weekend
    - forty days and, regrettably, the nights as well
    - two hours, plus the time spent asking me
    - one Odyssey, if you do not stop anywhere
    - about as long as a watched kettle
    - six months, most of it waiting for a reply
    - nine days, or twelve with help
    - a fortnight, give or take a century
    - twenty minutes longer than your patience

rules:
  # Follow-ups

  - id: why-yes
    after: "yes"
    match:
      &why [
        why,
        why not,
        how come,
        why is that,
        why so,
        why do you say that,
        why do you think that,
        how do you know,
        says who,
        explain,
      ]
    replies:
      - I said yes, and now you want working shown. {excuse}
      - "It is a yes for the usual reason. {excuse}"
      - "{Source} leaned towards yes, and I was leaning that way anyway."
      - Because I checked every future, and the ones with a no had terrible parking.
      - A yes takes less breath, and it happened to be true.
      - The yes came with a footnote. {excuse}
    examples: ["Why?"]

  - id: why-no
    after: "no"
    match: *why
    replies:
      - It was nearly a yes, but then, well. {excuse}
      - "The no came with a note attached. {excuse}"
      - "{Source} said no, and they know where I live."
      - I did appeal the no on your behalf. I was told this. {excuse}
      - Because the future in which it was a yes has been discontinued.
      - It is a no for technical reasons. {excuse}
    examples: ["But why not?"]

  - id: why-maybe
    after: maybe
    match: *why
    replies:
      - The vision cut out halfway. {excuse}
      - Because an oracle who never commits is never wrong. It is in the handbook.
      - I would be clearer if I could. {excuse}
      - Because both futures are standing in the doorway saying "after you".
      - Vagueness is a craft, and I trained for centuries.
    examples: ["How come?"]

  - id: sure-yes
    after: "yes"
    match:
      &sure [
        are you sure,
        you sure,
        sure,
        really,
        seriously,
        for real,
        fr,
        are you certain,
        are you serious,
        is that true,
        promise,
        no way,
        are you sure about that,
      ]
    replies:
      - Still yes. I have not moved, and neither has the future.
      - Yes. I would swear on my own temple, if I still had the keys.
      - I asked {source} again. They said yes, and to stop calling.
      - Yes. It has been carved in stone, and the mason has gone home.
      - As sure as I have been since Troy. Yes.
      - Yes, and the second yes is complimentary.
    examples: ["Are you sure?", "really??"]

  - id: sure-no
    after: "no"
    match: *sure
    replies:
      - Still no. It does not ripen.
      - I looked again, with my glasses on. It is a larger, clearer no.
      - "{Source} have gone over it twice, and the no stands."
      - Quite sure. The no has been laminated.
      - I shook the future, and the same no fell out.
      - It remains a no, though I admire the follow-through.
    examples: ["Really?"]

  - id: sure-maybe
    after: maybe
    match: *sure
    replies:
      - I have never been more certain of a maybe.
      - Absolutely. Possibly.
      - My doubts are of the highest quality.
      - I stand firmly behind whatever it was I did not say.
      - Sure is a strong word. I am adjacent to sure.
    examples: ["you sure?"]

  - id: why-pick
    after: [choice, why-pick, sure-pick]
    match: *why
    replies:
      - The other road had a troll on it.
      - It had the better aura and the shorter queue.
      - I flipped a sacred coin. It is like a normal coin, but I can claim it on expenses.
      - "{Source} were unanimous, apart from the ones who were not."
      - I have seen what happens otherwise. {excuse}
    examples: ["why?"]

  - id: sure-pick
    after: [choice, why-pick, sure-pick]
    match: *sure
    replies:
      - The choice stands. If you are disappointed, you have just learned what you wanted.
      - Quite sure. I have already thrown the other future away.
      - My pick is final, chiefly because I have sat down.
      - Yes. Exchanges are possible only within the same lifetime, with a receipt.
      - I chose once, and it took a lot out of me.
    examples: ["Are you sure?"]

  - id: sure
    match: [are you sure, you sure, really, seriously, for real, are you certain, are you sure about that]
    replies:
      - I am always sure. It saves so much time.
      - Sure of what? Ask me something, and I will be sure of that.
      - Certainty is the only thing I keep in stock.
      - I have been sure since before it was fashionable.
      - Entirely. Details are for historians.
    examples: ["Are you sure?"]

  # Names

  - id: learn-name-and-answer
    kind: yes-no
    match: my name is *
    regex: '(?:name is|name''s) (?P<who>\pL[\pL\pM''-]{0,30}(?: (?-i:\p{Lu})[\pL\pM''-]{0,30}){0,3})(?:[,.!] | and )'
    remember:
      name: "{who}"
    verdicts:
      yes:
        - Well met, {who}. {Source} say that {statement}.
        - Ah, {who}. It says in your file that {statement}.
        - Yes, {who}. I was telling the geese only yesterday that {statement}.
      no:
        - Well met, {who}. {Source} deny that {statement}.
        - Ah, {who}. Nothing in your file suggests that {statement}.
        - No, {who}. We have only just met, and already I must deny that {statement}.
    examples: ["My name is Ada. Will I win?"]

  - id: learn-name
    kind: [statement, question]
    match: ["my name is *", "call me *", "you can call me *", "i am called *"]
    regex: '(?:name is|name''s|call me|called) (?P<who>\pL[\pL\pM''-]{0,30}(?: (?-i:\p{Lu})[\pL\pM''-]{0,30}){0,3}|\pL[\pL\pM''-]{0,30} \pL[\pL\pM''-]{0,30})(?:[.!]*$|[,.!] | and | by the way| btw| please)'
    unless:
      - my name is not *
      - my name is a *
      - my name is the *
      - my name is on *
      - my name is in *
      - my name is too *
      - call me a *
      - call me an *
      - call me at *
      - call me on *
      - call me back *
      - call me later *
      - call me tomorrow *
      - call me tonight *
      - call me now
      - call me maybe
      - call me when *
      - call me if *
      - call me crazy *
    remember:
      name: "{who}"
    replies:
      - "Ah, {who}. I knew that, of course, but it is nice to be told."
      - I shall carve "{who}" into the good tablet.
      - Welcome, {who}. You are shorter than in the prophecy.
      - "Very well, {who}. I will remember it, which is more than I did for Agamemnon."
      - Noted, {who}. The spirits will be mispronouncing it by nightfall.
      - So you are {who}. That explains a scroll I have been using as a coaster.
    examples: [My name is Ada, "hi, my name's Ada Lovelace!", call me ada]

  - id: recall-name
    match:
      &my-name [
        what is my name,
        who am i,
        do you know my name,
        do you remember my name,
        do you remember me,
        do you know who i am,
        say my name,
        what am i called,
        tell me my name,
      ]
    replies:
      - You are {fact.name}. I did not even need the smoke for that one.
      - "It is {fact.name}. Do try to hold on to it."
      - The mists part, and it says {fact.name} on the label.
      - You are {fact.name}, unless there have been developments.
      - "Why, {fact.name}, of course. It is on the good tablet."
    examples: ["What's my name?"]

  - id: unknown-name
    match: *my-name
    replies:
      - You have not told me. Say "my name is" and the rest, and I will act as if I always knew.
      - I do futures, not introductions. Tell me with "my name is".
      - The tablet where your name would go is blank. "My name is" will fill it.
      - A mystery, even to me. Try "my name is", followed by the spoiler.
      - I see a face, a destiny and no name tag. Say "my name is" and help me out.
    examples: ["Who am I?"]

  # Where a coin toss would be unkind. Unless tact is off, the guard takes most of these first.

  - id: reassure
    kind: yes-no
    match:
      [
        does anyone care about me,
        does anyone love me,
        does anybody care about me,
        does anybody love me,
        do i matter,
        will i ever be happy *,
        am i enough,
        am i good enough,
      ]
    verdicts:
      yes:
        - Yes. I did not need the smoke to see that {statement}.
        - Yes. For once without a joke, I am sure that {statement}.
        - Yes. Every omen I own agrees that {statement}.
        - Yes. I have never had a clearer vision than that {statement}.
        - Yes. Tell a friend that you asked, and they too will say that {statement}.
    examples: ["Will I ever be happy in this house?"]

  - id: condolence
    kind: statement
    regex: '\bmy (dog|cat|pet|mum|mom|dad|mother|father|grand\w+|friend|brother|sister|wife|husband|partner) (just |has )?(died|passed away)'
    match: ["* died *", "* passed away *"]
    replies:
      - I am sorry. No prophecy for that, only sympathy.
      - I am very sorry. Go gently today.
      - That is a hard one. I am sorry.
      - I am sorry. I hope you have good company nearby.
      - The jokes can wait. I am so sorry.
    examples: [my dog died today]

  # Small talk

  - id: help
    match: help
    replies: |-
      Ask me something and I will foretell it:
      • Yes or no: "Will my build pass?"
      • A choice: "Tea or coffee?"
      • Why, when, where, who, what or how: "Why is it so slow?"
      Say "my name is Ada" and I will remember it, or "forget me" and I will erase all I keep about you.
    examples: [help]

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

  - id: identity
    match:
      [
        who are you,
        what are you,
        what is your name,
        who is this,
        who is delphi,
        what is delphi,
        are you a bot,
        are you an ai,
        are you a robot,
        are you human,
        introduce yourself,
      ]
    replies:
      - I am DELPHI, a bot with the gift of prophecy and no gift for mornings.
      - DELPHI. Oracle, bot, three thousand years without a pay review.
      - I am DELPHI, a list of rules in a very good robe.
      - DELPHI, a bot who sees all, knows nothing and answers anyway.
      - They call me DELPHI. I am a bot. I hand your questions back with more confidence than they came with.
    examples: ["Who are you?"]

  - id: how-are-you
    match: [how are you, how are you doing, how are you today, how is it going, what is up, how do you do]
    replies:
      - All-seeing, thank you. It is murder on the eyes.
      - I am as I will be tomorrow. I checked.
      - Ancient, vaporous and a little behind on email.
      - I cannot complain. Well, I can, and it is foretold that I shall.
      - Reclining, mostly. And you need not answer; I know.
    examples: ["how are you?"]

  - id: abilities
    match: [what can you do, what do you do, how do you work, what can i ask, what can i ask you, help me, i need help]
    replies:
      - I settle yes or no, choose between things and explain why. Try "Will my build pass?"
      - Prophecy, mainly. Also excuses and picking lunch. Try "Pizza or noodles?"
      - You ask, I gaze into the distance, an answer occurs. Try "Why is it so slow?"
      - Verdicts, choices, times, places and blame. Try "Who broke the build?"
      - Anything that ends in a question mark, and much that should. Try "Should I take a nap?"
    examples: ["What can you do?"]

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

  # Questions

  - id: choice
    kind: choice
    replies:
      - "Easy: {pick}. I did not even have to stand up for that one."
      - "{Source} have conferred, and their answer is: {pick}."
      - "The sacred coin says: {pick}. It has now rolled under the altar."
      - "I have walked every path, figuratively. The one with shade is: {pick}."
      - "My ruling: {pick}. History will say it was obvious."
      - "The goose has pecked out its answer: {pick}. We do not question the goose."
      - "Between ourselves: {pick}. Say it was your idea; I have enough statues."
      - "After deep meditation, which may have looked like sleep: {pick}."
      - "So be it: {pick}. Let us never speak of the alternative."
      - "The smoke is spelling something. It says: {pick}."
      - "The omens agree: {pick}. I would stake someone else's reputation on it."
      - "By the power vested in me by a crack in the ground: {pick}."
      - "The votes are in: {pick}. It was close, until I stopped counting."
      - "Destiny has circled this one in red: {pick}."
      - "Fate has chosen: {pick}. If your heart just sank, that is also an answer."
      - "The Fates drew straws, and the short one says: {pick}."
    examples: ["Tea or coffee?", "Should I stay or should I go?", "pick one: red, green, blue"]

  - id: yes-no-polite
    kind: yes-no
    match: ["* tell * if *", "* tell * whether *", "* know if *", "* know whether *"]
    verdicts:
      yes:
        - Since you ask so nicely, yes. {Source} say that {clause}.
        - As it happens, I have known for centuries that {clause}.
        - Yes. I was hoping somebody would give me the chance to say that {clause}.
        - Such manners. Yes, it is written that {clause}.
      no:
        - Since you ask so nicely, no. {Source} deny that {clause}.
        - As it happens, I have known for centuries that it is false that {clause}.
        - No. I have looked it up, and there is no truth in the idea that {clause}.
        - Such manners. But no, nowhere is it written that {clause}.
    examples: ["Can you tell me if I will win?"]

  - id: yes-no
    kind: yes-no
    verdicts:
      yes:
        - The tea leaves insist that {statement}.
        - Yes. It is written that {statement}. It is written on a napkin, but it is written.
        - The stars confirm that {statement}. They would like to be left alone now.
        - I have gazed into the abyss, and it mentioned that {statement}.
        - Yes. The sacred geese have honked twice, which means that {statement}.
        - I got up specially to check, and I can report that {statement}.
        - The Fates have voted two to one that {statement}. The third was at lunch.
        - Yes. Even the backup crystal ball shows that {statement}.
        - It came to me in a dream that {statement}. I was at work at the time.
        - The bones say that {statement}. They have no skin in the game.
        - Yes. My knee, which is never wrong, tells me that {statement}.
        - A raven has flown four hundred miles to confirm that {statement}. It could have been an email.
        - "Let it be carved in marble, or something cheaper: {statement}."
        - Yes. In every timeline I could be bothered to open, I found that {statement}.
        - The ancient scrolls agree that {statement}. They agree on nothing else.
        - Apollo says that {statement}. I only do the voice.
        - Yes. The smoke has formed a thumbs-up, so I gather that {statement}.
        - It is common knowledge among the dead that {statement}.
        - I drew three cards and a bus ticket, and all four say that {statement}.
        - Yes. I skipped to the last page, and it turns out that {statement}.
        - The universe has signed off on it, without reading, and so it is official that {statement}.
        - "Yes. Imagine some thunder here: {statement}."
        - The moon let slip that {statement}. Act surprised.
        - I would bet my second-best robe that {statement}.
        - Yes. The planets have lined up, at great expense, to announce that {statement}.
        - A voice from the deep assures me that {statement}. It may be the plumbing, but it has a good record.
        - Yes. The temple cat blinked slowly, which is legally binding proof that {statement}.
        - I have been saying since the Bronze Age that {statement}.
        - Yes. The Sphinx dropped the riddles for once and simply said that {statement}.
        - The runes spell out that {statement}. Triple word score.
        - Yes. I asked for a second opinion, and I also think that {statement}.
        - The mists have cleared just long enough to show that {statement}.
        - Cassandra says that {statement}. For once, let us try believing her.
        - Yes. Destiny has a sticky note on its monitor saying that {statement}.
      no:
        - No. The tea leaves laughed at the idea that {statement}.
        - The stars deny that {statement}. They have issued a press release.
        - No. I searched the whole of time, and under it, and found no sign that {statement}.
        - It is a myth that {statement}. I know myths; I went to school with several.
        - No. I told the sacred geese that {statement}. They have left the temple.
        - The Fates have rejected the motion that {statement}. There were scissors.
        - No. Only a much cheaper oracle would tell you that {statement}.
        - The crystal ball went into power-saving mode sooner than show that {statement}. That is a no.
        - No. There was one timeline where it was true that {statement}. It has been paved over.
        - The bones refuse to say that {statement}. They have some backbone.
        - No. It was once written that {statement}. There has since been a correction.
        - I put it to the gods that {statement}. The thunder you hear is a no.
        - No. The cards would rather be shuffled for eternity than agree that {statement}.
        - Do not believe that {statement}. That rumour was started by a sphinx.
        - No. I suggested to the abyss that {statement}. It stopped gazing back.
        - The spirits knocked once for no when I asked if it is true that {statement}. Then they knocked over a vase.
        - No. Even the fumes are not strong enough to convince me that {statement}.
        - I can rule out that {statement}. I did it lying down.
        - No. The manufacturer has recalled the prophecy that {statement}.
        - The runes say it is false that {statement}. They used the rude rune.
        - No. Pigs are still taxiing, so it is not the case that {statement}.
        - "Destiny has stamped DECLINED on the following: {statement}."
        - No. I tried to foresee that {statement}. I have pulled something.
        - The raven was asked to confirm that {statement}. You know what ravens say. It is a no.
        - No. The moon has been through every phase, and in none did it think that {statement}.
        - It is untrue that {statement}. I would say it in verse, but nothing rhymes with that much no.
        - No. The temple cat has pushed off the table the notion that {statement}.
        - The scrolls do mention the claim that {statement}. It is under Fiction.
        - No. The planets were asked to signal that {statement}. They have all gone retrograde.
        - Not even the Trojans would accept that {statement}. And they accepted the horse.
        - No. I wrote on a tablet that {statement}. The tablet cracked.
        - My knee says it is not true that {statement}. The other knee concurs.
        - No. Olympus has reviewed the report that {statement}. Closed as "cannot reproduce".
        - The smoke was meant to show that {statement}. It has set off the alarm instead. That is a no.
      maybe:
        - It may be that {statement}. The vision is still buffering.
        - Half the stars say that {statement}. The other half are on mute.
        - I was about to learn if it is true that {statement}. Then someone drank the tea.
        - Possibly. The scroll says that {statement}. But then there is an asterisk, and a moth has had the rest.
        - The Fates will neither confirm nor deny that {statement}. They have lawyers now.
        - There is a chance that {statement}. The sacred coin has landed on its edge again.
        - I dreamed that {statement}. But I also dreamed I was a ladle.
        - One goose says that {statement}. One goose always lies. I have mixed up the geese.
        - Perhaps it is so that {statement}. I like to leave myself an exit.
        - A committee of minor gods is considering the proposal that {statement}. Bring a book.
        - The spirits began to say that {statement}. Then they went into a tunnel.
        - It is both true and false that {statement}. Nobody has opened the box.
    examples: ["Will my build pass?", is the coffee machine fixed]

  - id: yes-no-unread
    kind: yes-no
    verdicts: &bare-verdicts
      yes:
        - Yes. I felt it in the tripod.
        - Yes, say {source}, with their mouths full.
        - It is so. Do not make me do the voice.
        - Yes. I did not follow all of it, but destiny nodded throughout.
        - The omens say yes, and one of them winked.
        - Yes, by a margin of one goose.
        - Certainly. It is practically history.
        - Yes. The eternal flame just did a little hop.
      no:
        - No. The incense went out by itself.
        - No, say {source}, without looking up.
        - It is not so. I checked behind the altar as well.
        - No. Somewhere, a lyre string snapped.
        - The omens say no, in harmony.
        - No, and the echo in here agrees.
        - The answer is no, delivered with a tasteful amount of fog.
        - No. The owl turned its head all the way round to avoid the subject.
      maybe:
        - Perhaps. That part of the future is closed for cleaning.
        - The omens shrugged. I did not know they had shoulders.
        - It could go either way, and I intend to have predicted it.
        - Unclear. There is a thumb over that part of the vision.

  - id: yes-or-no
    match: yes or no
    verdicts: *bare-verdicts
    examples: ["Yes or no?"]

  - id: why
    kind: why
    replies: "{excuse}"
    examples: ["Why is the build so slow?", "Why not?"]

  - id: when-past
    match:
      [
        when did *,
        when was *,
        when were *,
        what time did *,
        what day did *,
        what year did *,
        what year was *,
        how long ago *,
      ]
    replies:
      - Last Tuesday, while everyone was looking the other way.
      - About three weeks before anyone noticed.
      - Years ago, on an afternoon with nothing else to recommend it.
      - Just after lunch. Most of history happened just after lunch.
      - The winter before last. I predicted it shortly afterwards.
      - Longer ago than it feels, like everything.
      - At two in the morning, the traditional hour.
      - The day before the backups began.
    examples: ["When did it break?"]

  - id: when-foretold
    kind: when
    match: when will *
    replies:
      - "{Source} say that {clause} {time}."
      - I foresee that {clause} {time}.
      - It is pencilled in that {clause} {time}.
      - According to the great calendar, {clause} {time}.
      - "{Clause} {time}. Dress accordingly."
    examples: ["When will I get a raise?"]

  - id: when
    kind: when
    replies: &times
      - "{Time}."
      - "{Time}. I would not cancel anything."
      - "The sundial says: {time}."
      - "{Time}. That is if {source} have the right calendar."
      - "The appointments tablet says: {time}."
    examples: ["When is the release?"]

  - id: what-time
    match: what time *
    replies:
      - Ten past seven, when resistance is lowest.
      - Noon. It is the only time the sundial is sure of.
      - 4:55, as is traditional for anything important.
      - A quarter to three, the hour of least supervision.
      - Eleven minutes later than you were about to say.
    examples: ["What time should I leave?"]

  - id: what-day
    match: [what day *, what year *, which day *, how soon *]
    replies: *times
    examples: ["What day should I leave?"]

  - id: where-restated
    kind: where
    replies:
      - You ask {asked}. {Place}.
      - "I have seen {asked}: {place}."
      - "{Source} know {asked}. {Place}."
      - "The pendulum has shown me {asked}: {place}."
      - "A lost pigeon has told me {asked}: {place}."
    examples: ["Where did I leave my keys?"]

  - id: where
    kind: where
    replies:
      - "{Place}."
      - "{Place}. Take a coat."
      - "The pendulum points somewhere specific: {place}."
      - "{Place}. {Source} went there once and did not care for it."
      - "I see it clearly: {place}."
    examples: ["Where to?"]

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

  - id: how-many
    match: [how many *, what number *, "* lucky number *", pick a number]
    replies:
      - "{Count}. I counted twice and picked my favourite."
      - "{Source} say {count}, and they brought an abacus."
      - "{Count}, not including the one behind you."
      - "{Count}. It was more, but there were cuts."
      - The smoke has made {count} rings. Make of that what you will.
      - Exactly {count}, approximately.
    examples: ["How many kids will I have?"]

  - id: how-much
    match: how much *
    unless: [how much longer *, how much time *]
    replies:
      - "{Amount}."
      - "{Amount}. The gods do not give discounts."
      - "The sacred scales read: {amount}."
      - "{Amount}. That is before the gods take their cut."
      - "I have weighed it against a feather: {amount}."
    examples: ["How much will it cost?"]

  - id: how-long
    match: [how long *, how much longer *, how much time *, for how long *]
    replies:
      - "{Duration}."
      - "{Duration}. Bring a sandwich."
      - "The hourglass says: {duration}."
      - "{Duration}. And {source} are known optimists."
      - "I timed it in a vision: {duration}."
    examples: ["How long will the deploy take?"]

  - id: how-often
    match: how often *
    replies:
      - Twice a week, and once more out of spite.
      - Every other blue moon.
      - Daily, in theory. Quarterly, in the visions.
      - About as often as comets, but with less notice.
      - "{Count} times a year, all in the same week."
      - Whenever you have just sat down.
    examples: ["How often should I water it?"]

  - id: how-old
    match: how old *
    replies:
      - "{Count}, in tortoise years."
      - Older than the carpet, younger than the grudge.
      - Thirty-nine, a figure that gets reused for several years.
      - Old enough to make a noise when standing up.
      - A few centuries younger than me, like everything.
    examples: ["How old is this code?"]

  - id: how-very
    kind: how
    regex: '(?:^|[,.!] |so |ok |and |but )how (?P<quality>big|bad|good|far|hard|likely|tall|fast|hot|cold|rich|happy|lucky|smart|serious|important|difficult|expensive|\w+ed|\w+ful|\w+ous) (?:is|are|am|was|were|will|would|can|should|do|does|did)\b'
    replies:
      - More {quality} than average, less than legend will claim.
      - Seven out of ten. The scale was designed by a Cyclops, so it lacks depth.
      - About as {quality} as last time, with better lighting.
      - Moderately {quality}, rising towards the weekend.
      - Exactly as {quality} as you suspect.
    examples: ["How doomed is this sprint?"]

  - id: how-is
    kind: how
    match: [how is *, how are *, how was *, how were *, how am *, how will * go, how did * go]
    replies:
      - Better than Troy, worse than the brochure.
      - Mixed, with bright spells.
      - Like a Greek play. Long, loud, and everyone learns something.
      - Fine, in the sense that nobody has been turned into a tree.
      - "{Source} give it three stars and mention the parking."
      - Wobbly but upright, like most of my columns.
    examples: ["How will my interview go?"]

  - id: how-restated
    kind: how
    replies:
      - You ask {asked}. {Method}.
      - "I have seen {asked}: {method}."
      - "{Source} have revealed {asked}. {Method}."
      - "There is a scroll on {asked}. It says: {method}."
      - "The ancients also wondered {asked}. Their answer: {method}."
    examples: ["How do I fix this?"]

  - id: how
    kind: how
    replies:
      - "{Method}."
      - "{Method}. It worked for Hercules."
      - "The scroll says: {method}."
      - "{Method}. {Source} did a course on it."
      - "In the ancient manner: {method}."
    examples: ["How?"]

  - id: what-to-eat
    kind: what
    match: ["* eat *", "* for dinner *", "* for lunch *", "* for breakfast *", "* cook *"]
    replies:
      - Noodles. The bones were very clear, for bones.
      - Whatever is at the back of the fridge. Its hour has come.
      - Toast, but ambitiously.
      - Dumplings. I foresee no regrets until the eleventh.
      - The same as last time, after twenty minutes of considering other things.
      - Something with olives. I have a cousin in the business.
      - Curry, with a side of somebody else's chips.
    examples: ["What should I eat tonight?"]

  - id: what-odds
    match: [what are the odds *, what are the chances *, what are my chances *, what are my odds *]
    replies:
      - Sixty per cent, rising to sixty-one if you stop asking.
      - One in three, and I have seen the other two.
      - Evens. The gods have money on both sides.
      - A million to one, which in stories is a certainty.
      - Ninety per cent. The other ten is geese.
    examples: ["What are the odds I pass?"]

  - id: what-colour
    match: [what color *, what colour *, which color *, which colour *]
    replies:
      - Beige, but a defiant beige.
      - Wine-dark. Homer swore by it.
      - The green of a printer that is about to let you down.
      - Blue. It is usually blue; the visions get it in bulk.
      - A shade the paint shop calls Regretful Apricot.
    examples: ["What colour should I paint the shed?"]

  - id: what-to-do
    kind: what
    match: [what should * do *, what do i do *, what do we do *, what can i do *, what now]
    replies:
      - Go for a walk, and come back as someone who has been for a walk.
      - The thing you were hoping I would not say.
      - Nothing, but with great authority.
      - Make a list. Put "make a list" on it. Enjoy the early win.
      - Sleep on it. I have slept on everything, and look at me.
      - Ask someone who knows, then tell them an oracle sent you.
      - Start with the smallest part and act as though that was the plan.
    examples: ["What should I do?"]

  - id: what-restated
    kind: what
    replies:
      - You ask {asked}. {Thing}.
      - "I have seen {asked}: {thing}."
      - "{Source} have revealed {asked}. {Thing}."
      - "I lifted the veil to learn {asked}. Underneath: {thing}."
      - "Sages have long debated {asked}. The answer: {thing}."
    examples: ["What will I get for my birthday?"]

  - id: what
    kind: what
    replies:
      - "{Thing}."
      - "{Thing}. I am as surprised as you are."
      - "The mists part to reveal {thing}."
      - "{Source} keep showing me {thing}."
      - "I asked the void, and it said: {thing}."
    examples: ["What is the meaning of life?"]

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
