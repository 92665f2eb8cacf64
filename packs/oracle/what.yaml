# yaml-language-server: $schema=../../pack.schema.json
# Things, odds and advice.
format: 2
part: true
role: guess

rules:
  - id: what-to-eat
    kind: what
    match: [
      "* eat *", "* for supper *", "* for dessert *", "* snack *", what food *, what should * order *, what * we having,
      "* for dinner *", "* for lunch *", "* for breakfast *", "* cook *",
      ]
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
    match: [
      what should * do *, what do i do *, what do we do *, what can i do *, what can we do *, what shall * do *,
      what to do *, what now, now what, what next, what would you do *, what * my next move, what should i work on *,
      what should i focus on *,
      ]
    replies:
      - Go for a walk, and come back as someone who has been for a walk.
      - The thing you were hoping I would not say.
      - Nothing, but with great authority.
      - Make a list. Put "make a list" on it. Enjoy the early win.
      - Sleep on it. I have slept on everything, and look at me.
      - Ask someone who knows, then tell them an oracle sent you.
      - Start with the smallest part and act as though that was the plan.
    examples: ["What should I do?"]

  - id: what-to-say
    kind: what
    match: [
      what should i say *, what do i say *, what should i tell *, what do i tell *, what should i text *,
      what should i reply *, what should we tell *, what do i even say *, what do i reply *, what do i write *,
      ]
    replies:
      - The truth, but the short version.
      - '"I have been thinking." Then pause, and let them do the rest.'
      - Begin with "thank you". It confuses people into listening.
      - What you would say if you were not rehearsing it with an oracle.
      - '"Leave it with me." Empires have run for centuries on less.'
    examples: ["What should I tell my landlord?"]

  - id: what-opinion
    kind: [what, how]
    match: [
      what do you think *, what is your opinion *, what is your take *, what are your thoughts *, what do you make of *,
      how do you feel about *,
      ]
    replies:
      - I have seen how it turns out, so it would be unsporting to comment.
      - I think what I thought about the wheel. Promising, but it will lead to traffic.
      - "{Source} are divided, and I agree with them."
      - I give it a century before I form a view. It saves a lot of apologising.
      - I hold a strong opinion, and I keep it in a jar, where it can do no harm.
    examples: ["What do you think?"]

  - id: what-will-come
    kind: what
    match: [
      what will i get *, what will i find *, what will i receive *, what will i win *, what am i getting *,
      what will * give me *, what will * bring *, what am i forgetting, what am i missing, what do i need,
      what is missing *, what is the secret *, what is the key to *,
      ]
    replies:
      - "{Thing}."
      - "{Thing}. I am as surprised as you are."
      - The mists part to reveal {thing}.
      - "{Source} keep showing me {thing}."
      - "I asked the void, and it said: {thing}."
    examples: ["What will I get for my birthday?"]

  - id: what-will-happen
    kind: what
    match: [
      what will happen *, what happens if *, what would happen *, what is going to happen *, what if *,
      what could go wrong,
      ]
    replies:
      - Less than you fear, and then lunch.
      - A brief commotion, followed by everyone claiming to have expected it.
      - At first, nothing. Then more nothing. Then an email.
      - It will turn into a good story, though not at the time.
      - One door will close and another will open. It is a draughty sort of future.
    examples: ["What will happen if I press it?"]

  # Nothing shows what sort of thing is wanted, and a noun drawn at random would read as a fault.
  - id: what-restated
    kind: what
    replies:
      - You ask {asked}. The mists know, and are being tiresome about it.
      - I was shown {asked} once, but I was looking at the frame.
      - "{Source} have been asked {asked}, and have changed the subject."
      - There was a scroll on {asked}. A goose has eaten the useful half.
      - Sages have long debated {asked}. I let them; it keeps them indoors.
      - I cannot tell you {asked}. Make a guess, and I will rule on it.
      - "I could reveal {asked}, but name two candidates and I will do better: I will pick one."
    examples: ["What is a quasar?"]

  - id: what
    kind: what
    replies:
      - That is behind the veil, and the veil is at the cleaner's.
      - The mists have gone to some trouble to cover that exact spot.
      - That sounds like knowledge. I am in prophecy, down the corridor.
      - "{Source} have declined to comment. Make a guess, and I will rule on it."
      - I put it to the void. The void asks if you could make it multiple choice.
      - I knew that once, and put it somewhere safe.
    examples: ["What lies beyond the stars?"]
