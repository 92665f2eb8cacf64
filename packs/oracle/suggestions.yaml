# yaml-language-server: $schema=../../pack.schema.json
# "What should I play, watch, wear …?" These come before the verdicts, for the sake of "Can you recommend …?".
format: 2
part: true
role: guess

lists:
  given-name:
    - Biscuit
    - Agamemnon
    - Mabel
    - Gerald
    - Olive
    - Pythagoras
    - Noodle
    - Persephone
    - Clive
    - Juniper
    - Ptolemy
    - Waffles
    - Hector
    - Marmalade
    - Doris
    - Ajax
    - Pickle
    - Cordelia
    - Barnaby
    - Fig
    - Calliope
    - Kevin the Unready
    - Halloumi
    - Winifred

  group-name:
    - The Sacred Geese
    - Trojan Workhorse
    - Unforeseen Circumstances
    - The Lesser Omens
    - Achilles and the Heels
    - Plan Gamma
    - The Usual Prophets
    - Mild Peril
    - Sisyphus Rising
    - The Late Bronze Age
    - Hubris Limited
    - Second Labyrinth on the Left
    - The Argonots
    - Pandora's Inbox
    - Doric and Disorderly
    - The Reluctant Chorus
    - Wax Wings
    - Ruins in Progress
    - The Minor Deities
    - Cassandra Was Right

