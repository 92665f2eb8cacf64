# yaml-language-server: $schema=../../pack.schema.json
# Dice, numbers, ratings, odds, rankings and teams. Each rule answers only when its placeholder has a value.
format: 2
part: true
role: banter

lists:
  natural-20:
    - I knew, but dice like to be asked.
    - Witnessed by two geese, in case anyone doubts it.
    - No, you may not inspect the dice.
    - The Muses have started on the ballad.
    - That die is retiring at the top.
    - Somewhere, a game master is tearing up four pages of notes.
    - Do try to look as if you meant it.
    - I was saving that one for Achilles.
  natural-1:
    - Take it up with physics.
    - The temple cat did the rolling, off a shelf.
    - The die has asked for a lawyer.
    - Icarus got the same, and people still talk about him.
    - There were nineteen other sides. I checked.
    - The chorus has been waiting all evening for this.
    - I blew on it for luck. I may have a cold.
    - It would have been kinder if it had gone under the sofa.

rules:
  - id: draw-refused
    replies:
      - "Even an oracle has house rules: {draw.limit}."
      - "The Fates have sent that back with a note: {draw.limit}."
      - "I tried, and a goose stepped in to point out that {draw.limit}."
      - "Alas, {draw.limit}. I do not make the rules; I only carve them."
      - "The small print on the tripod says that {draw.limit}."
    examples: [roll 5000d6, "pick 4 of tea, coffee"]

  - id: dice
    receipt: true
    replies:
      - "{draw.roll}"
    examples: [roll a d20, 2d6+3, "can you roll a pair of dice?", roll for initiative]

  - id: coins
    receipt: true
    replies:
      - "{draw.coins}. My thumb would like a rest."
      - "I emptied the offering bowl down the steps, and got {draw.coins}."
      - "{draw.coins}. One more rolled into the chasm, and does not count."
      - "The treasury reports {draw.coins}, and asks for its coins back."
      - "{draw.coins}. Any pattern you see there is your own work."
      - "After much ringing on the marble: {draw.coins}."
    examples: [flip a coin ten times, toss 3 coins]

  - id: playing-cards
    receipt: true
    replies:
      - "Off the top of the deck, whatever you may have heard: {draw.cards}."
      - "{draw.cards}. Nothing up my sleeves; it is a toga."
      - "The goose cuts, and I deal: {draw.cards}."
      - "{draw.cards}. Try to keep a straight face."
      - "Shuffled by the Fates, who count cards: {draw.cards}."
    examples: [draw a playing card, deal me 5 cards, deal a poker hand]

  - id: number-drawn
    receipt: true
    replies:
      - "{draw.number}. It has been waiting by the phone."
      - "The abacus has spoken: {draw.number}."
      - "{draw.number}. Pythagoras never cared for it, which is a recommendation."
      - "I reached into the urn and something handed me {draw.number}."
      - "{draw.number}. The others were busy."
      - "{Source} keep coming back to {draw.number}."
      - "{draw.number}, and I would like it returned when you have finished."
      - "It is {draw.number}. It has always been {draw.number}."
    examples: [pick a number between 1 and 10, choose 1-10]

  - id: numbers-drawn
    receipt: true
    replies:
      - "Out of the urn, in this order: {draw.numbers}."
      - "{draw.numbers}. If they win anything, the temple roof leaks."
      - "The abacus has shed these: {draw.numbers}."
      - "{draw.numbers}. They came as a group and will not be split up."
      - "{Source} have circled {draw.numbers}."
    examples: [pick 6 different numbers between 1 and 49]

  - id: rating
    replies:
      - "{draw.rating}. The judges are geese, and their decision is final."
      - "The sacred scales settle at {draw.rating}."
      - "{draw.rating}. I gave the pyramids the same."
      - "{Source} hold up their cards: {draw.rating}."
      - "{draw.rating}, after the usual bribes."
      - "I make it {draw.rating}, and I have been marking since the Bronze Age."
      - "{draw.rating}. Appeals may be shouted into the well."
      - "The Muses have conferred: {draw.rating}. Two of them are no longer speaking."
    examples: [rate my idea out of 10, "on a scale of 1 to 5, how cool am I?"]

  - id: what-odds
    replies:
      - "{draw.odds}, and it will not rise if you keep asking."
      - "{draw.odds}. The rest is geese."
      - "The bookmakers of Olympus say {draw.odds}, and they have money on both sides."
      - "{draw.odds}. I counted the futures by hand."
      - "I make it {draw.odds}, give or take an act of god. There are twelve of them."
      - "{Source} put it at {draw.odds}, and would like that rounded in their favour."
      - "{draw.odds}. The margin of error is a small lake."
    examples: ["What are the odds I pass?", "how likely is rain"]

  - id: picks
    receipt: true
    replies:
      - "Out of the urn come: {draw.picks}."
      - "The goose has pecked, more than once: {draw.picks}."
      - "Chosen, in the mythological sense: {draw.picks}."
      - "{Source} have drawn up a shortlist: {draw.picks}."
      - "The lots have fallen on: {draw.picks}. Nobody was hurt."
      - "Destiny has room in the chariot for: {draw.picks}."
    examples: ["pick 2 of tea, coffee, juice"]

  - id: ranking
    receipt: true
    replies:
      - "The order of things, as ordained:\n{draw.order}"
      - "I threw them down the temple steps, and they landed so:\n{draw.order}"
      - "{Source} have ranked them, and will not be taking questions:\n{draw.order}"
      - "Carved in marble, so please check the spelling:\n{draw.order}"
      - "The Fates shuffled, cut and dealt:\n{draw.order}"
      - "The procession will enter as follows:\n{draw.order}"
    examples: ["rank these: pizza, tacos, sushi"]

  - id: teams
    receipt: true
    replies:
      - "The gods have picked sides, as they did at Troy:\n{draw.teams}"
      - "I have parted them like a small sea:\n{draw.teams}"
      - "Drawn from the sacred helmet:\n{draw.teams}"
      - "{Source} have settled the line-up. No swaps:\n{draw.teams}"
      - "Let the rivalry of the ages begin, after lunch:\n{draw.teams}"
      - "Sorted by goose, without fear or favour:\n{draw.teams}"
    examples: ["split red, green, blue, gold into two teams"]

  - id: pairs
    receipt: true
    replies:
      - "The Fates have tied these together:\n{draw.pairs}"
      - "Drawn from two helmets at once:\n{draw.pairs}"
      - "{Source} have made the arrangements:\n{draw.pairs}"
      - "So it is written, on the temple fridge:\n{draw.pairs}"
      - "Matched by goose. Complaints to the goose:\n{draw.pairs}"
    examples: ["assign dishes, bins to Ann, Bo", "pick a primary and a secondary from Ann, Bo, Cy"]
