# yaml-language-server: $schema=../../pack.schema.json
# Amounts, degrees and methods.
format: 1
part: true

rules:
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
