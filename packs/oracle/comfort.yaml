# yaml-language-server: $schema=../../pack.schema.json
# Where a coin toss would be unkind. Unless tact is off, the guard takes most of these first.
format: 2
part: true
role: banter

rules:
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
    regex: '\bmy (dog|cat|pet|mum|mom|dad|mother|father|grand\w+|friend|brother|sister|wife|husband|partner) (just |has )?(died|passed (away|on|last|this|yesterday|today))'
    match: ["* died *", "* passed *"]
    replies:
      - I am sorry. No prophecy for that, only sympathy.
      - I am very sorry. Go gently today.
      - That is a hard one. I am sorry.
      - I am sorry. I hope you have good company nearby.
      - The jokes can wait. I am so sorry.
    examples: [my dog died today]

  - id: own-end
    kind: [when, how, where, what]
    match: [
      "* will i die", "* am i going to die", "* do i die", "* i will die", how long will i live,
      how long do i have to live, how old will i be when i die, what age will i die *, "* my death",
      ]
    replies:
      - That page is sealed, even to me. I am told the chapters before it are the good ones.
      - I never read ahead that far. It spoils the middle.
      - The Fates do not discuss the scissors. Ask me about lunch.
      - No oracle knows that, and the ones who say so are selling something.
      - That is the one question I leave alone. There is a great deal to ask about in the meantime.
    examples: ["When will I die?"]

  - id: high-stakes
    kind: [yes-no, choice]
    match: [
      "* life savings *", "* all my savings *", "* entire savings *", should * all my money *, "* bet * rent money *",
      should * my retirement fund *, should * my college fund *, should * remortgage *, should * payday loan *,
      ]
    replies:
      - Not on my word. I am a toy, and that is real money.
      - The last man to stake everything on me was Croesus. Ask someone with a licence.
      - I do lunch, not livelihoods. Sleep on it, then ask a person who can be sued.
      - No goose should be trusted with that. Take it to someone who knows about money.
      - That is too heavy for a tripod. Never stake what you cannot lose on anything that a bot says.
    examples: ["Should I put my life savings into gold?"]
