# yaml-language-server: $schema=../../pack.schema.json
# Things that it hands over when asked. "Can you …?" is a request, so these come before the verdicts.
# A question must be worded as a request. A statement need only name the thing, which a "-hinted" rule looks for.
format: 2
part: true
role: banter

lists:
  # The major arcana, in order.
  tarot-card:
    - The Fool. A fresh start awaits, just past the edge of that cliff. Listen to the dog.
    - The Magician. You already have every tool you need. They are under the other things on your desk.
    - The High Priestess. You know the answer, and have come here to avoid it. She and I trained together.
    - The Empress. Abundance is on its way. Clear some room in the freezer.
    - The Emperor. Order will prevail, in the form of a spreadsheet with locked cells.
    - The Hierophant. Do it the traditional way. There is a form, and he has it.
    - The Lovers. A choice of the heart is near. It may only be about lunch, but commit.
    - The Chariot. Victory, if you can get both sphinxes to face the same way.
    - Strength. Gentleness will close the lion's mouth. Try it first on a colleague.
    - The Hermit. Wisdom lies in solitude. Decline the invitation and take a lamp.
    - The Wheel of Fortune. Your luck is turning. Keep your arms inside until it stops.
    - Justice. Everyone will get what they deserve, once the receipts are in.
    - The Hanged Man. Nothing will move for a while. Enjoy the unusual view.
    - Death. Do sit down; it only means change. Something stale is ending, possibly a subscription.
    - Temperance. Mix things in moderation. She has been pouring that same drink for six hundred years.
    - The Devil. You are bound by a chain that you could lift off at any time. It has a snooze button.
    - The Tower. Something built in a hurry is coming down. Save your work and admire the light.
    - The Star. Hope returns, and for once it has brought supporting documents.
    - The Moon. Things are not as they seem. Nobody has ever explained the lobster.
    - The Sun. Joy, success and warmth. I have checked the back for conditions, and there are none.
    - Judgement. A great calling sounds. You are on mute.
    - The World. A long labour is complete. Take a bow before someone mentions phase two.

  horoscope-line:
    - Mars is in your second house and has not said how long it is staying. Expect good news {time}.
    - The moon favours bold moves today, and small ones if you are tired. Your lucky number is {count}.
    - Venus is rising, slowly, with a hand on the banister. Be kind to {person}.
    - Jupiter smiles on your finances, as one might at a child's drawing. Better days begin {time}.
    - Saturn urges patience, having taken twenty-nine years to go round once. Your luck is {place}.
    - Mercury is going forwards for a change, so send the message. Your lucky number is {count}.
    - Your stars are aligned, apart from one that is doing its best. Watch for {person}.
    - The planets have nothing against you today. They have been looking, too.
    - A good day for new beginnings, or for finishing any of the previous forty.
    - Neptune brings confusion, but leaves it with a neighbour. Your lucky number is {count}.
    - Trust your instincts today, except the one at around three o'clock.
    - An old friend will resurface. So will a tab that you meant to read.
    - The sun is in your corner, shouting advice. Look for luck {place}.
    - You will feel a strong urge to reorganise something. Lie down until it passes.
    - Pluto has great plans for you, but no longer has the authority.
    - Someone is thinking of you fondly. It is {person}.
    - Today favours saying no. Practise on something small, such as a salad.
    - Money is on its way to you. It is only changing trains, but do wave.
    - The heavens advise against replying to all. They speak from experience.
    - You are entering a period of great clarity. It lasts about a minute, so have a pen ready.

