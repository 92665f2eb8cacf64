# yaml-language-server: $schema=../../pack.schema.json
# Things, odds and advice.
format: 1
part: true

rules:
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
    examples: ["What lies beyond the stars?"]
