# yaml-language-server: $schema=../../pack.schema.json
# Learning and recalling the asker's name.
format: 2
part: true
role: banter

rules:
  - id: learn-name-and-answer
    kind: yes-no
    match: my name is *
    regex: '(?:name is|name''s) (?P<who>\pL[\pL\pM''-]{0,30}(?: (?-i:\p{Lu})[\pL\pM''-]{0,30}){0,3})(?:[,.!] | and )'
    remember:
      name: "{who}"
    verdicts:
      yes:
        - Yes, {who}, and well met. {Source} say that {statement}.
        - Yes, {who}. It says in your file that {statement}.
        - Yes, {who}. I was telling the geese only yesterday that {statement}.
      no:
        - No, {who}, but well met. {Source} deny that {statement}.
        - No, {who}. Nothing in your file suggests that {statement}.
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
        what is my name then,
        what is my name again,
        who am i,
        do you know my name,
        do you remember my name,
        do you remember me,
        do you know who i am,
        say my name,
        what am i called,
        tell me my name,
        do you know who am i,
        (may|can|could) i (know|have|hear) my name,
        (can|could) you (tell me|say|remember) my name,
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
