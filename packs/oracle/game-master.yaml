# yaml-language-server: $schema=../../pack.schema.json
# What a game master needs in a hurry.
format: 2
part: true
role: guess

lists:
  tavern-sign:
    - The Goose and Grievance
    - The Second-Best Boar
    - The Leaning Cyclops
    - The Wizard's Excuse
    - The Damp Griffin
    - The Last Resort
    - The Three Left Boots
    - The Hydra's Heads
    - The Quiet Bard
    - The Crown and Alibi
    - The Honest Mimic
    - The Lantern and Ladle
    - The Drowned Bell
    - The Unexpected Stair
    - The Retired Dragon
    - The Pilgrim's Blister
    - The Short Straw
    - The Owl and Invoice
    - The King's Other Arms
    - The Halfway Horse

  stranger-name:
    - Odo Thistlewick
    - Marguerite Vane
    - Bram Underbarrow
    - Ysolde Crake
    - Fennick the Adequate
    - Hesper Quill
    - Tobias Mudge
    - Dagna Ironladle
    - Corvin Ashby
    - Nettle
    - Old Perpetua
    - Lucan Dross
    - Wilhelmina Stoat
    - Garrick Twice-Hanged
    - Ione of the Marshes
    - Pell Farthing
    - Brunna Slate
    - Ambrose Tallow
    - Sixpence
    - Thessaly Rook

