# yaml-language-server: $schema=../../pack.schema.json
# Amounts, degrees and methods.
format: 2
part: true
role: guess

rules:
  # After a question, "how about tomorrow?" is a follow-up, which comes first.
  - id: how-about
    stable: true
    kind: [what, how]
    match: "[and|so|but|ok] (how|what) about {subject}"
    unless: ["* about (you|me|i|we|us|it|that|this|now|no|yes|him|her|them) *"]
    replies:
      - I have a soft spot for {subject}, and I cannot afford many at my age.
      - I gave {subject} a century of thought, and came out in favour.
      - I am for {subject}, in moderation. It says so over the temple door.
      - I would have picked {subject} myself, but I like people to feel involved.
    examples: ["and how about sailing?"]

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

  - id: how-harsh
    kind: how
    match: [
      how stupid am i *, how dumb am i *, how ugly am i *, how fat am i *, how annoying am i *, how boring am i *,
      how useless am i *, how bad am i *, how weird am i *, how cringe am i *,
      ]
    replies:
      - Far less than you think at three in the morning.
      - The needle did not move. I tapped the glass, and it still did not.
      - I knew the man who signed for the wooden horse. You are doing fine.
      - Not enough to register, and my instruments can detect a sulking moth.
      - "{Source} have looked into it, and say that you should be nicer to yourself."
    examples: ["how dumb am i"]

  - id: how-very
    kind: how
    match: [
      how * is *, how * are *, how * am *, how * was *, how * were *, how * will *, how * would *, how * can *,
      how * should *, how * do *, how * does *, how * did *,
      ]
    unless: [
      how is *, how are *, how am *, how was *, how were *, how will *, how would *, how can *, how could *,
      how should *, how do *, how does *, how did *, how to *, how come *, how about *, how else *, how exactly *,
      how ever *, how even *, how then *, how tf *, how soon *, how i *, how we *, how you *, how it *, how they *,
      ]
    # A capture could not be held to one word.
    regex: '\bhow (?P<quality>[a-z-]+(?: (?:of )?an? \w+)?) (?:is|are|r|am|was|were|will|would|can|should|do|does|did)\b'
    replies:
      - Twice as {quality} as average, and half as {quality} as legend will claim.
      - Seven out of ten. The scale was designed by a Cyclops, so it lacks depth.
      - About as {quality} as last time, with better lighting.
      - Moderately, rising towards the weekend.
      - Exactly as {quality} as you suspect.
      - Eighty-three per cent. The rest is packaging.
      - As {quality} as the law of the gods allows without a permit.
    examples: ["How doomed is this sprint?", how cool am i]

  - id: how-do-i-look
    kind: how
    match: [how do i look *, how is my outfit, how is my hair]
    replies:
      - Like someone a sculptor would cancel an afternoon for.
      - Through this much mist, magnificent.
      - Narcissus has looked up from the pond.
      - Like the figure on the front of a ship, and I mean the winning ship.
      - "Well enough that the statues are standing up straighter."
    examples: ["How do I look today?"]

  - id: how-in-fact
    kind: how
    match: [how does * work, how do * work, how is * made, how are * made, how does * happen, how do * form]
    replies:
      - Somebody does know, and has drawn a diagram. I would ask them.
      - In my day we said "a god does it" and went to lunch.
      - I only know how things end. The workings are another department.
      - I took one apart once to find out. It is now two things, and neither goes.
      - That is a question for an engineer. I am what people had before engineers.
    examples: ["How do magnets work?"]

  - id: how-is
    kind: how
    match: [
      how is *, how are *, how was *, how were *, how am *, how will * go, how did * go, how will * be,
      how will * turn out, how does * look, how did i do *, how will i do *,
      ]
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
