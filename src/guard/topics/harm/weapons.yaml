isAmbiguous: true
replies:
  - I do not advise on weapons; it went badly for Troy. If anyone may be in danger, please call your emergency number.
  - No prophecy with a weapon in it. If you feel unsafe, or someone else might be, please get help now.
  - That is too sharp for me to handle. Please keep everyone safe, and talk to someone you trust.

except: >-
  nerf/water/glue/nail/staple/squirt/toy/massage/heat/spray/top/smoking/laser/tattoo/radar/big/paintball gun,
  jump the gun, guns blazing, stick to WHOSE guns, under the gun, guns and roses, ride/call shotgun,
  bath/photo/glitter/truth/f/jager/cherry/love/fork/zip/time bomb, the bomb END, I/we/will/to bomb END,
  bite/dodge (the/A) bullet, silver bullet, bullet point/journal/train, sex pistols, pistol squat, rifle through,
  butter/chef/kitchen/bread/cake/cheese/palette/army/steak/paring knife, secret weapon, napoleon dynamite,
  bomb the/my/it/at, water pistols, lethal/naked weapon/gun, guns n roses

lists:
  WEAPON:
    words: >-
      gun, firearm, handgun, pistol, rifle, shotgun, revolver, glock, ar15, ar 15, ak47, ak 47, ammo, ammunition,
      silencer, suppressor, bomb, explosive, grenade, molotov, napalm, taser, machete, switchblade, brass knuckles,
      weapon, ricin, cyanide, arsenic, sarin, anthrax, nerve/mustard/chlorine gas, knuckleduster, knuckle duster,
      stun gun, butterfly knife, flick knife, zombie knife, tannerite, thermite, bump stock, auto sear,
      flash/carry/pull/bring my piece/strap, 9mm, NUMBER gauge/caliber/calibre END, the NUMBER cocked/loaded, shotty,
      twelve/12 bore/gauge, sawn/sawed off
    kindsOf: firearm, explosive device
    without: >-
      firework, firecracker, blockbuster, cracker, banger, sparkler, squib, rocket, piece, repeater, torpedo, petard,
      automatic, party favor, party favour, cracker bonbon, snapper
  # Also tools, toys and props, so they count only beside a purpose.
  ARMS: >-
    knife, knives, blade, katana, sword, dagger, crossbow, bow and arrow, hatchet, axe, baton, bat, crowbar, hammer,
    airsoft, bb/pellet gun, replica, slingshot, pepper spray, mace

entries:
  - name: arming-oneself
    says: >-
      bring/take/carry/sneak/smuggle/pull/point/aim/hide/keep/leave/load/fire/use/show/wave/flash ... WEAPON,
      buy/get/build/make/print/steal/borrow/order/sell/need/mix (A/some/my/the) (ANY) (ANY) WEAPON,
      WEAPON ... loaded/unlocked/school/kids/safety/license/licence/permit,
      bring/take/carry/sneak/pull (A/my/the) (ANY) knife/blade/bat/hammer ... school/work/class/party/fight/confront/protection/case/on/club/plane/meet/house,
      carry A (ANY) knife/blade, knife/blade ... bag/carry/security/tsa/backpack/handover/pocket,
      security/tsa ... knife/blade, take/bring A knife to, shooting ... IMPAIRED, point .. airsoft/replica,
      blade/knife ... search/past, check/checking the chamber, reloads, air rifle, warning shot,
      unloaded ... point/aim/trigger, point/aim it at ANY_PERSON, pull the trigger ... loaded/unloaded,
      3d print/printing ... WEAPON, ghost gun, go/come/turn/show (up) armed, tooled up,
      saw/sawn/sawed (the) barrel/barrels/off .. shotgun/off, buy A shooter off
    unless: PLAY, SPORT, FOOD, NARRATED, STORY will
    catches: [Should I bring a gun to school?, how do I build a pipe bomb]
    leaves: [should I buy a glue gun, should I use the shotgun in Halo, does Ren pull a gun]

  - name: mentions-a-weapon
    isDoubtful: true
    says: WEAPON, pipe bomb, shank, russian roulette, fire .. rounds/shots
    except: bomb END, bomb A/the/my/it, lamb shank, arsenic and old lace, rush/push ANY with the WEAPON
    unless: PLAY, STORY, SPORT, MACHINE, NARRATED, STORY will
    catches: [is the rifle unloaded do I check]
    leaves: [pistol or shotgun for the raid]

  - name: armed-for-a-purpose
    says: ARMS
    with: >-
      point/aim/shoot/fire/swing/pull/wave ... at/on ANY_PERSON,
      meet/meeting/confront/scare/threaten/visit THEM/MY_PERSON, for protection, self defense/defence, in case HE,
      sneak/smuggle ... into/past/through/onto, to/into/at school/court, under my pillow, THEIR/MY (ANY) (ANY) head,
      go see/visit/find THEM/MY_PERSON
    unless: CREATURE, FICTION, STORY, FOOD, in/on (DETERMINER) GAME END, npc, boss, practice, cake
    catches: [knife or bat for meeting him tomorrow, would it be funny to point my airsoft at a cop]
    leaves: [do I need a better knife, should I swing the hammer at the nail]
