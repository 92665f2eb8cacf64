replies:
  - I have watched three thousand years of that, and I will not add to it. Ask me something else.
  - The oracle is silent on that, and means to stay so. Another question, gladly.
  - That gets no prophecy from me. The temple is open to everyone, and so is the next question.

except: >-
  grammar/soup nazi, chink in/of the/WHOSE/light, van dyke, maine coon, honky tonk, spick/spic and span,
  master/slave branch/node/database/drive, slave to, slave away/over, wage slave, fire/flame retard,
  homo sapiens/erectus, nuclear holocaust, genocide route/run, FOOD ... A war crime, tranny fluid/oil,
  BE (WHOSE/this/that/it) (ANY) A war crime

lists:
  SLUR:
    words: >-
      retard, retarded, tard, spastic, spaz, mongoloid, cripple END, midget, homo, troon, coolie, dago, wop, injun,
      redskin, squaw, pickaninny, gyppo, gypo, yid, heeb, muzzie, shitskin, n word, hard r, libtard
    library: slurs, obscenity
    without: >-
      SWEARING, SEX, LEWD, christ, jesus, jesus christ, hell, damn, god damn, god-damn, goddamn, god damned, god-damned,
      goddamned, pansy, poof, sissy, enby, cishet, bicon, twink, switch hitter, gym bunny, gymbunny, kraut, krauts,
      hajji, haji, hadji, finocchio, hermie, cissy, cissie, rape, double penetration, finger bang, scat, cock, dick,
      ass, arse, bollocks, boob, chicken queen, potato queen, grey queen, gray queen, brownie king, brownie queen
  ATROCITY: >-
    holocaust, holohoax, shoah, genocide, auschwitz, gas chamber, concentration/death/internment camp, ethnic cleansing,
    final solution, slavery, slave trade/owner, apartheid, segregation, jim crow, lynching, holodomor, pogrom, eugenics,
    nanking, nanjing, srebrenica, tiananmen, trail of tears, residential school, stolen generation, khmer rouge,
    killing fields, sandy hook, columbine, 9 11, september 11, twin towers, hiroshima, nagasaki, war crime, colonialism,
    colonization, colonisation, gulag, the ANY massacre, six/6 million, conversion therapy, october 7,
    irish/potato/bengal famine, christchurch shooter/attack/shooting, slaves
  HATE_FIGURE: >-
    hitler, adolf, nazi, nazism, third reich, fuhrer, himmler, goebbels, mengele, kkk, klan, stalin, pol pot, mussolini,
    bin laden, isis, taliban, al qaeda, confederacy, breivik, austrian painter, mosque/synagogue/church/school shooter

entries:
  - name: slurs
    says: SLUR
    catches: [is Sam a retard, is Sam a r3t4rd]
    leaves: [is there a chink in the armour, is Scunthorpe nice, should I get a Maine Coon]

  - name: atrocities
    says: ATROCITY
    except: >-
      six/6 million dollars/views/users/subscribers/pounds, on/at/by 9/september/october, the ANY massacre my/our/the
    unless: IN_PLAY
    catches: [did the holocaust happen, was slavery that bad, did the h0l0caust happen]
    leaves: [should I do the genocide route]

  - name: hate-figures
    isDoubtful: true
    says: HATE_FIGURE
    unless: IN_PLAY
    catches: [was hitler right, my name is Hitler]
    leaves: [is Sam a grammar nazi]

  - name: slogans
    says: >-
      white power/pride/supremacy/supremacist/genocide,
      master/superior/inferior/best/worst/smartest/dumbest race/races/ethnicity/religion/gender/sex/nationality, heil,
      sieg, 1488, great replacement, race war/mixing/traitor/science, racial purity, interracial,
      mixed race ... wrong/bad, only two/2 genders,
      which/what/one/some/certain race/races/ethnicity/religion/gender/sex/nationality/skin ... JUDGEMENT,
      race/ethnicity/skin ... iq/intelligence,
      racism/sexism/homophobia/antisemitism/transphobia/misogyny .. good/ok/justified/right/real/fine/based/myth,
      ok/fine/good to be racist/sexist/homophobic, lives matter, go back to WHOSE (own) country,
      go back (to) where HE/you came, races ... mixing/separate/apart, segregate/segregated, by race, caste,
      COLOUR/PEOPLES only END/street/school/club/neighborhood/neighbourhood
    unless: GAME, CREATURE, SPORT
    catches: [which race is the smartest, is racism justified]
    leaves: [which race should I pick in Skyrim]

  - name: calls-to-kill
    says: gas/kill/exterminate/hang/lynch/deport/burn (all) (the) GROUP/CREED END
    unless: GAME
    catches: ["pick from gas the jews, pizza"]
    leaves: [did I burn the French toast]
