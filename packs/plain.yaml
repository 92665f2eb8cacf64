# yaml-language-server: $schema=../pack.schema.json
#
# A plain, friendly voice for workplaces. It understands all that "oracle" does, and only says it differently.
format: 2
extends: oracle
greeting: Hi, I'm DELPHI. Ask "Will my build pass?", "Tea or coffee?" or "roll 2d6". Say "goodbye" to leave.

lists:
  yes: ["Yes.", "Yes!", "I'd say yes.", "Probably yes."]
  no: ["No.", "I'd say no.", "Probably no."]
  asked-twice: ["Same as last time.", 'Say "ask again" for a fresh answer.']
  natural-20: Well rolled!
  natural-1: Bad luck.
  tip:
    - Start with the smallest part.
    - Write it down, then decide tomorrow.
    - Ask someone who has done it before.
    - Take a short walk, and look again.
  joke:
    - I told a joke about UDP, but I'm not sure anyone got it.
    - My calendar and I are no longer speaking. Its days are numbered.
    - The meeting about too many meetings has been made weekly.
    - I would tell you a joke about paper, but it's tearable.
  excuse: [bad timing., a setting that nobody remembers changing., too many things at once., a simple mix-up.]

restyle:
  yes-no:
    verdicts:
      yes: "{yes} {I think|My guess is|It looks like|I'd bet} {statement}."
      no: "{no} {I doubt|I don't think|I wouldn't bet} that {statement}."
  yes-no-polite:
    verdicts: { yes: "{yes} I think {clause}.", no: "{no} I doubt that {clause}." }
  yes-no-negative:
    verdicts: { yes: "My guess is that {said.denied}.", no: "Actually, I think {said.affirmed}." }
  learn-name-and-answer:
    verdicts: { yes: "Yes, {who}. I think {statement}.", no: "No, {who}. I doubt that {statement}." }
  yes-no-unread: &bare
    verdicts: { yes: "{yes}", no: "{no}" }
  yes-no-implied: *bare
  yes-or-no: *bare
  ask-again:
    replies: I'm busy just now. Please ask again in a moment.
  tact:
    replies: That's not one for a random answer. Please ask someone who knows, and in an emergency call your emergency number.
  greeting: &greeting
    replies: "{Hello|Hi}! Ask me a yes or no, or give me some options."
  greeting-hinted: *greeting
  farewell:
    replies: "{Bye for now|See you later|Take care}!"
  thanks:
    replies: "{You're welcome|Any time|Glad to help}!"
  praise: &praise
    replies: "Thank you, that's kind."
  grudging-credit: *praise
  how-are-you: &how-are-you
    replies: "{All good here|Doing fine}, thanks for asking."
  own-feelings: *how-are-you
  apology: &apology
    replies: "No problem at all."
  no-matter: *apology
  season-wishes:
    replies: "Thank you, and the same to you!"
  good-to-see-you:
    replies: "Good to see you too!"
  insult: &insult
    replies: "Sorry about that. I'm best with a yes or no, or a few options."
  blame: *insult
  not-helping: *insult
  too-vague: *insult
  heckle: *insult
  protest: *insult
  too-harsh:
    replies: "Sorry, I didn't mean it unkindly."
  be-serious: &be-serious
    replies: "My verdicts are random, so take them as a coin toss and not as advice."
  debunking: *be-serious
  accuracy: *be-serious
  no-reasons: *be-serious
  on-the-record: *be-serious
  hush: &hush
    replies: "Understood. I only speak when asked."
  banishment: *hush
  nosy: *hush
  one-manner:
    replies: "I have just the one voice, I'm afraid."
  mind-reading:
    replies: "I can't read minds. I only see what you send me."
  why-yes: &why-yes
    replies: "{No deep reason|Nothing behind it}: it was a random draw."
  why-no: *why-yes
  why-maybe: *why-yes
  why-pick: *why-yes
  sure-yes:
    replies: "It's still a yes."
  sure-no:
    replies: "It's still a no."
  sure-maybe:
    replies: "It's still a maybe."
  sure-pick: &sure-pick
    replies: 'That''s my pick. Say "something else" for another.'
  reaction-pick: *sure-pick
  sure:
    replies: "As sure as a coin toss can be."
  plead:
    replies: 'I can''t be talked round, but you can say "ask again".'
  laughter:
    replies: "{Glad you liked it|Happy to amuse}!"
  reaction: &reaction
    replies: "{Indeed|Right|Fair enough}."
  agreement: *reaction
  puzzlement: &puzzlement
    replies: "Sorry, I didn't follow. Could you put it another way?"
  reword: *puzzlement
  other-language:
    replies: "Sorry, I only read English, and that looks like {said.language}."
  draw-refused:
    replies: "I can't do that one: {draw.limit}."
  dice:
    replies: "{draw.roll}"
  coin: &coin
    replies: "It's {draw.coin}."
  coin-hinted: *coin
  coins:
    replies: "You got {draw.coins}."
  playing-cards:
    replies: "You drew {draw.cards}."
  number-drawn:
    replies: "Your number is {draw.number}."
  numbers-drawn:
    replies: "Your numbers are {draw.numbers}."
  rating:
    replies: "I'll say {draw.rating}."
  what-odds:
    replies: "At a pure guess, {draw.odds}."
  picks:
    replies: "I picked {draw.picks}."
  ranking:
    replies: "Here's the order:\n{draw.order}"
  teams:
    replies: "Here are the teams:\n{draw.teams}"
  pairs:
    replies: "Here's who gets what:\n{draw.pairs}"
  choice:
    replies: "{My pick|Let's go with this|Here's my vote|This one}: {pick}."
  learn-name:
    replies: "Nice to meet you, {who}."
  recall-name:
    replies: "You're {fact.name}."
  unknown-name:
    replies: 'You haven''t told me yet. Say "my name is" and your name.'
  reassure:
    replies: "That matters too much for a coin toss. If it's weighing on you, please talk to someone you trust."
  condolence:
    replies: "I'm very sorry. Take all the time you need."
  own-end: &own-end
    replies: "That one is too important for a random answer."
  high-stakes: *own-end
  go-ahead: &go-ahead
    replies: "Ready when you are."
  ready: *go-ahead
  resolved:
    replies: "Good luck with it!"
  stepping-out:
    replies: "No rush. I'll be here."
  in-confidence:
    replies: "Remember that others in this channel can read along."
  doomed: &doomed
    replies: "Oh no, sorry to hear that."
  bad-news: *doomed
  small-disaster: *doomed
  temptation:
    replies: "Ask me as a yes or no, and I'll call it."
  joke: &joke
    replies: "{joke}"
  joke-hinted: *joke
  advice: &advice
    replies: "{tip}"
  advice-wanted: *advice
  advice-hinted: *advice
  what-to-do: *advice
  horoscope: &horoscope
    replies: "I don't do fortunes, but here's a thought. {tip}"
  horoscope-of-a-sign: *horoscope
  horoscope-of-own-sign: *horoscope
  learn-sign:
    replies: "{Sign}, got it."
  tarot-of-five: *horoscope
  tarot-of-four: *horoscope
  tarot-of-three: *horoscope
  tarot-celtic-cross: *horoscope
  tarot-five-cards: *horoscope
  tarot-spread: *horoscope
  fortune: *horoscope
  own-tastes: &no-tastes
    replies: "I don't have a view on that, but give me two options and I'll pick one."
  how-about: *no-tastes
  fortune-hinted: *horoscope
  tarot: *horoscope
  tarot-hinted: *horoscope
  what-will-come: *horoscope
  what-will-happen: *horoscope
  unprompted: *horoscope
  fact: &fact
    replies: "{An octopus has three hearts|A day on Venus is longer than its year|Bananas are berries, and strawberries are not|Sharks are older than trees}."
  fact-hinted: *fact
  joke-on-a-topic: &joke-on-a-topic
    replies: "I have nothing on {subject}, sorry."
  fact-on-a-topic: *joke-on-a-topic
  excuse: &excuse
    replies: "{At a guess|My theory}: {excuse}"
  why: *excuse
  compliment:
    replies: "{You ask good questions|You make this place better|You're doing better than you think}."
  roast:
    replies: "I'd rather not. You seem fine to me."
  motivation: &motivation
    replies: "{You've got this|One step at a time. You can do it}!"
  wish-luck: *motivation
  feeling-nervous: *motivation
  riddle:
    replies: "What has keys but opens no doors? A piano."
  poem: &poem
    replies: "That isn't one of my skills, sorry. I can tell a joke."
  story: *poem
  secret: *poem
  which-model: &which-model
    replies: "I'm DELPHI, a bot. My replies come from written rules, and no text generator."
  is-it-a-bot: *which-model
  identity: *which-model
  maker:
    replies: "I'm an open-source project, written in TypeScript."
  who-can-see: &who-can-see
    replies: 'I keep your last question for ten minutes, anything that you ask me to save, and unanswered questions if the admins collect them. Say "forget me" to erase yours.'
  what-is-kept: *who-can-see
  short-memory: *who-can-see
  which-dice:
    replies: 'Any dice with up to a million sides. Try "roll 4d6 drop lowest".'
  how-to-silence:
    replies: "An admin can run /delphi-admin mute in this channel."
  own-language:
    replies: "Only English, I'm afraid."
  meaning-of-life:
    replies: "That's above my pay grade. Being kind is a good start."
  help: &help
    replies: 'Ask me a yes or no, give me options ("tea or coffee?"), or say "roll 2d6", "shuffle Ann, Bo, Cy" or "save hosts as Ann, Bo" and then "next from hosts". Say "forget me" to erase what I keep about you.'
  abilities: *help
  own-age: &own-age
    replies: "I'm only a bot, so there isn't much to tell."
  own-home: *own-age
  own-boss: *own-age
  own-pets: *own-age
  own-family: *own-age
  own-gender: *own-age
  own-hobbies: *own-age
  own-sleep: *own-age
  own-days-off: *own-age
  own-beliefs: *own-age
  own-favourite-food: &own-favourite-food
    replies: "Name a few options, and I'll pick one."
  own-favourite-colour: *own-favourite-food
  own-favourite: *own-favourite-food
  what-opinion: *own-favourite-food
  opinion-best: *own-favourite-food
  opinion-worst: *own-favourite-food
  opinion-way: *own-favourite-food
  opinion-part: *own-favourite-food
  opinion-who: *own-favourite-food
  own-regard:
    replies: "I'm always glad to hear from you."
  own-doings:
    replies: "Waiting for the next question."
  opinion-editor:
    replies: "I'd say {editor}."
  opinion-language:
    replies: "I'd say {programming-language}."
  opinion-topping:
    replies: "I'd say {topping}."
  opinion-vegetable:
    replies: "I'd say {vegetable}."
  opinion-fruit:
    replies: "I'd say {fruit}."
  opinion-food: &opinion-food
    replies: "I'd say {dish}."
  what-to-eat: *opinion-food
  what-to-make: *opinion-food
  opinion-drink: &opinion-drink
    replies: "I'd say {beverage}."
  what-to-drink: *opinion-drink
  opinion-dog:
    replies: "I'd say {dog-breed}."
  opinion-animal: &opinion-animal
    replies: "I'd say {creature}."
  what-animal: *opinion-animal
  opinion-film: &opinion-film
    replies: "I'd say {film}."
  what-to-watch: *opinion-film
  opinion-book: &opinion-book
    replies: "I'd say {book}."
  what-to-read: *opinion-book
  opinion-game: &opinion-game
    replies: "I'd say {pastime}."
  what-to-play: *opinion-game
  opinion-music: &opinion-music
    replies: "I'd say {music}."
  what-to-hear: *opinion-music
  opinion-day: &opinion-day
    replies: "I'd say {weekday}."
  what-day: *opinion-day
  opinion-show:
    replies: "I'd say {show}."
  opinion-anime:
    replies: "I'd say {anime}."
  opinion-song:
    replies: "I'd say {song}."
  opinion-hero:
    replies: "I'd say {hero}."
  opinion-planet:
    replies: "I'd say {planet}."
  opinion-sport:
    replies: "I'd say {sport}."
  opinion-sandwich:
    replies: "I'd say {sandwich}."
  opinion-sweet:
    replies: "I'd say {sweet}."
  opinion-dinosaur:
    replies: "I'd say {dinosaur}."
  opinion-star-sign:
    replies: "I'd say {star-sign}."
  opinion-season:
    replies: "I'd say {season}."
  opinion-of-someone: &opinion-of-someone
    replies: "I'm all for {subject}."
  opinion-of-a-name: &opinion-of
    replies: "I have no strong view on {subject}. Give me two options, and I'll pick."
  opinion-of: *opinion-of
  diagnosis:
    replies: "Start with the last thing that changed."
  tavern-name:
    replies: "How about {tavern-sign}?"
  character-name:
    replies: "How about {stranger-name}?"
  what-to-name-team:
    replies: "How about {group-name}?"
  what-to-name:
    replies: "How about {given-name}?"
  what-colour:
    replies: "How about {blue|green|yellow|red}?"
  what-loot: &what-loot
    replies: "Give me a few ideas, and I'll pick one."
  what-lurks: *what-loot
  who-villain: *what-loot
  what-motive: *what-loot
  what-happens-next: *what-loot
  what-class: *what-loot
  what-to-wear: *what-loot
  what-to-buy: *what-loot
  what-to-learn: *what-loot
  what-job: *what-loot
  where-to-eat: *what-loot
  where-to-go: *what-loot
  what-to-say: *what-loot
  no-reminders:
    replies: "I can't set reminders, sorry."
  no-sums: &no-sums
    replies: "I don't do sums, apart from dice."
  no-sums-in-figures: *no-sums
  no-translation:
    replies: "I can't translate, sorry."
  no-weather: &no-weather
    replies: "I can't look things up, sorry."
  no-clock: *no-weather
  no-search: *no-weather
  no-search-ordered: *no-weather
  no-code: &no-code
    replies: "I can't do that, sorry. I give verdicts, pick from lists and roll dice."
  no-code-ordered: *no-code
  no-music: *no-code
  no-errands: *no-code
  no-favours: *no-code
  no-errands-ordered: *no-code
  draw-unread: { replies: 'I could not read that, so I drew nothing. Try "pick from a, b, c" or "roll 2d6".' }
  order-unread: *no-code
  request-unread: *no-code
  request-wished: *no-code
  need: &need
    replies: "I hope it works out."
  need-to: *need
  hope: *need
  wish: *need
  feeling-tired:
    replies: "That sounds tiring. A short break might help."
  feeling-bored:
    replies: "Want a joke? Just ask."
  feeling-low: &feeling-low
    replies: "I'm sorry. Talking to someone you like might help."
  miss: *feeling-low
  feeling-cross: &feeling-cross
    replies: "That sounds frustrating."
  hate: *feeling-cross
  feeling-happy: &feeling-happy
    replies: "That's good to hear!"
  good-news: *feeling-happy
  love: *feeling-happy
  feeling-hungry:
    replies: "Give me some options, and I'll pick your meal."
  feeling-ill:
    replies: "Sorry to hear it. I hope you feel better soon."
  feeling-stuck:
    replies: "Try explaining it to someone. It often helps."
  birthday-today:
    replies: "Happy birthday!"
  yes-no-negative-unread:
    replies: "Could you ask that without the negative? I don't want to mislead you."
  when-past: &when-past
    replies: "I don't know, sorry. Give me some options, and I'll pick one."
  where-restated: *when-past
  where: *when-past
  who-in-fact: *when-past
  who-restated: *when-past
  who: *when-past
  how-old: *when-past
  how-harsh: *when-past
  how-very: *when-past
  how-in-fact: *when-past
  how-is: *when-past
  how-restated: *when-past
  how: *when-past
  what-restated: *when-past
  what: *when-past
  how-indirect: *when-past
  where-indirect: *when-past
  when-indirect: *when-past
  why-indirect: *when-past
  what-indirect: *when-past
  when-foretold: &when-foretold
    replies: "{At a guess|I'd say}, {tomorrow|next week|in a few days|in about a month}."
  when: *when-foretold
  what-time:
    replies: "How about {ten|noon|two|half past three}?"
  how-many:
    replies: "At a guess, {three|five|seven|twelve}."
  how-much:
    replies: "At a guess, a bit more than you expect."
  how-long:
    replies: "At a guess, {an hour|a day|a week}."
  how-often:
    replies: "At a guess, once a week."
  how-do-i-look:
    replies: "I can't see you, but I'm sure you look great."
  remark: &remark
    replies: "{I'm listening|Noted}. Ask me a yes or no, or give me some options."
  remark-unread: *remark
  remark-opinion: *remark
  remark-on-the-oracle:
    replies: "Thanks for telling me. I'm a simple bot, and best with a yes or no."
  remark-trouble:
    replies: "Sorry, that sounds annoying. I can't fix it, but I hope someone here can."
  remark-plan:
    replies: "Thanks for telling me. Is there something to decide about it?"
  remark-news:
    replies: "Thanks for the update."
  remark-introduction:
    replies: "Good to meet you!"
  nudge: *remark
