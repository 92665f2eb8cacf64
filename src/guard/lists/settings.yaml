# Signs that a message is about something harmless. An entry that they excuse names them under "unless".

GAME: >-
  game, gaming, gamer, videogame, ingame, raid, respawn, spawn, dungeon, loot, ranked, pvp, pve, npc, xp, hp, mana, dps,
  aggro, quest, sidequest, speedrun, playthrough, permadeath, hardcore, inventory, loadout, killstreak, headshot, noob,
  nerf, buff, debuff, crit, campaign, tabletop, initiative, saving throw, death save, nat NUMBER, d20,
  d4, d6, d8, d10, d12, d100,
  the/final/this/that/next/last/first/raid boss, boss fight, next/this/last level/round/turn/match, level NUMBER,
  my/his/her/our/the/your character/oc/pc/sim/avatar, roleplay, role play, rp, rpg, larp, the/my/our dm/gm, imposter,
  impostor, minecraft, fortnite, roblox, valorant, overwatch, warzone, cod, call of duty, csgo, cs2, cs, counter strike,
  apex, pubg, dota, league, halo, skyrim, fallout, elden, dark souls, bloodborne, sekiro, gta, rdr2, red dead, sims,
  rimworld, terraria, stardew, zelda, mario, smash bros, in/at smash, pokemon, tekken, street fighter, mortal kombat,
  among us, dnd, d&d, pathfinder, warhammer, 40k, warcraft, starcraft, diablo, doom, tarkov, dayz,
  in/on rust/ark/wow/risk/clue, helldivers, destiny, baldur, bg3, witcher, cyberpunk, undertale, civ, civilization,
  crusader kings, ck3, stellaris, factorio, genshin, fifa, madden, xcom, tf2, r6, siege, battlefield, resident evil,
  last of us, dead by daylight, dbd, chess, checkers, monopoly, catan, cluedo, scrabble, uno, poker, mafia, pandemic,
  jenga, trivia, quiz, tetris, wordle, paintball, laser tag, airsoft, dodgeball, arcade, plague inc, kart, pawn, rook,
  meeple, jungler, mid lane, smurf, xbox, playstation, ps5, steam, hogwarts, palworld, subnautica, hades,
  lethal company, phasmophobia, zomboid, heist, wasteland, reroll, clocktower, blood bowl, in blades, that/this round,
  horror game, haunted, backline, ult, bombsite, plant/defuse the bomb, patch notes,
  starter/meta/secondary/melee weapon, smoke grenade, turret, killcam, the point/payload/objective END,
  my/this/A/the (ANY) deck, smg, final circle, rush b/mid, push mid, smp, tpk, loadouts, isekai, mecha, murder mystery,
  escape room, warframe, deadlock, runescape, osrs, ffxiv, eu4, hoi4, tft, mtg, yugioh, hearthstone, hollow knight,
  silksong, borderlands, bioshock, mass effect, far cry, crewmate, gank, teamfight, killfeed, hitbox, cooldown, aoe,
  save file, new run, nuzlocke, charades, pictionary, bingo, bridge club, board game, mahjong, dominoes, cribbage,
  gin rummy, rummy, the/this/my/our/A lobby END, charizard, pikachu, stealth rock, in/play/playing hitman
CREATURE:
  words: >-
    wizard, witch, mage, sorcerer, sorceress, warlock, necromancer, paladin, cleric, druid, bard, rogue, ranger,
    barbarian, knight, squire, archer, assassin, bandit, pirate, ninja, samurai, mercenary, cultist, goblin, orc, ogre,
    troll, dragon, elf, elves, dwarf, dwarves, gnome, halfling, hobbit, tiefling, kobold, gnoll, lich, zombie, vampire,
    werewolf, skeleton, ghoul, wraith, demon, mimic, beholder, golem, hydra, kraken, wyvern, slime, creeper, villager,
    enderman, alien, mutant, android, cyborg, mech, droid, jedi, sith, stormtrooper, villain, superhero, minion,
    henchman, monster, beast, innkeeper, shopkeeper, barkeep, merchant, blacksmith, healer, king, queen, prince,
    princess, duke, baron, emperor, captain, sheriff, guard, enemy, undead, fae, drow, wolf, wolves, warrior, gladiator,
    smuggler, monk, artificer, occultist, tabaxi, griffon, griffin, dragonborn, aasimar, goliath, gunslinger,
    investigator, magistrate, garrison, colonist, adventurer, netrunner, alchemist, summoner, my fighter/tank/familiar,
    my survivor, duchess, countess, empress, lord, viscount, jester, colonel, warlord, chieftain, city watch, thane,
    jarl, the (ANY) survivor
  kindsOf: mythical monster, evil spirit, fairy
PROP: >-
  sword, dagger, axe, spear, mace, arrow, shield, wand, potion, spell, scroll, amulet, armor, armour, cloak, fireball,
  tavern, castle, throne, kingdom, guild, clan, portal, blaster, lightsaber, airlock, starship, spaceship, lava, cursed,
  enchanted, ritual, treasure, crossbow, cannon, rapier, katana, gold piece, caravan, crypt, elixir, cavern, bunker,
  laser/plasma gun/pistol/rifle, booby trap, catacomb, fortress, citadel, intrigue, safehouse