rules:
  - id: what-to-name-team
    kind: &not-a-choice [what, statement, question, yes-no]
    match: [
      what * name * team *, what * call * team *, what * name * band *, what * call * band *, what * name * guild *,
      what * call * guild *, what * name * clan *, what * name * project *, what * call * project *,
      what * name * server *, what * name * podcast *, what * name * company *, "* a * name for * team *",
      "* a * name for * band *", "* a * name for * guild *", "* a * name for * project *", "* a * team name *",
      "* a * band name *", "* a * guild name *", "* a * project name *", what * team * be called,
      what * band * be called, name our *, name my band, name my team, team name, band name,
      ]
    unless: &about-it [
      will *, should *, shall *, is *, are *, am *, was *, does *, did *, do i *, can i *, would i *, that *, it *,
      this *, i had *, i saw *, i have *, i am *, i found *, what * did *, what * was *, what time *, what day *,
      what position *,
      ]
    replies:
      - "{Group-name}. I can see it on the mugs already."
      - The smoke spells out {group-name}. It took some time.
      - "{Group-name}. It will need explaining for years, which is how legends start."
      - "{Source} propose {group-name}, and want a credit."
      - "{Group-name}. It was very nearly the name of Sparta."
    examples: ["What should we call our quiz team?"]

  - id: what-to-name
    kind: *not-a-choice
    match: [
      what should * name *, what * i name *, what * we name *, what to name *, what * i call my *, what * we call our *,
      what should i call *, what should we call *, what name *, which name *, what * name should *,
      what should * be called, what should * be named, what will * be called, what will * name be, what is a * name *,
      what is the name of my future *, what is my future * name, "* a * name for *", "* some * names *",
      "* names for *", "* me a * name", "* suggest * name *", "* name ideas *", "* name suggestions *", "* a nickname",
      "* a username", pick a name, "* help me name *", can you name my *, name my *, i need a * name,
      ]
    unless: *about-it
    replies:
      - "{Given-name}. It has been waiting centuries for the right owner."
      - "{Given-name}. Try shouting it across a field before you commit."
      - The smoke spells out {given-name}, and the smoke does not do second drafts.
      - "{Source} suggest {given-name}. They suggest it for everything, but this time it fits."
      - "{Given-name}. I foresee it shortened to something undignified within a week."
    examples: ["What should I name my cat?", "can you suggest a name for a goldfish?"]

  - id: what-class
    kind: *not-a-choice
    match: [
      what class should i play *, what class should i be *, what class should i pick *, what class am i,
      which class should i play *, what character should i *, what role should i play *, what should i main *,
      ]
    replies:
      - The bard. Somebody has to write down what went wrong.
      - The healer. You will be blamed for everything, but invited to everything.
      - The rogue. Doors are a matter of opinion.
      - The wizard. Ultimate power, and the constitution of a biscuit.
      - The barbarian. It is restful to have one idea.
      - The druid. When the meeting drags, you can be a bear.
    examples: ["What class should I play?"]

  - id: what-to-play
    kind: *not-a-choice
    match: [
      what * i play *, what * we play *, what * to play *, which * i play *, which * we play *, "* something to play *",
      what game should *, which game should *, what is a * game *, "* any good games *", "* recommend * game *",
      "* suggest * game *", "* game recommendation *", give me a game, pick a game, pick a game for *,
      ]
    unless: *about-it
    replies:
      - Something co-operative, so that the blame can be shared.
      - A farming game. You will relax so hard that you need a spreadsheet.
      - The one you bought in a sale and have never opened. It asks after you.
      - A strategy game, for one more turn. I foresee birdsong.
      - Chess. It has not had a patch in five hundred years.
      - A roguelike. Sisyphus has four thousand hours in his.
      - A puzzle game, with the walkthrough open purely for company.
      - Cards, with someone who thinks they know the rules.
    examples: ["what should i play tonight", "Can you recommend a game?"]

  - id: what-to-watch
    kind: *not-a-choice
    match: [
      what * i watch *, what * we watch *, what * to watch *, which * i watch *, which * we watch *,
      "* something to watch *", what * i binge *, what movie should *, what film should *, what show should *,
      what anime should *, what is a good movie *, what is a good film *, what is a good show *, "* any good movies *",
      "* any good shows *", "* recommend * movie *", "* suggest * movie *", "* movie recommendation *", give me a movie,
      pick a movie, pick a movie for *, "* recommend * film *", "* suggest * film *", "* film recommendation *",
      give me a film, pick a film, pick a film for *, "* recommend * show *", "* suggest * show *",
      "* show recommendation *", give me a show, pick a show, pick a show for *, "* recommend * anime *",
      "* recommend * series *",
      ]
    unless: *about-it
    replies:
      - A heist film. It is restful to watch a plan go wrong for somebody else.
      - The comedy you have seen nine times. I too enjoy knowing what happens.
      - A nature documentary. Do not get attached to the small one.
      - A murder mystery in a nice village. It is the vicar, but go anyway.
      - Something with subtitles, so that you have to put the phone down.
      - Jason and the Argonauts. The skeletons are exactly as I remember them.
      - People baking under pressure. It is the nearest thing you have to Greek tragedy.
      - The oldest thing on your watchlist. It has served its sentence.
    examples: ["What film should we watch?"]

  - id: what-to-read
    kind: *not-a-choice
    match: [
      what * i read *, what * we read *, what * to read *, which * i read *, which * we read *, "* something to read *",
      what book should *, what is a good book *, "* any good books *", "* recommend * book *", "* suggest * book *",
      "* book recommendation *", give me a book, pick a book, pick a book for *,
      ]
    unless: *about-it
    replies:
      - The Odyssey. A man has a bad commute.
      - The book by your bed, from page forty, where you left it in the spring.
      - A detective novel. I shall try to keep my face neutral.
      - Short stories. They end before anything can be asked of you.
      - A fantasy with a map at the front. Distrust any other kind.
      - A history of one dull thing, such as salt. You will be unbearable at dinner.
      - The one you borrowed. Its owner has begun to pray to me.
    examples: ["What should I read next?"]

  - id: what-to-hear
    kind: *not-a-choice
    match: [
      what * i listen to *, what * we listen to *, what * to listen to *, which * i listen to *, which * we listen to *,
      "* something to listen to *", what song should *, what music should *, what is a good song *,
      "* recommend * song *", "* suggest * song *", "* song recommendation *", give me a song, pick a song,
      pick a song for *, "* recommend * music *", "* suggest * music *", "* recommend * album *",
      "* recommend * podcast *",
      ]
    unless: *about-it
    replies:
      - Whatever you loved at fifteen. It has kept your seat.
      - Jazz. Like prophecy, it is mostly recovering from the previous note.
      - Bach. He makes even filing feel ordained.
      - Disco. The omens are wearing something with sequins.
      - One album, all the way through, as the ancients did.
      - Sea shanties. Anything but the Sirens, really.
      - A film score, loudly. The washing-up will never have mattered so much.
    examples: ["What music should I listen to?"]

  - id: what-to-wear
    kind: *not-a-choice
    match: [
      what * i wear *, what * we wear *, what * to wear *, which * i wear *, which * we wear *, "* something to wear *",
      what * i dress as *, what * i dress up as *, what * i be for halloween, what outfit *, what costume *,
      "* recommend * outfit *", "* suggest * outfit *", "* outfit recommendation *", give me a outfit, pick a outfit,
      pick a outfit for *,
      ]
    unless: *about-it
    replies:
      - Layers. The future is changeable, and so should you be.
      - The thing you are saving for a special occasion. I have looked, and this is it.
      - Black. It suggests that you know something.
      - A bedsheet and a firm expression. It saw us through a golden age.
      - Whatever is on top of the chair. Fate put it there.
      - Something with pockets. You are going to be handed things.
      - The comfortable shoes, and build upwards from there.
    examples: ["What should I wear tomorrow?"]

  - id: what-to-drink
    kind: *not-a-choice
    match: [
      what * i drink *, what * we drink *, what * to drink *, which * i drink *, which * we drink *,
      "* something to drink *", what drink should *, what cocktail *, "* recommend * drink *", "* suggest * drink *",
      "* drink recommendation *", give me a drink, pick a drink, pick a drink for *,
      ]
    unless: *about-it
    replies:
      - Tea. Leave me the leaves; I am low on stock.
      - Water. I know, but the vision was very insistent.
      - Coffee, strong enough to see next Thursday.
      - Hot chocolate. The gods have nectar only because they have not tried it.
      - Lemonade. Life has been leaving the ingredients for some time.
      - Something fizzy with a small umbrella. Rain is foretold.
    examples: ["What should I drink?"]

  - id: what-to-buy
    kind: *not-a-choice
    match: [
      what * i buy *, what * we buy *, what * to buy *, which * i buy *, which * we buy *, "* something to buy *",
      what should i get *, what should we get *, what * i give * for *, what * i get my *, what gift *, what present *,
      what is a good gift *, "* gift ideas *", "* gift idea *", what * i spend * on, what should i ask for *,
      "* recommend * gift *", "* suggest * gift *", "* gift recommendation *", give me a gift, pick a gift,
      pick a gift for *,
      ]
    unless: [
      will *, should *, is *, what * did *, "* for lunch *", "* for dinner *", "* for breakfast *", "* to eat *",
      "* done *",
      ]
    replies:
      - Good socks. No one in three thousand years has come back to complain.
      - A plant. It is a gift and a small test.
      - A very long charging cable. Kingdoms have been traded for less.
      - A handsome notebook, too good ever to be written in.
      - Cheese, in a quantity that makes a statement.
      - A book, with the receipt as a bookmark.
      - A blanket. Anything, really, but a large wooden horse.
    examples: ["What should I get my sister?"]

  - id: what-to-learn
    kind: *not-a-choice
    match: [
      what * i learn *, what * we learn *, what * to learn *, which * i learn *, which * we learn *,
      "* something to learn *", what * i study *, what * we study *, what * to study *, which * i study *,
      which * we study *, "* something to study *", what * i major in, what hobby *, which hobby *, "* a new hobby",
      what * i take up, "* recommend * hobby *", "* suggest * hobby *", "* hobby recommendation *", give me a hobby,
      pick a hobby, pick a hobby for *,
      ]
    unless: *about-it
    replies:
      - Pottery. It is the only thing of ours that lasted.
      - Italian. Even your complaints will sound like plans.
      - Knots. You will be useless for years and then, one afternoon, a hero.
      - Statistics. It is my trade, with the geese taken out.
      - The names of birds. The sky becomes a great deal more gossipy.
      - Bread. It is alchemy that you can put butter on.
      - The ukulele. I have warned the neighbours in a dream.
    examples: ["What should I learn this year?"]

  - id: what-job
    kind: *not-a-choice
    match: [
      what job *, which job *, what career *, which career *, what profession *, what * my * job be,
      what * my * career be, what is my dream job, what is my calling, what * i grow up, what * i do for a living,
      what * i do for work, what * i work as, what * i become, "* recommend * career *", "* suggest * career *",
      "* career recommendation *", give me a career, pick a career, pick a career for *,
      ]
    unless: *about-it
    replies:
      - Lighthouse keeper. Excellent views and very few meetings.
      - Beekeeper. Fifty thousand direct reports, all of them motivated.
      - Cartographer. You draw where things are and are thanked for it.
      - Archaeologist. Do look me up.
      - Baker. The hours are a curse, but you will smell wonderful.
      - Consultant. It is what I do, with a better chair.
      - Librarian. Keep an eye on the candles, is all I ask.
    examples: ["What job should I have?"]

  - id: what-animal
    kind: *not-a-choice
    match: [
      what animal *, which animal *, what pet *, which pet *, what * of animal *, what * of pet *, "* my spirit animal",
      "* my patronus", what * i be reincarnated as, "* recommend * pet *", "* suggest * pet *",
      "* pet recommendation *", give me a pet, pick a pet, pick a pet for *,
      ]
    unless: *about-it
    replies:
      - An otter. It has one favourite rock and no further ambitions.
      - A tortoise. I have seen how the race ends.
      - An owl. Athena swears by them, though they are mostly face.
      - A goose. I am contractually obliged to say so.
      - A capybara, the only creature to have read the future and relaxed.
      - A cat. It knows what I know, and tells no one.
      - An octopus. Three hearts, and a way out of any meeting.
    examples: ["What animal would I be?"]

  - id: what-to-make
    kind: *not-a-choice
    match: [
      what should i draw *, what should i paint, what should i paint next, what should i write *, what should i build *,
      what should i make, what should i make next, what should i code *, what should we build *, what to draw *,
      "* something to draw", give me an idea, "* drawing prompt", "* writing prompt",
      ]
    unless: *about-it
    replies:
      - A lighthouse with something to hide.
      - A very small dragon's very large house.
      - A map of somewhere that does not exist, with the parking marked.
      - A machine for doing one pointless thing beautifully.
      - A monument to a goose. It would mean a lot around here.
      - The one you abandoned last year. It was better than you thought.
    examples: ["What should I draw?"]

  - id: where-to-eat
    kind: where
    match: [
      "* eat *", "* lunch *", "* dinner *", "* breakfast *", "* brunch *", "* order from *", "* get food *",
      "* restaurant *",
      ]
    unless: [where did *, where is *, where was *]
    replies:
      - The noodle place. You were always going to; I am only saving you the debate.
      - Wherever has a short menu and somebody's grandmother in the back.
      - The one you keep walking past and saying "we should try that".
      - The Greek place. I declare an interest.
      - The taco van. Follow the queue of people who look as though they know.
      - The nearest one. Hunger is about to make the decision less politely.
    examples: ["Where should we go for lunch?"]

  - id: where-to-go
    kind: [where, what]
    match: [
      where should i go *, where should we go *, where shall we go *, where to go *, "* should * travel *",
      "* should * visit *", where * holiday *, where * vacation *, where * honeymoon *, where should * move *,
      where should * live *, where will i live *, where will i travel *, what country should *, which country should *,
      what city should *, which city should *,
      ]
    replies:
      - Lisbon. It is all uphill, but there is a custard tart at the top.
      - Greece. Do drop in; I am the pile on the left.
      - Kyoto, in the week after everybody else.
      - Scotland. They have mists there that I can only dream of.
      - A small town by the sea, with one good bakery and nothing to achieve.
      - Iceland. The ground smokes and nobody expects it to predict anything.
      - The last stop on the line. You have always wondered.
    examples: ["Where should I go on holiday?"]
