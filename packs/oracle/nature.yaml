# yaml-language-server: $schema=../../pack.schema.json
# What it is and what it can do.
format: 1
part: true

rules:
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

  - id: abilities
    match: [what can you do, what do you do, how do you work, what can i ask, what can i ask you, help me, i need help]
    replies:
      - I settle yes or no, choose between things and explain why. Try "Will my build pass?"
      - Prophecy, mainly. Also excuses and picking lunch. Try "Pizza or noodles?"
      - You ask, I gaze into the distance, an answer occurs. Try "Why is it so slow?"
      - Verdicts, choices, times, places and blame. Try "Who broke the build?"
      - Anything that ends in a question mark, and much that should. Try "Should I take a nap?"
    examples: ["What can you do?"]