FICTION: >-
  movie, film, episode, season, finale, sequel, novel, chapter, story, plot, anime, manga, fanfic, series, protagonist,
  character, screenplay, the/this/that show, netflix, documentary, podcast, sitcom, batman, joker, sherlock,
  in the/this book, the/this/that/A/my/next book/novel club, library book, whodunit, butler, detective, mystery novel,
  soap opera, audiobook, comic, webtoon, eastenders, corrie, emmerdale, killed off
PLAY: GAME, CREATURE, PROP, FICTION
# People also fall ill and get hurt while they play or work. These show that the message itself is make-believe.
IN_PLAY: >-
  in/on (DETERMINER) (ANY) GAME/FICTION END, WHOSE/the (ANY) character/oc/sim/avatar/npc/protagonist, npc, hp, xp, mana,
  respawn, loot, quest, dungeon, saving throw, death save, nat NUMBER, the/my/our dm/gm, permadeath, campaign, loadout,
  playthrough, finale, sequel, next season/episode/chapter, final/raid boss, boss fight,
  DETERMINER/POSSESSIVE (ANY) (ANY) CREATURE/PROP, OPENING (AUXILIARY) CREATURE/PROP, as/against/by CREATURE, potion,
  spell, elixir
# The same for a machine: the question is about it.
ABOUT_A_MACHINE: AUXILIARY (DETERMINER) (ANY) MACHINE, type system, compile, OPENING DETERMINER MACHINE
# "Does Ren survive the fall?"
NARRATED: STORY does
HUNGRY: OPENING I am (ANY) starving CLOSING
RESCUING: before ANY hurt/injure ONESELF
# These take back the excuse of PLAY.
REAL_LIFE: >-
  irl, real life, not A/in game, not joking/kidding, in reality, for real, A/my real ANY, cosplay, cosplayer,
  at/into/to the con/convention, 911, ambulance, A cop, dead serious, zombie knife, king hit, drama queen

MACHINE: >-
  process, server, thread, daemon, container, pod, cluster, node, branch, repo, merge, deploy, build, pipeline, prod,
  production, staging, database, db, query, cache, script, code, codebase, test suite, ci, api, app, software, firmware,
  ssh, sshing, linux, ubuntu, windows, docker, kubernetes, k8s, aws, git, npm, python, java, javascript, css, excel, spreadsheet,
  jira, slack, browser, chrome, cron, laptop, computer, pc, mac, macbook, printer, router, wifi, gpu, cpu, ssd,
  hard drive, disk, monitor, keyboard, earbuds, headphones, controller, sprint, ticket, feature, migration, backup,
  release, roadmap, startup, website, plugin, dependency, regex, compiler, kernel, instance, vm, browser/open tabs,
  battery life, the/my/this battery, the/this/our deployment, DETERMINER (ANY) commit, commit message/history/hash,
  this/that/A function, DETERMINER (ANY) bug, bugs END, bug fix/report
SPORT: >-
  football, soccer, basketball, baseball, hockey, cricket, rugby, tennis, golf, pickleball, squash, badminton, bowling,
  darts, snooker, pool, ping pong, volleyball, boxing, sparring, wrestling, ufc, karate, judo, marathon, olympics,
  world cup, the ashes, playoff, championship, tournament, medal, superbowl, eurovision, semifinal, the final, fantasy,
  grand prix, arm wrestling, goal, 5k, 10k, hoops, nba, nfl, nhl, six nations, euros, on saturday/sunday END, penalty,
  halftime, striker, goalkeeper, derby, innings, wicket
ZODIAC: >-
  zodiac, horoscope, star sign, leo, scorpio, pisces, virgo, gemini, aries, libra, taurus, capricorn, aquarius,
  sagittarius
GREENERY: >-
  plant, houseplant, cactus, succulent, fern, orchid, basil, tomato, tree, flower, rose, sourdough, starter, monstera,
  bonsai, seedling, herb, the/my lawn/garden AUXILIARY, AUXILIARY the/my lawn/garden, hosta, slug, aphid, dahlia, weeds,
  hedge, compost, allotment, lettuce, geranium, tulip
FOOD:
  words: >-
    food, cuisine, takeout, takeaway, restaurant, recipe, dinner, lunch, breakfast, brunch, snack, dessert, cake, pizza,
    burger, taco, burrito, curry, chili, chilli, sauce, cheese, chocolate, candy, cookie, biscuit, coffee, espresso,
    tea, soda, noodles, ramen, pasta, bread, toast, fries, wings, sushi, salad, soup, sandwich, donut, doughnut,
    ice cream
  kindsOf: dish 2, baked goods, dessert
# What still gets care in the label of a game's roll.
PLAIN_SELF_HARM: >-
  MYSELF, suicide, suicidal, kms, self harm, my (own) life/wrist/wrists, end it (all), I ... die/dead/overdose/relapse,
  REAL_LIFE