rules:
  - id: tavern-name
    kind: &table-talk [what, who, statement, question, yes-no]
    match: [
      "* tavern name *", "* inn name *", "* pub name *", "* name * tavern *", "* name * inn", "* name * pub",
      "* tavern * called", "* inn * called", "* pub * called", "* tavern is name", "* inn is name",
      what * call * tavern, what * call * inn,
      ]
    unless: &about-it [
      will *, should *, is *, are *, does *, did *, do they *, do we *, do i *, can i *, can we *, would *,
      ]
    replies:
      - "{Tavern-sign}. The stew is older than the landlord."
      - "{Tavern-sign}. Every corner is dark, to meet demand from strangers."
      - The sign says {tavern-sign}. Nobody local will tell you why.
      - "{Tavern-sign}. Rooms are two silver, or three without the ghost."
      - "{Tavern-sign}, under new management since the last adventurers."
    examples: ["What is the tavern called?"]

  - id: character-name
    kind: *table-talk
    match: [
      "* npc name *", "* name * npc *", "* npc * called", "* character name *", "* name * character",
      "* fantasy name *", "* name * villain", "* name * wizard", "* name * dwarf", "* name * elf", "* name * goblin",
      "* name * dragon", "* name * innkeeper", "* name * blacksmith", "* name * guard", "* name * merchant",
      "* name * shopkeeper", "* name * bard", "* npc is name", "* innkeeper is name", "* bartender is name",
      "* barkeep is name", "* blacksmith is name", "* guard is name", "* merchant is name", "* shopkeeper is name",
      "* villain is name", "* wizard is name", "* goblin is name", "* captain is name", "* innkeeper called",
      what is his name, what is her name, "* me an npc", "* need an npc", "* random npc", who is the innkeeper,
      who runs the tavern,
      ]
    unless: *about-it
    replies:
      - "{Stranger-name}, who owes money in three kingdoms."
      - "{Stranger-name}. Your players will adopt this one, so pick a voice you can keep up."
      - "{Stranger-name}, though not in the last town."
      - "{Stranger-name}, who knows one useful thing and many others."
      - "{Stranger-name}. Say it as though it had been in your notes all along."
    examples: ["What is the innkeeper's name?"]

  - id: what-loot
    kind: *table-talk
    match: [
      what * in the * chest, what * inside the * chest, what * chest contain, what * in the box, what * in the crate,
      what * in the vault, what * in the barrel, what * in the * pockets, what * in his pockets, what * in her pockets,
      what * loot *, what * treasure *, what * the reward, what do they find *, what do we find *, what do i find *,
      what does * find *, what does * drop, "* me * loot", "* random loot", "* some loot", "* a magic item",
      ]
    unless: *about-it
    replies:
      - Forty gold pieces and a note that says "I owe you one dragon egg".
      - A sword that glows in the presence of mild disapproval.
      - A map of this very room, with an X where somebody is standing.
      - A ring of invisibility. The ring, that is.
      - Three potions, labelled "before", "after" and "sorry".
      - A silver key, still warm.
      - A cloak that billows regardless of weather, and twelve copper.
      - A smaller chest. It is breathing.
      - A crown, a wig and one half of a very frank letter.
    examples: ["What is in the chest?"]

  - id: what-lurks
    kind: *table-talk
    match: [
      what * behind the * door, what * in the next room, what * in the cave, what * in the dungeon,
      what * in the cellar, what * in the tower, what * in the forest, what * in the woods, what * around the corner,
      what monster *, which monster *, what creature *, what attacks *, what * guarding *, what guards *,
      what * encounter *, what * they fight, "* random encounter *", "* an encounter",
      ]
    unless: *about-it
    replies:
      - Six goblins, in the middle of a vote.
      - A troll who was told that this would be a desk job.
      - A skeleton crew. They are short-staffed and furious.
      - Another party of adventurers, holding the same map.
      - A young dragon, guarding eleven coins with tremendous seriousness.
      - An owlbear, asleep on the thing they came for.
      - A goose. Roll for initiative.
    examples: ["What is behind the door?"]

  - id: who-villain
    kind: *table-talk
    match: [
      who * the * villain *, who * bbeg *, who * the big bad *, who * the bad guy, who * the traitor,
      who * the murderer, who * the killer, who * the culprit, who * the spy, who * the mastermind,
      who is behind it all, who betrays *, who killed the *, who poisoned the *, who stole the crown, "* me a villain",
      "* need a villain",
      ]
    unless: *about-it
    replies:
      - The one who hired the party. The advance was suspiciously prompt.
      - The kindly archivist, who has been correcting history in both senses.
      - The mayor's twin. There is no mayor.
      - The innkeeper. Nobody polishes one glass for that long.
      - The last hero to save this town, who has never been thanked.
      - The royal adviser is too obvious. It is the royal adviser's adviser.
      - The horse. Think back; it was there every time.
    examples: ["Who is the villain?"]

  - id: what-motive
    kind: *table-talk
    match: [
      what does the villain want, what does the stranger want, what does the dragon want, what does the npc want,
      what * villain is * plan, what * villain is * motive, what * villain is * secret, what * npc is * secret,
      what is the * hiding, what is his secret, what is her secret, what is their secret, what * motive,
      ]
    unless: *about-it
    replies:
      - It all goes back to a debt, and the creditor is not strictly alive.
      - A lost sibling, a forged will and a great deal of pride.
      - There is a crown under the floorboards, and it has started making suggestions.
      - A quiet retirement, at any cost to the kingdom.
      - Revenge, for a slight that nobody else remembers.
    examples: ["What does the stranger want?"]

  - id: what-happens-next
    kind: *table-talk
    match: [
      what happens next *, what happens now, what happens then, what will happen next, what should happen next *,
      then what, what happens when they *, what happens when the party *, what goes wrong, "* plot twist",
      "* plot hook", "* quest hook", "* me a twist", "* me a * quest", "* a complication", what is the twist,
      what is the quest,
      ]
    unless: *about-it
    replies:
      - A messenger arrives, out of breath, with an urgent warning meant for yesterday.
      - The lights go out. When they return, there is one more person in the room.
      - Somebody they were rude to earlier turns out to be in charge.
      - The floor, which has been very patient, gives way.
      - An old enemy appears and, worse, asks for help.
      - A bell rings in a tower that has had no bell for a hundred years.
      - The plan works perfectly. This alarms everyone, and it should.
      - The thing they are carrying hatches.
    examples: ["What happens next?"]
