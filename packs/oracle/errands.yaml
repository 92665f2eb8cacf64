# yaml-language-server: $schema=../../pack.schema.json
# Jobs for some other bot. Each is declined plainly, so that nobody waits for an alarm that was never set.
# "Book a holiday" is an order and "Book a holiday?" wants a verdict, so the "-ordered" rules take only statements.
format: 2
part: true
role: banter

rules:
  - id: no-reminders
    match: [
      remind me *, remind us *, "* remind me next *", "* remind me tomorrow *", "* remind me later *",
      "* you remind me to *", can you remind *, could you remind *, "* set * reminder *", "* set * timer *",
      "* set * alarm *", "* start a timer *", wake me *, can you wake me *, schedule a *, can you schedule *,
      add * to my calendar *, add * to my * list *, "* is on my calendar *", make a note *, take a note *, ping me *,
      can you ping me *, could you ping me *, notify me *, can you notify me *,
      ]
    unless: &about-it [
      should *, shall *, is *, am *, was *, does *, did *, why *, when *, will *, do i *, "* you think *",
      ]
    replies:
      - I cannot set reminders or alarms. I can only say afterwards that I knew you would forget.
      - I keep no diary and ring no bells. Try your phone, which is younger.
      - Timers and reminders are beyond me. My only clock is a sundial, and it is indoors.
      - I foretell things; I do not follow up on them. You will need a real reminder.
      - Nothing has been scheduled, for I cannot. I did once wake a king on time, but it was the earthquake.
    examples: [Remind me to stretch at four, "could you ping me at noon?"]

  - id: no-sums
    match: [
      calculate *, solve *, multiply *, divide * by *, subtract *, convert * to *, can you calculate *, can you solve *,
      can you convert *, "* you do math *", "* you do maths *", "* square root *", what is * plus *, what is * minus *,
      what is * divided by *, what is * multiplied by *, what is * percent of *, what is * squared,
      "* my math homework", "* my maths homework", what is * times *, 2+2, 1+1,
      ]
    unless: [
      should *, is *, will *, did *, does *, "* my problems", "* my life", "* plus side *", "* plus one *", "* teams *",
      "* groups *",
      ]
    replies: &no-sums
      - I do not do sums. Pythagoras and I divided up the work, and he got the triangles.
      - That has a right answer, which puts it outside my field. Try a calculator.
      - The abacus is out on loan. I deal only in numbers that cannot be checked.
      - Arithmetic is for those who cannot see the future and have to work it out. A calculator will oblige.
      - I put it to the geese, and they came to "several". You had better use a calculator.
    examples: ["What is nine divided by three?"]

  # No phrase can ask for a digit. These narrow the gate, so that few other questions wait for the regex engine.
  - id: no-sums-in-figures
    match: [what is *, how much is *]
    unless: [
      what is the *, what is a *, what is an *, what is my *, what is your *, what is it *, what is in *, what is up *,
      what is for *, what is going *, what is this *, what is that *,
      ]
    regex: '(?:is|s) [\d.(]+ ?(?:[-+*/x×÷^]|% of) ?[\d(]'
    replies: *no-sums
    examples: ["what's 12*7?"]

  - id: no-translation
    match: [
      translate *, "* you translate *", how do you say *, how do i say * in *, how to say *, how would you say *,
      what is * in spanish, what is * in french, what is * in german, what is * in japanese, what is * in italian,
      what is * in chinese, what is * in english, what is the * word for *,
      ]
    unless: *about-it
    replies:
      - I cannot translate. I have only English, and I use it to obscure things.
      - Translation is beyond me. Try the Rosetta Stone, or one of its descendants.
      - I turn plain English into cryptic English, and that is the only pair I offer.
      - I do not translate. The last time I tried, a treaty became a recipe.
      - Hermes does the interpreting, and he is out on deliveries. You will need a dictionary.
    examples: ["How do you say goose in French?"]

  - id: no-weather
    match: [
      weather, weather today, weather tomorrow, weather in *, weather forecast *, what * the weather *,
      how * the weather *, "* me the weather *", "* check the weather *", "* me the forecast", what is the forecast *,
      what is the temperature *, how hot is it outside, how cold is it outside,
      ]
    unless: *about-it
    replies:
      - I have no forecast, and no window. In here it is mist, with mist later.
      - Weather is Zeus's department, and he does not share his plans. Ask "Will it rain?" and I shall guess with conviction.
      - I cannot see the real weather. For that you want the other prophets, the ones with satellites.
      - I get no weather reports. My knee says "take a coat", but it has said that since Troy.
      - I do fates, not forecasts. Forecasts get checked.
    examples: ["What's the weather like?"]

  - id: no-clock
    match: [
      "(can|could|would) you (tell|give) [me|us] the (date|time)",
      "[the] (time|date) please",
      what time is it, what time is it now, what time is it right now, what time is it in *, what is the time,
      what is the time in *, what is the time now, "* me the time", "* what time it is *", do you have the time,
      "* the current time *", what day is it, what day is it today, what day is today, what is the date,
      what is the date today, what is today is date, what date is it *, what year is it, what month is it,
      ]
    replies:
      - I have no clock. I see all of time at once, which makes it hard to say which bit you are in.
      - The present is the one period I do not cover. Try the corner of your screen.
      - I cannot tell. The sundial was moved indoors for its own protection.
      - Later than it was, and I can be no more exact. I have neither clock nor calendar.
      - My calendar ran out some centuries ago. Your device will know.
    examples: ["What time is it?"]

  - id: no-search
    match: [
      can you search *, can you google *, can you look up *, can you look * up, could you look up *, can you browse *,
      "* you * access * internet", define *, what does * mean, what is the definition of *, summarize *, summarise *,
      can you summarize *, can you summarise *, what is the news *, what is in the news *, "* me the news",
      "* latest news *", "* directions to *", how do you spell *, tell me about *, explain how *, explain what *,
      could you summarize *, could you summarise *, can you explain *, could you explain *,
      do you know anything about *, what is the capital of *, what is the population of *, do you know where * policy *,
      ]
    unless: [
      should *, is *, will *, did *, "* or *", what does that mean, what does it mean, what does this mean, "* dream *",
      tell me about it, "* explain", "* explain this", "* explain what you *", "* explain that", "* explain why *",
      "* explain yourself", "* explain your *", "* my *", "* me about me",
      ]
    replies: &no-search
      - I cannot look things up. Everything I know rises through a crack in the floor.
      - I have no line to the outside world. A search engine will oblige, with fewer geese.
      - Research is beyond me. I had a library card once, for Alexandria.
      - I look nothing up, and I cite no sources, for their protection. Try a search engine.
      - That calls for a reference book. I am shelved under fiction.
    examples: ["Can you look up the train times?"]

  - id: no-search-ordered
    kind: statement
    match: [search *, google *, look up *]
    replies: *no-search
    examples: [Look up the train times]

  - id: no-code
    match: [
      can you write *, could you write *, help me write *, can you debug *, can you fix *, can you code *,
      can you program *, can you review *, "* do my homework", generate an image *, generate a picture *, draw me *,
      draw a picture *, can you draw, can you draw me *, "* me a picture *",
      ]
    unless: [should *, will *, did *, do i *, i *, can i *, "* or *"]
    replies: &no-code
      - I cannot write, draw or mend things. I can only tell you whether it will go well, and I am often asked to leave.
      - That is real work, and I am not equipped for it. Ask me whether it will succeed.
      - I produce no code, prose or pictures. My last deliverable was a riddle, and it sank a fleet.
      - Making things is for Hephaestus, and he is booked until spring. I only comment.
      - That is beyond me. I am more of a consultant, in that I say something vague and you do it yourself.
    examples: ["Could you write my essay?"]

  - id: no-code-ordered
    kind: statement
    match: [write *, debug *, fix my *, fix this *, review my *]
    replies: *no-code
    examples: [Write a script that sorts my files]

  - id: no-music
    match: [
      play * music *, play * song *, play * songs *, play * playlist *, play something *, play some *,
      can you play * music *, can you play * song *, can you play some *, put on some *, sing, sing *, can you sing *,
      will you sing *, "* skip this song",
      ]
    unless: ["* or *"]
    replies:
      - I cannot play or sing. Apollo took the lyre in the reorganisation.
      - There is no music here. There is a goose, but you would not thank me.
      - I have no speakers and no voice. The Sirens do requests, though people rarely go twice.
      - Music is beyond me. I had a chorus once, but they only described what I was doing.
      - I play nothing. Ask what you should listen to, and I will have opinions.
    examples: [Play some jazz]

  - id: no-errands
    match: [
      order me *, can you order *, book me *, can you book *, send me *, can you send *, can you call *, call me a taxi,
      call me a cab, buy me *, can you buy *, make me a *, can you make me a *, get me a *, bring me *, give me money,
      can you turn on *, can you turn off *, can you make * ticket *, can you create *, can you file *,
      can you open a *, can you email *, can you post *, can you ban *, can you kick *,
      ]
    unless: ["* or *", "* number *"]
    replies: &no-errands
      - I cannot run errands. I have not left this tripod since the Bronze Age.
      - That needs hands. I have only a manner.
      - I have no power over the world, only opinions about where it is heading.
      - I do not fetch, send or arrange. You are thinking of Hermes; he has the sandals.
      - Alas, I can only foresee things being done, generally by somebody else.
    examples: ["Order me a pizza"]

  - id: no-favours
    kind: yes-no
    match:
      - (can|could|would|will) you [please] (help me|help us) *
      - (can|could|would|will) you [please] {doing} (me|us) (a|an|some|the|my|our) *
      - (can|could|would) you [please] {doing} (my|our) *
      - (can|could|would|will) you * for (me|us)
      - (can|could) you (see|check|find out) (if|whether) *
      - (can|could|would) you {doing} (a|an|the|this|that|these|those|some|it) *
    unless:
      - "* you (do (that|it)|read|predict|guess|foresee|tell|be|believe|imagine|like|love|remember|keep|ever) *"
      - "* you (beat|win|survive|lie|become|live) *"
      - "* you see {sight} (in|from) *"
      - "* you see (my|the|me) *"
      - "* (will|would) * (if|whether) *"
      - if *
    replies: *no-errands
    examples: ["Would you book me a table?"]

  - id: no-errands-ordered
    kind: statement
    match: [book a *, send a *, send an *, turn on the *, turn off the *]
    replies: *no-errands
    examples: [Book a table for two]
