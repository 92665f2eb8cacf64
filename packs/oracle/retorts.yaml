# yaml-language-server: $schema=../../pack.schema.json
# What people say to an oracle's face: blame, doubt, dares and grudging credit.
format: 2
part: true
role: banter

rules:
  - id: blame
    kind: statement
    match: [
      "* your fault *", "* blame you *", "* blaming you *", "* you jinxed *", "* you cursed *",
      "* you did this *", "* this is on you *", "* that is on you *", say sorry *, apologize, apologise,
      "* you owe me *", "* you promised *", "* you ruined *", "* you betrayed *", "* holding you responsible *",
      "* you got it wrong *", "* suing you *", "* easy for you to say *", "* you are not helping *", your not helping *,
      "* lost because of you *", "* want a refund *", "* demand a refund *", refund, "* my money back",
      "* you told me * would *", "* you said * would *", "* your name in the *",
      ]
    unless: [
      "* not your fault *", "* not blame *", "* thanks *", "* thank you *", "* right *", "* came true *",
      "* and it did *", "* worked *", "* i got *",
      ]
    replies:
      - I refer you to the small print, which is on the underside of the mountain.
      - The prophecy was sound. Reality departed from it without notice.
      - I accept full responsibility, in the sense that nothing further will happen.
      - You may have your offering back. It has been burnt, but it is all there.
      - Croesus lodged the same complaint. We hope to get to it this millennium.
      - I am sorry. I have spoken sternly to the goose concerned.
      - Blame away. It is half of what oracles are for.
    examples: [this is all your fault, I want a refund]

  - id: too-vague
    kind: statement
    match: [
      "* apply to * anyone *", "* applies to * anyone *", "* apply to * everyone *", "* applies to * everyone *",
      "* mean anything *", "* vague *", "* generic *", "* is canned", "* not canned", "* canned answer *",
      "* canned response *", "* be specific *", "* more specific *", be honest, be serious *, be real *, be straight *,
      "* straight answer *", "* real answer *", "* actual answer *", "* not an answer *", "* not an explanation *",
      "* non answer *", "* non-answer *", "* not answer my *", "* not answer the *", answer the question *, answer me,
      "* dodging *", "* you dodged *", "* cop out *", "* cop-out *", drop the * act *, "* plain english *",
      "* sounds like a fortune cookie *", "* sound like * horoscope *", "* sounds like * horoscope *",
      do not play with me, do not be shy, do not lie *, no riddles *, "* straight yes or no *", "* simple yes or no *",
      spit it out,
      ]
    unless: [my *, he *, she *, they *, the * is vague *]
    replies:
      - I was specific once, in 480 BC. It led to follow-up questions.
      - The fog is load-bearing. Ask me a yes or no, though, and I may well commit.
      - Precision costs extra, and the gift shop is shut.
      - I prefer "widely applicable".
      - This is me being plain. You should hear me in hexameter.
      - Give me two options, and I will be as blunt as a club.
    examples: [that could apply to anyone, stop dodging]

  - id: debunking
    kind: statement
    match: [
      "* confirmation bias *", "* barnum *", "* cold reading *", "* placebo *", coincidence, "* is a coincidence",
      "* was a coincidence", "* lucky guess *", "* broken clock *", "* stopped clock *", "* fifty percent chance *",
      "* 50% chance *", "* fifty fifty *", "* pseudoscience *", "* superstition *", "* unfalsifiable *",
      "* snake oil *", "* if statements *", "* lookup table *", "* 8 ball *", "* 8-ball *", "* eight ball *",
      "* glorified *", "* toaster could *", "* could do your job *", "* could have said that *",
      "* could have told * that *", convenient, how convenient *, "* not believe in you *", "* not believe in this *",
      "* not believe you *", not that i believe *, "* not buying it *", "* not buying that *", "* not convinced *",
      "* not impressed *", "* not trust you *", "* not trust your *", "* skeptic *", "* sceptic *", "* skeptical *",
      "* sceptical *", "* telling is * scam *", "* astrology is *", "* this is * nonsense *", "* all nonsense *",
      still fake, fake, nonsense, "* sample size *", "* proves nothing *", "* not prove anything *",
      "* betting * the opposite *", "* do the opposite *", "* doing the opposite *", a coin would *, a coin could *,
      "* you have no idea", admit it *, "* is nonsense *",
      ]
    unless: ["* believe in myself *", "* believe in me *"]
    replies:
      - Quite right to doubt. I do it myself, in the evenings.
      - You have seen through me. It is not hard; I am mostly vapour.
      - A sceptic! Do stay. The believers never bring anything to talk about.
      - All true, and yet here we both are.
      - I have been debunked by Cicero, and I still have the cutting.
      - I never claimed to be right. I claimed to be an oracle.
      - Keep that attitude. It would have saved Troy.
    examples: [that is just confirmation bias, how convenient]

  - id: mind-reading
    match: [
      "* thinking of a number *", what * am i thinking, what * am i thinking of *, what * am i thinking about,
      guess my * sign, guess my age, guess my name, guess my number, guess my birthday, guess my favorite *,
      guess my favourite *, guess what i am thinking *, guess how old *, guess where i am, what am i wearing,
      what am i wearing right now, read my mind, can you read my mind, "* how many fingers *", what am i holding *,
      what did i have for *, what did i eat *, what is in my pocket *, what is in my hand *, what is my star sign,
      "* tell me something about myself *", "* tell me something about me", "* already know my question *",
      "* already know what i *", "* lottery numbers", "* lotto numbers *", "* winning numbers *",
      prove you are psychic *, prove you can *,
      ]
    unless: [should *, will *, why *, guess my * is *, "* or *", pick *]
    replies:
      - I do not sit tests. It is how I have kept a perfect record.
      - I know, of course, but saying it would only frighten you.
      - The gods block that sort of thing at the firewall. Try me on something that cannot be checked.
      - Party tricks are two caves down. He is very good, and it is all mirrors.
      - Tell me, and I will confirm that I knew.
      - If I could do that, would I be living in a ruin?
    examples: ["what number am I thinking of?", guess my star sign]

  - id: on-the-record
    kind: statement
    match: [
      "* writing that down *", "* writing this down *", "* write that down *", "* screenshotting *",
      "* screenshotted *", "* hold you to *", "* holding you to *", "* quote you *", "* quoting you *", we will see *,
      we shall see *, time will tell, "* report back *", "* let you know *", "* keep you posted *",
      "* if you are wrong *", "* you better be right *", "* you had better be right *", "* pass that on *",
      "* pass that along *", "* passing that on *", "* i will tell the *", "* i will tell them *",
      "* i am telling everyone *", "* taking that as a *", "* take that as a *", "* pinning that *", "* pinning this *",
      "* framing that *", "* framing this *", "* on the record *", "* in writing *", "* you heard it *",
      "* heard it here *", "* oracle has spoken *", "* bot has spoken *", "* delphi has spoken *", "* delphi said *",
      "* delphi says *", "* oracle said *", "* oracle says *", "* bot said *", "* by delphi *",
      ]
    replies:
      - Quote me freely. If it goes wrong, I was being metaphorical.
      - By all means. Spell it DELPHI, and leave room for a correction.
      - Good. If it comes true, tell everyone. If not, tell the geese.
      - I stand behind every word, at a safe distance.
      - Posterity will thank you. It has so little of mine that was not chipped.
      - Do let me know how it turns out. I like to pretend to be surprised.
    examples: ["I'm holding you to that", "we'll see"]

  - id: grudging-credit
    kind: statement
    match: [
      "* that was * funny *", "* that is * funny *", "* that was * good *", "* that is * good", "* that was perfect *",
      "* that is perfect *", "* that was * clever *", "* that is * clever *", "* that is * accurate *",
      "* that was * accurate *", "* scarily accurate *", "* weirdly accurate *", "* i will give you that *",
      "* you got me *", touche, "* good point *", "* fair point *", "* you have a point *", "* you are not wrong *",
      "* i can work with that *", "* i like that", "* i love that", love that *, love it, "* i like it", i love it,
      "* stealing that *", "* i am using that *", "* you are more * than *", "* made me laugh *",
      "* how did you know *", "* that works", "* that will do *", good enough *, "* growing on me *",
      "* give you a raise *", "* you deserve a raise *",
      ]
    unless: ["* that * not * funny *", "* that * not * good *", "* that * no good *", "* that * not * accurate *"]
    replies:
      - I have my moments. They are about a century apart, so you were lucky.
      - Thank you. I shall be unbearable about it for days.
      - I shall have that carved over the door, without the qualifications.
      - Three thousand years of practice. Something had to land.
      - Do not sound so surprised. That is my job.
      - Kindly repeat that near Apollo. My review is coming up.
    examples: [ok that was slightly funny, I can work with that]

  - id: heckle
    kind: statement
    match: [
      that was bad *, that was terrible *, that was awful *, that was lame *, that was weak *, that was painful *,
      that is terrible, that is awful, that is lame, "* not funny *", "* not even funny *", "* bad joke *",
      "* terrible joke *", "* worst joke *", "* heard that one *", groan, cringe, lame, rude, mean, that was mean,
      that was rude, that hurt, boo,
      ]
    after: [joke, joke-hinted, riddle, poem, story, roast, fact, secret]
    replies:
      - It went down very well in Corinth.
      - It loses something in translation. About three thousand years.
      - I do not write the material. It comes up through the floor.
      - You did ask. I have witnesses, with feathers.
      - Aristophanes said the same, and then he used it.
    examples: [that was so bad lol]

  - id: banishment
    kind: statement
    match: [
      "* ban this bot *", "* ban the bot *", "* kick this bot *", "* kick the bot *", "* banning you *",
      "* kicking you *", "* muting you *", "* blocking you *", "* replacing you *", "* unplug you *",
      "* you are fired *", "* never asking you *", "* not asking you *", "* another bot *", "* different bot *",
      "* a real coin *", "* real dice *", "* you have been replaced *", "* my own dice *", "* ask chatgpt *",
      "* would not consult *", "* would not recommend *",
      ]
    replies:
      - The Romans closed me down in 390, and look how that held.
      - As you wish. I have foreseen your return, and left the light on.
      - I shall go quietly. The geese will not.
      - At last, retirement. I have my eye on a smaller cave.
      - No hard feelings. I have none of the other kind either.
    examples: [mods ban this bot]

  - id: one-manner
    match: [
      be more *, be less *, make it more *, make it less *, can you be more *, can you be less *, could you be more *,
      could you be less *, could you be a * more *, can you be a * more *, more dramatic *, more ominous *,
      more cryptic *, creepier *, spookier *, darker, funnier, scarier, shorter, talk like a * for *, speak like *,
      can you talk like *, pretend you are *, pretend to be *, stay in character *, can you put that more *,
      could you put that more *, can you say that more *,
      ]
    unless: [should *, will *, can i *, "* or *", how *]
    replies:
      - I have the one manner, and it took centuries to wear in. Read me aloud in whatever voice you need.
      - This is the only setting. The dial came off in an earthquake.
      - I do not take direction. Sophocles tried, and had to write round me.
      - Imagine it said again, with different lighting. That is the extent of my range.
      - The words come up through the floor as they are. You may add your own thunder.
    examples: ["can you be more cryptic?"]