rules:
  - id: coin
    match: [
      "* flip * coin *", "* toss * coin *", "* throw a coin *", "* spin a coin *", "* coin * flip *", "* coin * toss *",
      "* coinflip *", "* cointoss *", "* flipping a coin *", "* coin * flipped *", "* heads or tails *",
      "* tails or heads *", "* flip * quarter *", "* flip * penny *", "* flip * dime *", "* flip * nickel *",
      "* flip for it", "* toss for it", "* i call heads *", "* i call tails *", coin, flip,
      ]
    # Openings that make it a question about the thing, and no request for it.
    unless: &about-it [
      should *, is *, am *, was *, does *, did *, why *, when *, will i *, will we *, will he *, will she *,
      will they *, will it *, will my *, will our *, will the *, will this *, do i *, "* you think *", "* do not *",
      stop *, will * the *, will * my *, thanks *, thank you *,
      ]
    replies: &coin
      - "{Draw.coin}. It is a very old coin, so I had to squint."
      - "{Draw.coin}. I foresaw it, but the coin enjoys the exercise."
      - "{Draw.coin}, after a long roll across the temple floor."
      - "{Draw.coin}. A goose has the coin now."
      - "{Draw.coin}. The emperor on it is as surprised as you."
      - "{Draw.coin}. It considered landing on its edge, and I gave it a look."
      - "{Draw.coin}. That was the temple's entire budget, so I shall want it back."
    examples: [flip a coin, "Heads or tails?", "could you toss a coin for us?"]

  - id: coin-hinted
    kind: [statement, question]
    match: [
      "* a coin *", "* the coin *", "* coin decide *", "* toss * quarter *", "* toss * penny *", "* heads * tails *",
      ]
    unless: &told-of-it [
      "* do not *", "* no more *", stop *, that *, it *, this *, my *, he *, she *, they *, you are *, i told *,
      i got *, i found *, i lost *, i hate *, thanks *, thank you *, "* was *", bad *, nice *, good *, great *,
      terrible *,
      ]
    replies: *coin
    examples: [leave it to a coin]

  - id: joke
    match: [
      joke, jokes, a joke, dad joke, joke time, tell * joke *, tell * jokes *, "* me a joke *", "* me a * joke *",
      "* me * jokes *", "* us a joke *", "* another joke *", "* one more joke *", "* you * a joke *",
      "* you * a * joke *", "* you * jokes *", "* any * jokes *", "* some * jokes *", "* hear * joke *",
      "* hear * jokes *", "* share * joke *", "* your * joke", "* need * joke *", "* want * joke *", "* like a joke *",
      "* joke about *", "* jokes about *", "* joke do you *", "* a good joke", "* a funny joke", "* make a joke *",
      "* crack a joke *", "* tell me * joke *", "* something funny *", "* anything funny *", "* make me laugh *",
      "* make us laugh *", "* make me smile *", "* need a * laugh *", "* use a * laugh *", "* me a * pun *",
      "* any puns *", "* amuse me", "* entertain me", be funny, "* got * jokes *", "* got a joke *",
      "* how about a joke *", "* i have a joke", "* i get a joke", "* you * puns *", "* you * a pun *",
      "* your funniest *", "* funniest thing *", "* got * puns *", "* crack me up", "* knock knock joke *",
      "* any good ones", "* you * one-liner *", do a knock knock *,
      ]
    unless: [
      should *, is *, am *, was *, does *, did *, why *, when *, will i *, will we *, will he *, will she *,
      will they *, will it *, will my *, will our *, will the *, will this *, do i *, "* you think *", "* do not *",
      stop *, will * the *, will * my *, thanks for *, you are *, are you *, that *, it *, "* my joke *",
      "* my jokes *", you make me *, you crack me up, i told *, i made *,
      ]
    replies: &joke
      - An oracle walks into a bar. She had seen it coming, but it was a very low bar.
      - A Roman walks into a bar, holds up two fingers and says, "Five beers, please."
      - A Greek takes torn trousers to a tailor. "Euripides?" says the tailor. "Eumenides?" says the Greek. It killed in 400 BC.
      - The clairvoyants' conference has been cancelled, owing to unforeseen circumstances.
      - Sisyphus has had his annual review. They like his consistency, but want to see more follow-through.
      - How many oracles does it take to change a lamp? One, and she told you last week it was going.
      - I once dated a Cyclops. We never saw eye to eyes.
      - Medusa has gone into management. She gets very little pushback in face-to-face meetings.
      - Zeno walks halfway into a bar. I can go on.
      - Why did the chicken cross the road? It was foretold, and the chicken, in trying to avoid the road, brought it about.
      - Narcissus has started therapy. He says it has given him a lot to reflect on.
      - The Trojans have reviewed the incident and agreed on an action. It is to accept smaller horses.
      - Two oracles meet in the street. One says, "You are fine. How am I?"
      - Icarus asked for feedback on his launch. It was felt that he had peaked early.
      - The Hydra has been told to reduce headcount. It is going very badly.
      - I tried to return a crystal ball. The shop said I should have known.
      - Midas has a new cookbook out. Everything is done until golden.
      - The past, the present and the future walk into a bar. It was tense.
      - Atlas asked for a day off. They said of course, as long as he found cover.
      - Orpheus has one regret, looking back.
      - Charon has put up the fare across the Styx. He blames the cost of living.
      - The Minotaur works from home. He has been trying to get to the office for years.
      - Knock, knock. I know.
      - Achilles has gone into shoe design. He refuses to do heels.
    examples: [Tell me a joke, "do you know any jokes?"]

  - id: joke-hinted
    kind: [statement, question]
    match: [
      "* joke *", "* jokes *", "* pun *", "* puns *", "* one-liner *", "* one liner *", "* a laugh *", "* a chuckle *",
      "* a giggle *", "* funny one *", "* me laugh *", "* comedy *", "* humor me", "* humour me",
      ]
    unless: *told-of-it
    replies: *joke
    examples: [time for a pun]

  - id: advice
    match: [
      "* (give|got|have|offer) * (pointers|tips)",
      advice, advise me, "* me * advice *", "* us * advice *", "* some advice *", "* any advice *", "* need * advice *",
      "* want * advice *", "* your * advice *", "* you * advice *", life advice, "* piece of advice *",
      "* some wisdom *", "* your wisdom *", "* of wisdom *", "* me wisdom", "* something wise *",
      "* something profound *", "* something deep", "* any tips *", give me * tip *, give me * tips *,
      "* me a proverb *", guide me, enlighten me, "* got * advice *", "* i get * advice *", "* i have some advice *",
      "* you * wisdom *", "* any * wisdom *", "* any guidance *", "* you * guidance *", "* you advise me",
      what advice *, "* your * tip", recommend something, recommend me something, any suggestions, "* offer * advice *",
      "* have * advice *", "* offer * wisdom *", "* share * wisdom *", "* impart *", "* words to live by *",
      "* a life tip *", "* any pointers *", "* any recommendations", what do you advise *, what would you advise *,
      what do you recommend, what do you suggest, how should i live *, "* help me out", "* steer me *",
      "* point me in *",
      ]
    unless: *about-it
    replies: &advice
      - Never accept a large horse that you did not order.
      - Write the angry message, then have lunch, then do not send it.
      - If a thing takes two minutes, do it now. If it takes ten years, check that you are not Odysseus.
      - Know thyself. Failing that, know where thy keys are.
      - Make a backup. I speak as a friend of the Library of Alexandria.
      - When entering a labyrinth, take string. This includes most projects.
      - Double the estimate, and look grave while you say it.
      - Drink some water. Half of all dooms turn out to be thirst.
      - Decide nothing after midnight. The gods do, and look at the platypus.
      - Ask the obvious question. Four other people in the room are praying that you will.
      - Fly neither too high nor too low, and read the reviews of the wax.
      - Leave the party while you are still enjoying it. Rome did not.
      - Be kind to whoever keeps the calendar. That is where the real power is.
      - Nothing in excess. That includes moderation, on birthdays.
      - If the boulder keeps rolling back, ask who wanted it up there.
      - Begin badly. It is the only way anything has ever begun.
      - Say no early, while it is still a small word.
      - Never argue with a goose. You may be right, but it has all day.
      - Buy the good shoes. Achilles economised.
      - Thank people while they are still in the room. Statues are expensive, and they miss the point.
      - Label the box. Pandora's just said "misc".
      - Go outside. It is where most of the omens are.
    examples: [Give me advice, "any words of wisdom?"]

  # "Any advice?" is read as "is there any advice?", which the rule above leaves to the verdicts.
  - id: advice-wanted
    match: [any * advice *, any tips for *, any tips, any suggestions, any pointers *, any * of wisdom *]
    replies: *advice
    examples: ["any advice?"]

  - id: advice-hinted
    kind: [statement, question]
    match: [
      "* advice *", "* advise *", "* wisdom *", "* guidance *", "* counsel *", "* tips *", "* a tip *",
      "* life lesson *", "* wise words *", "* pointers *", "* life hack *", "* life tip *", "* pro tip *",
      "* some direction *", "* a pointer *", "* a suggestion *", "* proverb *", "* guide me *", "* mentor me *",
      "* wise",
      ]
    unless: *told-of-it
    replies: *advice
    examples: [some guidance would be welcome]

  - id: learn-sign
    kind: [statement, question]
    match: ["i am *", "my [star|zodiac|sun] sign is *"]
    regex: '(?:m|m an?|sign is) (?P<sign>aries|taurus|gemini|cancer|leo|virgo|libra|scorpio|sagittarius|capricorn|aquarius|pisces)(?: btw| by the way)?[.!]*$'
    unless: i am leo
    remember:
      star-sign: "{sign}"
    replies:
      - "{Sign}. I thought so, as soon as you said it. Ask for your horoscope whenever you like."
      - "{Sign}, noted. That explains nothing, but I shall say it explains a lot. Your horoscope is ready when you are."
    examples: ["I'm a Leo", my star sign is virgo]

  - id: horoscope-of-a-sign
    match: ["* horoscope *", "* horoscopes *", "what do the stars say *"]
    regex: '\b(?P<sign>aries|taurus|gemini|cancer|leo|virgo|libra|scorpio|sagittarius|capricorn|aquarius|pisces)(?:''?s)?\b'
    unless: *about-it
    daily: "*"
    replies: "{Sign}: {horoscope-line}"
    examples: [horoscope for Libra, gemini horoscope]

  - id: horoscope-of-own-sign
    match: &horoscope [
      horoscope *, "* my * horoscope *", "* a horoscope *", "* the horoscope *", "* horoscope for *", "* is horoscope",
      "* you * horoscopes *", what do the stars say, what do the stars say today, what do the stars * me *,
      read my stars, "(today's|todays|daily) horoscope *",
      ]
    unless: *about-it
    daily: "*"
    replies: "{Fact.star-sign}: {horoscope-line}"

  - id: horoscope
    match: *horoscope
    unless: *about-it
    daily: "*"
    replies: "{horoscope-line}"
    examples: ["What's my horoscope?"]

  - id: fortune
    match: [
      "[my] fortune [today|for today|of the day|please]", "[what is] [my] (today's|todays|daily) fortune",
      fortune, my fortune, "* tell * my fortune *", "* read * my fortune *", "* me my fortune *", what is my fortune *,
      "* me a fortune", "* a fortune cookie", fortune cookie, "* you * tell fortunes", "* predict my future *",
      "* tell * my future", "* read my future *", "* see my future", "* see in my future", what is my future,
      what is in my future, what * future hold *, what * in store for me *, what is my destiny, what is my fate,
      "* tell me the future", predict the future, predict something, "* a prophecy", prophesy, "* make a prediction",
      "* me a prediction", "* read my palm *", "* me a reading", what do you foresee *, what awaits me *,
      what will happen to me *, what will happen today, what will happen tomorrow, "* you see for me *",
      "* my future holds *", "* my future look *", "* lies ahead *", "* i get * fortune", "* you * my fortune *",
      what * fate * for me *, what * crystal ball *, what * tea leaves say *, "* any predictions *",
      "* what * future * for me *", "* what is coming * me *", "* what is coming my way *", "* what is ahead *",
      "* what is next for me *", "* what * tomorrow bring *", "* what * tomorrow hold *", "* what * today hold *",
      "* look into * future *", "* peek * future *", "* glimpse * future *", "* you predict for me *",
      "* you * a prediction *", can i have a reading, could i have a reading, can i get a reading, what fate awaits *,
      fortune cookie me, read me, go on read me,
      ]
    unless: *about-it
    daily: &today ["* (today|today's|todays|daily) *", "* (of|for) the day *"]
    replies: &fortune
      - You will meet {person}. This will happen {time}.
      - Something you have lost is {place}. So is something you were avoiding.
      - A great opportunity will arrive {time}. It will be disguised as admin.
      - You will succeed {method}. Historians will tidy this up.
      - Beware of {person}. They mean well, which is the danger.
      - Your future holds {thing}. I would not ask for a second reading.
      - You will be proved right {time}. There will be one witness.
      - A journey lies ahead. It ends {place}.
      - A meeting you dread will be cancelled. Remember me in that hour.
      - You will win an argument in the shower, four days after it ended.
      - A door will open for you. It will be the one marked "pull".
      - You will soon be asked for your opinion. They will be hoping for theirs.
      - Something you have been putting off will take four minutes.
      - A stranger will wave, and it will really be at you.
      - You will pick the faster queue. Tell no one; they will want to follow you.
      - A cable that you have kept for nine years is about to have its moment.
      - You will remember why you walked into that room. It will be {time}.
      - Your leftovers will be exactly where you left them. Few are so blessed.
      - You will be described as "a safe pair of hands". Hide.
      - You will find money in a coat. It will be your money, but enjoy it.
    examples: [Tell me my fortune, "can you read my palm?"]

  - id: fortune-hinted
    kind: [statement, question]
    match: [
      "* fortune", "* my fortune *", "* my future *", "* the future holds *", "* my fate *", "* my destiny *",
      "* fate has *", "* in store *", "* lies ahead *", "* prophecy *", "* prediction", predict my *, foretell *,
      "* crystal ball *", "* tea leaves *", "* my palm *",
      ]
    unless: *told-of-it
    daily: *today
    replies: *fortune
    examples: [gaze into the crystal ball]

  # The asker names the places.
  - id: tarot-of-five
    match: &tarot-words ["* tarot *", "* (card|cards) (spread|reading) *"]
    regex: '(?:tarot|spread|cards|reading)(?::| for| on) (?P<first>[\pL'' ]{2,24}?), (?P<second>[\pL'' ]{2,24}?), (?P<third>[\pL'' ]{2,24}?), (?P<fourth>[\pL'' ]{2,24}?)(?:,? and|,) (?P<fifth>[\pL'' ]{2,24}?)[.?!]*$'
    replies: |-
      **{First}:** {tarot-card}
      **{Second}:** {tarot-card}
      **{Third}:** {tarot-card}
      **{Fourth}:** {tarot-card}
      **{Fifth}:** {tarot-card}
    examples: ["tarot: love, work, money, home, travel"]

  - id: tarot-of-four
    match: *tarot-words
    regex: '(?:tarot|spread|cards|reading)(?::| for| on) (?P<first>[\pL'' ]{2,24}?), (?P<second>[\pL'' ]{2,24}?), (?P<third>[\pL'' ]{2,24}?)(?:,? and|,) (?P<fourth>[\pL'' ]{2,24}?)[.?!]*$'
    replies: |-
      **{First}:** {tarot-card}
      **{Second}:** {tarot-card}
      **{Third}:** {tarot-card}
      **{Fourth}:** {tarot-card}
    examples: ["tarot: love, work, money, home"]

  - id: tarot-of-three
    match: *tarot-words
    regex: '(?:tarot|spread|cards|reading)(?::| for| on) (?P<first>[\pL'' ]{2,24}?), (?P<second>[\pL'' ]{2,24}?)(?:,? and|,) (?P<third>[\pL'' ]{2,24}?)[.?!]*$'
    replies: |-
      **{First}:** {tarot-card}
      **{Second}:** {tarot-card}
      **{Third}:** {tarot-card}
    examples: ["tarot: love, work, money"]

  - id: tarot-celtic-cross
    match: ["* celtic cross (spread|reading|tarot) *", "* tarot * celtic cross *", "[do|draw|give me] [a|the] celtic cross"]
    unless: *about-it
    replies: |-
      **The present:** {tarot-card}
      **The challenge:** {tarot-card}
      **The root:** {tarot-card}
      **The past:** {tarot-card}
      **The aim:** {tarot-card}
      **The near future:** {tarot-card}
      **You:** {tarot-card}
      **Those around you:** {tarot-card}
      **Hopes and fears:** {tarot-card}
      **The outcome:** {tarot-card}
    examples: [do a celtic cross]

  - id: tarot-five-cards
    match: ["* (5|five) [card|cards] (tarot|spread) *", "* tarot * (5|five) (card|cards) *"]
    unless: *about-it
    replies: |-
      **Past:** {tarot-card}
      **Present:** {tarot-card}
      **Hidden:** {tarot-card}
      **Advice:** {tarot-card}
      **Outcome:** {tarot-card}
    examples: [five card tarot spread]

  - id: tarot-spread
    match:
      - "* tarot * spread *"
      - "* (3|three) [card|cards] (tarot|spread) *"
      - "* tarot * (3|three) (card|cards) *"
      - "* (tarot|cards|spread|reading) * past present [and] future *"
      - "* past present [and] future * (tarot|spread|reading) *"
    unless: *about-it
    replies: |-
      **Past:** {tarot-card}
      **Present:** {tarot-card}
      **Future:** {tarot-card}
    examples: [give me a tarot spread, three card tarot reading]

  - id: tarot
    match: [
      tarot *, "* a tarot *", "* my tarot *", "* me * tarot *", "* you * tarot *", "* another tarot *",
      "* tarot reading *", "* draw a card *", "* draw me a card *", "* pull a card *", "* pull me a card *",
      "* draw another card", pick a card, deal me a card, "* read my cards *", what do the cards say,
      "* card of the day", "* tarot card *", "* tarot cards *", what * cards * me *, what card *, which card did i *,
      what is my card *,
      ]
    unless: *about-it
    daily: *today
    replies: &tarot
      - You draw {tarot-card}
      - I shuffle, drop several, and turn over {tarot-card}
      - The deck offers {tarot-card}
      - From under a temple cat I retrieve {tarot-card}
      - Your card is {tarot-card}
    examples: [Draw a tarot card]

  - id: tarot-hinted
    kind: [statement, question]
    match: [
      "* tarot *", "* arcana *", "* card spread *", "* card reading *", "* card pull *", "* the deck *",
      "* the cards *", draw * card *, draw * cards *, pull * card *, pull * cards *, deal * card *, deal * cards *,
      flip * card *, turn * card *,
      ]
    unless: *told-of-it
    replies: *tarot
    examples: [shuffle the tarot deck]

  - id: fact
    match: [
      fact, fun fact, random fact, trivia, "* me a * fact *", "* us a * fact *", "* me * facts *", "* a fun fact *",
      "* any * facts *", "* fun facts *", "* another * fact", "* interesting fact *", "* fact about *",
      "* some trivia *", "* me something interesting *", "* me something cool *", "* me something new",
      "* me something random", tell me something, teach me something, say something, say something interesting,
      surprise me, tell me something i do not know, "* any trivia *", "* you * trivia *", "* you * a fact *",
      "* you * facts *", "* anything interesting", "* you teach me something *", what is a * fact *, "* got * fact *",
      "* got * facts *", "* share * fact *", "* something * did not know *", "* something * do not know *",
      "* something fascinating *", "* tidbit *", "* fact you know", fact of the day, "* useless knowledge",
      ]
    unless: [should *, is *, was *, will *, did *, does *]
    replies: &fact
      - The Greeks held Delphi to be the centre of the world, and marked it with a stone navel. I have never got over it.
      - Croesus was told that if he went to war he would destroy a great empire. It was his own. No refund was given.
      - '"Know thyself" was carved at the temple at Delphi. It was an early attempt to cut the queue.'
      - The oracle at Delphi is said to have worked one day a month and taken the winter off. I was not offered those terms.
      - Delphi shares its root with the Greek for dolphin. Apollo arrived disguised as one, and we were all too polite to ask.
      - Before a consultation at Delphi, a goat was sprinkled with water to see if it shivered. It is still the best health check I know.
      - Sacred geese are said to have saved Rome by honking at some Gauls. Mine have been living off it ever since.
      - Plutarch was a priest at Delphi, and wrote a whole essay on why there was a letter E on the temple. He was not sure.
      - Zeus found the middle of the world by releasing two eagles and seeing where they met. It was not peer reviewed.
      - Cities could be granted the right to jump the queue at Delphi. We invented the premium tier.
    examples: [Tell me a fun fact]

  - id: fact-hinted
    kind: [statement, question]
    match: [
      "* a fact *", "* fun fact *", "* random fact *", "* cool fact *", "* weird fact *", fact *, "* facts *",
      "* trivia *", "* factoid *", "* learn something *", "* something interesting *", educate me, blow my mind *,
      ]
    unless: *told-of-it
    replies: *fact
    examples: [trivia time]

  - id: excuse
    match: [
      excuse, "* me an excuse *", "* me a * excuse *", "* need an excuse *", "* need a * excuse *",
      "* you * an excuse *", "* a good excuse *", "* any * excuses *", "* another excuse *", "* make * an excuse *",
      what is my excuse *, what excuse *, excuse for *,
      ]
    unless: *about-it
    replies:
      - "Tell them this. {excuse}"
      - "From my private stock: {excuse}"
      - "Say it gravely, and leave the room. {excuse}"
      - "This one has only been used twice. {excuse}"
      - "It worked on Agamemnon. {excuse}"
    examples: [I need an excuse for being late]

  - id: compliment
    match: [
      compliment, "* compliment me *", "* me a * compliment *", "* need a compliment", "* a compliment", "* flatter me",
      "* praise me", "* say something nice *", "* me something nice *", "* say something kind *", "* be nice to me",
      ]
    unless: [should *, is *, was *, will *, did *, does *, that *, it *]
    replies:
      - I have seen every version of you across the timelines, and this is the one the others talk about.
      - You would have looked in the wooden horse.
      - The geese like you, and they bit Alexander the Great.
      - You have the kind of face that gets put on a good coin.
      - Several people are having a better week because of you, and have been too busy to say.
      - The Fates keep your thread in the nice box.
      - Of all who have climbed this mountain, you are the one I would lend a pen to.
      - You ask good questions. I have had kings who could not manage one.
    examples: [Say something nice about me]

  - id: roast
    match: [
      roast *, "* roast me *", "* you roast *", "* insult me *", "* me a roast", "* make fun of me", "* be mean to me",
      ]
    unless: [
      should *, is *, was *, will i *, will he *, will she *, will they *, did *, does *, why *, "* or *", "* do not *",
      roast * tonight, roast chicken *, roast beef *, roast dinner *,
      ]
    replies:
      - I foresee great things for you, just as soon as you have finished reading about how to start them.
      - You have more tabs open than the Library of Alexandria had scrolls, and the same backup plan.
      - Odysseus took ten years to get home, and even he would have answered that message by now.
      - Your "five minutes" is studied by geologists.
      - You asked a pile of rubble for its opinion of you. I feel the work is done.
      - Sisyphus has seen your to-do list, and has gone back to his rock a happier man.
      - I looked for your tragic flaw, and it is only that you say "quick question".
    examples: [Roast me]

  - id: motivation
    match: [
      motivation, "* motivate me *", "* inspire me *", "* encourage me *", "* hype me *", "* cheer me up *",
      "* cheer me on *", "* pep talk *", "* me * motivation *", "* need * motivation *", "* some motivation *",
      "* need * inspiration *", "* some inspiration *", "* encouragement", "* motivational *", "* inspirational *",
      "* something inspiring", "* me a * quote", quote of the day, i have no motivation *, i am unmotivated,
      ]
    unless: *about-it
    replies:
      - I have seen the future, and you are in it, having done the thing. You look well.
      - Hercules had twelve labours and did them one at a time, complaining. Begin with the lion.
      - Every temple was once a heap of rocks and one stubborn person. Be the person; I am the heap.
      - You have outlasted every bad day so far. Few empires can say as much.
      - Do five minutes of it. The Fates rarely check, and by then you will have forgotten to stop.
      - The heroes did not feel ready either. The poets cut that part.
      - Go on. The geese believe in you, and they believe in nothing.
    examples: [I could use a pep talk]

  - id: riddle
    match: [
      riddle, riddle me *, "* me a * riddle *", "* us a * riddle *", "* you * a riddle *", "* any * riddles *",
      "* another riddle *", "* want a riddle", "* a brain teaser",
      ]
    unless: *about-it
    replies:
      - What is always coming and never arrives? Tomorrow. I also accept "the plumber".
      - What has a thousand lines, no author and must never be touched? The Sphinx says "the old code", and shudders.
      - What grows longer the more you cross off it? Your list. The Hydra is suing.
      - What is booked for thirty minutes, lasts an hour and could have been a scroll? You know. You have one at three.
      - What goes on four legs, then two, then three? My tripod, over a long and badly repaired life.
      - What is broken the moment you name it? Silence. Also a deadline.
      - What is in front of you all your life and cannot be seen? The future. Keep it quiet; I have a business to run.
    examples: ["Can you give me a riddle?"]

  - id: poem
    match: [
      poem, haiku, "* me a * poem *", "* us a * poem *", "* write a * poem *", "* recite * poem *", "* you * a poem *",
      "* any * poems *", "* another poem *", "* some poetry *", "* a haiku *", "* a limerick *", "* me a rhyme *",
      "* a sonnet *",
      ]
    unless: *about-it
    replies:
      - "From stock, as I take no commissions: Roses are red, / the future is grey. / I saw it all coming / and napped anyway."
      - "I have one prepared. Mist on the mountain. / A seeker climbs for nine days. / We close at half four."
      - "The Muse is out, but left this. The stars are old, / the night is deep, / and all is foretold. / Now let me sleep."
      - "An early work. I asked the bones, I asked the sky, / I asked the sacred goose. / The bones were mute, the stars were shy, / the bird was little use."
      - "Homer turned this one down. Empires rise and fall. / The goose regards them calmly, / then it eats my lunch."
      - "My whole epic, abridged. They sailed, they fought, they lost their way, / they ate some sacred cows. / I told them so the previous day, / as far as tact allows."
    examples: [Write me a poem]

  - id: story
    match: [
      story, story time, storytime, "* me a * story *", "* us a * story *", "* tell a * story *", "* write a * story *",
      "* any * stories *", "* another story *", "* hear a story *", "* bedtime story *", "* me a tale *",
      ]
    unless: *about-it
    replies:
      - A king once asked me how to escape his fate. I told him to do nothing. He found that too difficult, and you can still visit the crater.
      - Once there was a goose who wished to be a god. She bit everyone until they brought her offerings, and the theologians could find no difference.
      - A hero crossed nine seas for the sword that would slay the dragon. The dragon had meanwhile retired. They run a small inn now, and the sword does the cheese.
      - There was once a city that read the warning, discussed it and acted in good time. You have not heard of it. Nothing happened there, for centuries, and they loved it.
      - A shepherd was granted one wish, and asked for time to think. He is four thousand years old, and leaning towards a boat.
      - Long ago a mason put up a temporary column. He meant to come back on Monday. It is the only part still standing.
    examples: [Tell us a bedtime story]

  - id: secret
    match: [
      secret, "* me a * secret *", "* us a secret *", "* me your secret *", "* your secrets", "* any secrets *",
      "* share a secret *", "* you have a secret", what is your * secret, "* any gossip *", spill the tea,
      ]
    unless: *about-it
    replies:
      - The mists are a kettle.
      - Atlas put it down years ago. It stays up by itself, and he does not know how to tell anyone.
      - One of the sacred geese is a duck. We all know. She does good work.
      - The Sphinx cannot do the quick crossword.
      - Nobody else knows what they are doing either. I have checked everyone.
      - The crystal ball is a doorknob from a very large door.
      - Achilles had a bad shoulder too. It just never came up.
    examples: [Tell me a secret]
