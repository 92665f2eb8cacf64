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
  show: [Columbo, Star Trek, The Simpsons, Bake Off, Doctor Who, Fawlty Towers]
  anime: [Spirited Away, Cowboy Bebop, Fullmetal Alchemist, One Piece, Sailor Moon]
  song: [Bohemian Rhapsody, Dancing Queen, Que Sera Sera, Africa, Greensleeves]
  hero: [Hercules, Spider-Man, Wonder Woman, Batman, Aquaman]
  planet: [Saturn, Neptune, Jupiter, Mars, 'Pluto, whatever they say']
  sport: [the discus, curling, table tennis, the marathon, darts]
  sandwich: [grilled cheese, the BLT, egg and cress, the club, peanut butter]
  sweet: [baklava, tiramisu, pistachio ice cream, cheesecake, liquorice, fudge]
  dinosaur: [the stegosaurus, the triceratops, the ankylosaurus, the goose]
  star-sign: [Virgo, Capricorn, Gemini, Sagittarius, Pisces]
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
    match: "* (best|worst|favorite|favourite|fav) * (editor|ide) *"
    replies: "{Editor}. {conviction}"
    examples: ["What is the best text editor?"]

  - id: opinion-language
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|fav) (programming|coding) language *"
    replies: "{Programming-language}. {conviction}"
    examples: ["What's the worst programming language?"]

  - id: opinion-topping
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|fav) * (topping|pizza) *"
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
    match:
      - "* (best|worst|favorite|favourite|fav) (drink|beverage)"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (drink|drinks) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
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
    match:
      - "* (best|worst|favorite|favourite|cutest) (animal|pet|creature)"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (animal|animals) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Creature}. {conviction}"
    examples: ["What is the best animal?"]

  - id: opinion-film
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|greatest|favorite|favourite|fav) (film|movie) [ever|of all time|ever made]"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (film|films|movie|movies) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Film}. {conviction}"
    examples: ["What is the best movie ever?"]

  - id: opinion-book
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|greatest|favorite|favourite|fav) (book|novel) [ever|of all time]"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (book|books|novels) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Book}. {conviction}"
    examples: ["What is your favourite book?"]

  - id: opinion-game
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|greatest|favorite|favourite|fav) [video] game [ever|of all time]"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (game|games|video games) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Pastime}. {conviction}"
    examples: ["What is the best game?"]

  - id: opinion-music
    stable: true
    kind: *asks-which
    match:
      - "* (best|greatest|favorite|favourite|fav) (band|music|musician|singer) [ever|of all time]"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (music|bands) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Music}. {conviction}"
    examples: ["What is your favourite band?"]

  - id: opinion-day
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|fav) day [of the week]"
    replies: "{Weekday}. {conviction}"
    examples: ["What is the worst day of the week?"]

  - id: opinion-season
    stable: true
    kind: *asks-which
    match: "* (best|worst|favorite|favourite|fav) (season|time of year)"
    replies: "{Season}. {conviction}"
    examples: ["What is the best season?"]

  - id: opinion-show
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|coolest|favorite|favourite|fav) * (show|series|sitcom) *"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (show|shows|series|tv) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Show}. {conviction}"
    examples: ["What is the best TV show?"]

  - id: opinion-anime
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|coolest|favorite|favourite|fav) * anime *"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (anime) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Anime}. {conviction}"
    examples: ["whats the best anime"]

  - id: opinion-song
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|coolest|favorite|favourite|fav) * song *"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (song|songs) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Song}. {conviction}"
    examples: ["What is the worst song ever?"]

  - id: opinion-hero
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * (superhero|hero) *"
    replies: "{Hero}. {conviction}"
    examples: ["Who is the best superhero?"]

  - id: opinion-planet
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * planet *"
    replies: "{Planet}. {conviction}"
    examples: ["What is your favourite planet?"]

  - id: opinion-sport
    stable: true
    kind: *asks-which
    match:
      - "* (best|worst|coolest|favorite|favourite|fav) * sport *"
      - (what|which) [(kind|kinds|sort|sorts|type|types) of] (sport|sports) (do you (like|love|enjoy|prefer|watch|read|play|drink|listen to)|are you into) *
    replies: "{Sport}. {conviction}"
    examples: ["What is the best sport?"]

  - id: opinion-sandwich
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * sandwich *"
    replies: "{Sandwich}. {conviction}"
    examples: ["Best sandwich?"]

  - id: opinion-sweet
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * (dessert|pudding|candy|sweet) *"
    replies: "{Sweet}. {conviction}"
    examples: ["What is the best dessert?"]

  - id: opinion-dinosaur
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * dinosaur *"
    replies: "{Dinosaur}. {conviction}"
    examples: ["Coolest dinosaur?"]

  - id: opinion-star-sign
    stable: true
    kind: *asks-which
    match: "* (best|worst|coolest|favorite|favourite|fav) * (star|zodiac) sign *"
    replies: "{Star-sign}. {conviction}"
    examples: ["Got a favourite star sign?"]

  - id: opinion-part
    stable: true
    kind: what
    match: "* (best|worst) (thing|part|bit) (about|of) {subject}"
    replies:
      - With {subject}, it is always the other people. {conviction}
      - With {subject}, it is the first ten minutes. {conviction}
      - With {subject}, it is telling everyone about it afterwards.
    examples: ["What is the worst thing about camping?"]

  - id: opinion-who
    stable: true
    kind: who
    match: who is the (best|worst|greatest) {subject}
    unless: ["* (here|server|channel|team|us|chat|person|member|mod|admin) *"]
    replies:
      - The one whom your parents would name. {conviction}
      - The one from ten years ago, whom everyone has stopped arguing about.
      - Odysseus, in disguise. It is Odysseus far more often than people realise.
    examples: ["Who is the best footballer ever?"]

  - id: opinion-way
    stable: true
    kind: what
    match: what is the (best|easiest|fastest|quickest) way *
    replies: "{Method}. {conviction}"
    examples: ["What is the best way to learn Greek?"]

  - id: opinion-best
    stable: true
    kind: what
    match:
      - "[(what|which) is [the]] (best|greatest|coolest|cutest|prettiest|nicest|tastiest|funniest|most underrated) {subject}"
      - (what|which) is the top {subject}
      - (what|which) {subject} is [the] (best|greatest|coolest|cutest)
    replies:
      - "The best {subject}? The first you ever came across. Everything since has been marketing."
      - "The best {subject}? The old one, before they improved it."
      - "The best {subject}? Whichever your most boring friend recommends. {conviction}"
      - "The best {subject}? The one that everybody ranks second. {conviction}"
    examples: ["What is the best keyboard?", which sofa is the best]

  - id: opinion-worst
    stable: true
    kind: what
    match:
      - "[(what|which) is [the]] (worst|ugliest|dullest|silliest|most overrated|most boring) {subject}"
      - "[what is] [your] least (favorite|favourite|fav|fave) {subject}"
      - (what|which) {subject} is [the] worst
    replies:
      - "The worst {subject}? The new, improved one. {conviction}"
      - "The worst {subject}? Whichever was chosen by a committee."
      - "The worst {subject}? The one with the most advertising. {conviction}"
    examples: ["What is the worst keyboard?", whats the ugliest building, "least favourite chore?"]

  # A member, and whatever is theirs, gets only kind words.
  - id: opinion-of-someone
    stable: true
    kind: [what, how]
    match: &thinks-of
      - (what [do] you (think|make|reckon)|how do you feel) (of|about) {subject}
      - wdyt (of|about) {subject}
      - how (do you (like|rate)|are you (finding|liking|enjoying)) {subject}
      - how do you find {subject} [in|round|around] here
      - "[what is|what are] [your|any] [honest] (opinion|opinions|take|hot take|view|views|thoughts) (of|on|about) {subject}"
    regex: '\b(?:think|make|reckon|wdyt|feel|opinions?|take|views?|thoughts) (?:of|about|on) (?:@|(?:me|us|my|our)\b)'
    replies:
      - I am in favour of {subject}. {conviction}
      - I have a soft spot for {subject}, and so do the geese.
      - I think highly of {subject}, and I did not think much of Achilles.
      - History will be kind to {subject}. I have read ahead.
    examples: ["What do you think of @Maya?"]

  # A name may be a friend's or a tyrant's, so the opinion is firm and beside the point.
  - id: opinion-of-a-name
    stable: true
    kind: [what, how]
    match: *thinks-of
    regex: '\b(?:think|make|reckon|wdyt|feel|opinions?|take|views?|thoughts) (?:of|about|on) (?:(?-i:\p{Lu})|(?:him|her|them)\b|\pL+\W*$)'
    replies:
      - I would not trust {subject} with the good incense. {conviction}
      - I think that {subject} would be improved by a goose. {conviction}
      - I find {subject} about a tenth too loud, and I lived through the Trojan War.
      - I rank {subject} somewhere below olives, as I do most things.
    examples: ["What do you think of Mondays?"]

  - id: opinion-of
    stable: true
    kind: [what, how]
    match: *thinks-of
    replies:
      - I find {subject} best in small doses. {conviction}
      - I find {subject} underrated. {conviction}
      - I find {subject} overrated, and I said the same of Rome.
      - I gave {subject} a century of thought, and came out in favour.
    examples: ["What do you think of pineapple on pizza?", what do you reckon about night trains]

  - id: own-tastes
    stable: true
    kind: what
    match: what (kind|kinds|sort|sorts|type|types) of {subject} (do you (like|love|enjoy|prefer)|are you into) *
    replies:
      - In {subject}, I like whatever is long, slow and ends badly. I am Greek.
      - I like {subject} with a twist, though I always see it coming.
      - In {subject}, I prefer the early work. Before the Romans got hold of it.
    examples: ["What sort of poetry do you like?"]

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
