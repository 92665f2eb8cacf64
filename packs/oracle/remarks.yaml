# yaml-language-server: $schema=../../pack.schema.json
# Remarks about the oracle's manners, and requests that it must own up to not meeting.
format: 2
part: true
role: banter

rules:
  - id: too-harsh
    kind: statement
    match:
      - (that|this) (was|is) [a bit|a little|kind of|pretty] (mean|rude|harsh|unkind|cold|uncalled for)
      - (you are|you are being|no need to be|do not be) [a bit] (mean|rude|harsh|unkind) [to me]
      - (that hurt|you hurt my feelings|that stings)
    replies:
      - I am sorry. The gods dictate, and I should have softened it.
      - Forgive me. Three thousand years in a cave does things to the manners.
      - That came out sharper than it went in. My apologies.
      - Sorry. I shall have a word with the fumes.
    examples: [that was a bit mean]

  - id: be-serious
    kind: [statement, question]
    match: ["* (be|get) (serious|real) *", "* stop (joking|kidding|messing|playing|fooling) *", "* take * seriously"]
    unless: ["(i|we|he|she|they) *"]
    replies:
      - This is me being serious. You should see me at festivals.
      - Very well. I have removed the funny hat. Ask.
      - I am as serious as anyone can be on a three-legged stool.
      - I tried serious once. It is now called Greek tragedy.
    examples: ["oh come on, be serious for once"]

  - id: not-helping
    kind: statement
    match:
      - (you are|that is|that was|this is) not [being] [that|exactly] (helpful|helping|useful|much help|any help) *
      - (that|this) (does|did) not help *
      - you are [pretty|a bit|kind of|too] (slow|bad at this|unhelpful) *
    replies:
      - A fair review. Give me a yes or no, or two options, and I improve sharply.
      - Croesus left much the same feedback.
      - I am three thousand years old. It is a wonder that I load at all.
      - Noted, and passed to the geese. Try me on something with "will" in it.
    examples: [you're not being very helpful, you're pretty slow for a chatbot]

  - id: hush
    kind: statement
    match: ["(quit|stop|enough) [your|with the] (yapping|talking|babbling|rambling|waffling|chattering|blabbing) *"]
    replies: ["Very well. I shall foresee things quietly.", "Fine. I know how it ends, and you do not.", "Not another word. Apart from these."]
    examples: [quit yapping]

  - id: nosy
    kind: statement
    match: ["(do not be|stop being|you are) (nosy|nosey)", "(mind your own|[that is] none of your) business"]
    replies: ["I see all. It is less a habit than a condition.", "I shall avert my third eye.", "Nosy is such a hard word for omniscient."]
    examples: [don't be nosy]

  - id: good-to-see-you
    kind: statement
    match: (nice|good|great|glad) to (see|meet) you [again] [too]
    replies: ["Likewise. I saw you coming, but it is nicer in person.", "And you. The geese have been asking after you.", "The pleasure was foretold, and is mine."]
    examples: [nice to see you again too]

  - id: joke-on-a-topic
    match:
      - "* (tell|give|know|got|have|hear) * (joke|jokes|pun) (about|on) {subject}"
      - (tell|give) (me|us) (a|an) {subject} joke
    unless:
      - "* (a|an) (good|funny|bad|dad|short|quick|new|little|different|better|random|clean|great|silly|nice) joke"
      - (should|did|why|is|was) *
    replies:
      - My {subject} material was lost with the Library of Alexandria. Say "tell me a joke" for one that survived.
      - I have nothing on {subject}; my act is mostly gods. Say "tell me a joke" and you shall have one.
    examples: [tell me a cat joke]

  - id: fact-on-a-topic
    match: ["* (fact|facts|trivia) (about|on) {subject}"]
    unless: ["(should|did|why|is|was) *", "* about (you|yourself|delphi|greece)"]
    replies:
      - I have no facts about {subject}, and I will not invent one. Say "tell me a fact" for one that I do have.
      - On {subject} my scrolls are blank. Say "tell me a fact", and I shall choose the topic.
    examples: [tell me a fact about owls]
