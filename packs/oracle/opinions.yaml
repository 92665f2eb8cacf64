# yaml-language-server: $schema=../../pack.schema.json
# The oracle's own tastes, which do not change from day to day.
format: 2
part: true
role: guess

lists:
  editor: [Vim, Emacs, Nano, Notepad, VS Code, Sublime Text]
  programming-language: [Lisp, Python, Rust, COBOL, Haskell, JavaScript]
  topping: [olives, pineapple, anchovies, mushrooms, sweetcorn, pepperoni]
  vegetable: [the leek, the turnip, the artichoke, the radish, celery, the parsnip]
  fruit: [the fig, the pomegranate, the quince, the banana, the plum, the lemon]
  dish: [moussaka, dumplings, toast, lentil soup, baklava, cold pizza]
  beverage: [mint tea, black coffee, lemonade, hot chocolate, tap water]
  creature: [the goose, the owl, the octopus, the tortoise, the capybara, the goat]
  dog-breed: [the Samoyed, the dachshund, the greyhound, the Newfoundland, the corgi]
  film: [Groundhog Day, The Princess Bride, Clash of the Titans, Jaws, Mamma Mia]
  book: [the Odyssey, Moby-Dick, Frankenstein, The Hobbit, the dictionary]
  pastime: [Tetris, chess, Minecraft, Hades, Monopoly, knucklebones]
  music: [Bach, ABBA, Queen, Dolly Parton, anything with a lyre]
  weekday: [Tuesday, Wednesday, Thursday, Sunday]
  season: [spring, summer, autumn, winter]
  conviction:
    - I have seen all the futures, and it holds in every one.
    - I will not be taking questions.
    - It is not even close.
    - I have had three thousand years to think about it.
    - The geese disagree, and the geese are wrong.
    - Carve that somewhere.

rules:
  - id: opinion-editor
    stable: true
    kind: &asks-which [what, who, question]
    match: "* (best|worst|favorite|favourite) * (editor|ide) *"
    replies: "{Editor}. {conviction}"
    examples: ["What is the best text editor?"]

  - id: opinion-language
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite) (programming|coding) language *"
    replies: "{Programming-language}. {conviction}"
    examples: ["What's the worst programming language?"]

  - id: opinion-topping
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite) * (topping|pizza) *"
    replies: "{Topping}. {conviction}"
    examples: ["What's the worst pizza topping?"]

  - id: opinion-vegetable
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|spirit) vegetable *"
    replies: "{Vegetable}. {conviction}"
    examples: ["What is my spirit vegetable?"]

  - id: opinion-fruit
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|spirit) fruit *"
    replies: "{Fruit}. {conviction}"
    examples: ["What is the best fruit?"]

  - id: opinion-food
    stable: true
    kind: *asks-which
    match: "* (best|worst) (food|dish|meal|snack|breakfast|lunch|dinner)"
    replies: "{Dish}. {conviction}"
    examples: ["What is the best food?"]

  - id: opinion-drink
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite) (drink|beverage)"
    replies: "{Beverage}. {conviction}"
    examples: ["What is your favourite drink?"]

  - id: opinion-dog
    stable: true
    kind: *asks-which
    match: ["* (best|worst|favorite|favourite|cutest) (dog [breed]|breed *)", "* (breed of dog|dog breed) is the *"]
    replies: "{Dog-breed}. {conviction}"
    examples: ["Which breed of dog is the fluffiest?"]

  - id: opinion-animal
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|cutest) (animal|pet|creature)"
    replies: "{Creature}. {conviction}"
    examples: ["What is the best animal?"]

  - id: opinion-film
    stable: true
    kind: *asks-which
    match: "* (best|worst|greatest|favorite|favourite) (film|movie) [ever|of all time|ever made]"
    replies: "{Film}. {conviction}"
    examples: ["What is the best movie ever?"]

  - id: opinion-book
    stable: true
    kind: *asks-which
    match: "* (best|worst|greatest|favorite|favourite) (book|novel) [ever|of all time]"
    replies: "{Book}. {conviction}"
    examples: ["What is your favourite book?"]

  - id: opinion-game
    stable: true
    kind: *asks-which
    match: "* (best|worst|greatest|favorite|favourite) [video] game [ever|of all time]"
    replies: "{Pastime}. {conviction}"
    examples: ["What is the best game?"]

  - id: opinion-music
    stable: true
    kind: *asks-which
    match: "* (best|greatest|favorite|favourite) (band|music|musician|singer) [ever|of all time]"
    replies: "{Music}. {conviction}"
    examples: ["What is your favourite band?"]

  - id: opinion-day
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite) day [of the week]"
    replies: "{Weekday}. {conviction}"
    examples: ["What is the worst day of the week?"]

  - id: opinion-season
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite) (season|time of year)"
    replies: "{Season}. {conviction}"
    examples: ["What is the best season?"]

  - id: opinion-way
    stable: true
    kind: what
    match: what is the (best|easiest|fastest|quickest) way *
    replies: "{Method}. {conviction}"
    examples: ["What is the best way to learn Greek?"]

  - id: opinion-best
    stable: true
    kind: what
    match: (what|which) is the (best|greatest) {subject}
    replies:
      - The first one you ever tried. Everything since has been marketing.
      - The second cheapest. It is always the second cheapest.
      - The old one, before they improved it.
      - The one your most boring friend recommends. {conviction}
      - The one you already have. {conviction}
    examples: ["What is the best keyboard?"]

  - id: opinion-worst
    stable: true
    kind: what
    match: (what|which) is the worst {subject}
    replies:
      - The one with "Pro" in its name. {conviction}
      - The new, improved one. {conviction}
      - Whichever was chosen by a committee.
      - The one that came free with something else.
    examples: ["What is the worst keyboard?"]

  # A name may be a member's, so it gets only kind words.
  - id: opinion-of-someone
    stable: true
    kind: [what, how]
    match: &thinks-of ["(what do you (think|make) (of|about)|how do you feel about|what is your (opinion|take) (of|on)) {subject}"]
    regex: '\b(?:think|make|feel|opinion|take) (?:of|about|on) (?:@|(?-i:\p{Lu})|(?:me|us|him|her|them|my|our)\b|\pL+\W*$)'
    replies:
      - I am in favour of {subject}. {conviction}
      - I have a soft spot for {subject}, and so do the geese.
      - I think highly of {subject}, and I did not think much of Achilles.
      - History will be kind to {subject}. I have read ahead.
    examples: ["What do you think of Maya?"]

  - id: opinion-of
    stable: true
    kind: [what, how]
    match: *thinks-of
    replies:
      - I am firmly in favour of {subject}. {conviction}
      - I find {subject} underrated. {conviction}
      - I find {subject} overrated, and I said the same of Rome.
      - I was against {subject} for a century, and have come round.
    examples: ["What do you think of pineapple on pizza?"]

  - id: diagnosis
    kind: what
    match: what is (wrong|the problem|the matter) with (my|our|the|this) {subject}
    regex: '\b(?:code|build|script|test|query|server|computer|laptop|printer|wifi|app|program|deploy|car|plan|regex)'
    replies:
      - It is off by one. It is always off by one.
      - The part you are sure is fine. Look there.
      - A typo, three lines above where you are staring.
      - Something is cached. Clear it, and deny everything.
      - The thing you changed that "could not possibly affect it".
    examples: ["What's wrong with my code?"]
