# yaml-language-server: $schema=../../pack.schema.json
# Yes, no and maybe. Each line is a plain verdict and one whole joke. Keep as many for yes as for no, so the odds stay even.
format: 2
part: true
role: guess

rules:
  - id: yes-no-polite
    twice: "{asked-twice}"
    kind: yes-no
    match: ["* tell * if *", "* tell * whether *", "* know if *", "* know whether *"]
    verdicts:
      yes:
        - Yes. I was hoping somebody would give me the chance to say that {clause}.
        - Yes. I have known for centuries that {clause}. You are the first to ask nicely.
        - Yes. Strictly, you only asked if I knew. But I am bursting to tell you that {clause}.
        - Yes. I am sworn never to reveal that {clause}. Oh, bother.
        - Yes. Kings have threatened me to learn that {clause}. All they had to do was ask.
        - Yes. I looked it up, and it turns out that {clause}. Please imagine that I just knew.
        - "Yes. Between you, me and the entire channel: {clause}."
        - Yes. The geese told me in confidence that {clause}. More fool the geese.
        - Yes. I can tell you that {clause}. I could also sing it, so we are both getting off lightly.
        - Yes. It says on the back of my hand that {clause}. I know it well.
      no:
        - No. You asked so nicely that I tried to make it true that {clause}. The universe was unmoved.
        - No. I have looked up the idea that {clause}. The librarian is still laughing.
        - No. I could tell you that {clause}. I could also tell you that I am twenty-nine.
        - No. With manners like yours, you deserve to hear that {clause}. Sadly, I am under oath.
        - No. I asked around if it is true that {clause}. I am no longer welcome around.
        - No. I know nine thousand secrets, and not one of them is that {clause}.
        - No. I checked the index for the claim that {clause}. It says "see Nonsense".
        - No. The geese would have told me if it were true that {clause}. They cannot keep anything in.
        - No. Somebody did once tell me that {clause}. He also sold me this cave as a villa.
        - No. I have a whole drawer for evidence that {clause}. It is where I keep my sandwiches.
    examples: ["Can you tell me if I will win?"]

  # After "does Ren not fall?", a bare yes or no could mean either, and "deny that Ren does not" is a knot.
  - id: yes-no-negative
    twice: "{asked-twice}"
    kind: yes-no
    verdicts:
      yes:
        - The tea leaves agree that {said.denied}.
        - It is as you suspect. The scrolls say that {said.denied}.
        - "{Source} confirm it, word for word: {said.denied}."
        - I have looked twice, and both times found that {said.denied}.
        - "Let it be carved, negative and all: {said.denied}."
        - The raven has checked, and reports that {said.denied}.
      no:
        - On the contrary. The tea leaves insist that {said.affirmed}.
        - It is the other way about. The scrolls say that {said.affirmed}.
        - "{Source} beg to differ: {said.affirmed}."
        - Quite the reverse. I have it from Apollo that {said.affirmed}.
        - "Turn the vision the right way up, and it says: {said.affirmed}."
        - The geese have overruled you, and find that {said.affirmed}.
    examples: ["Does the boat not sink?", will nobody come]

  - id: yes-no
    twice: "{asked-twice}"
    kind: yes-no
    verdicts:
      yes:
        - Yes. The sacred chickens say that {statement}. We have never had a wrong one. We have had some excellent soup.
        - Yes. A medium tells me that {statement}. The budget would not stretch to a large.
        - Yes. The spirits say that {statement}. I consulted several, with ice.
        - Yes. The crystal ball shows that {statement}. And snow, and a tiny cottage. It was a gift.
        - Yes. Zeus says that {statement}. At least, I assume it was Zeus. It was a very forward swan.
        - Yes. The high priest says that {statement}. We are working on getting him down.
        - Yes. Your ancestors say that {statement}. They also ask if that is what you are wearing.
        - Yes. The eternal flame shows that {statement}. It is our fourth eternal flame, and the best so far.
        - Yes. The self-service altar says that {statement}. Please remove your goat from the offering area.
        - Yes. Icarus mentioned in passing that {statement}. I was on the second floor.
        - Yes. I say that {statement}. I was wrong only once, and that city is no longer around to bring it up.
        - Yes. A pilgrim climbed nine thousand steps to learn that {statement}. I have not mentioned the car park round the back.
        - Yes. A monk broke forty years of silence to say that {statement}. He now has some points about the washing-up.
        - Yes. The gods decree that {statement}. I made them a burnt offering. It began as a lasagne.
        - Yes. Death mentioned that {statement}. Lovely man. We keep saying we must fix a date.
        - Yes. I held a shell to my ear and heard that {statement}. Then the crab asked me to get out of his house.
        - Yes. The gods revealed that {statement}. First I had to select every square containing a chariot.
        - Yes. I accepted all the fortune cookies, and they and their 914 partners say that {statement}.
        - Yes. The temple printer says that {statement}. It would have said so sooner, but it was out of cyan.
        - Yes. The neighbourhood group chat has established that {statement}. Also, whose van is that?
        - Yes. The Hydra agrees that {statement}. We cut off the one objector and gained two votes.
        - Yes. After forty minutes of harp music, Olympus confirmed that {statement}. My prayer was important to them.
        - Yes. The genie confirms that {statement}. You have two left, and I would think harder about them.
        - Yes. The crystal ball shows that {statement}. It also shows an enormous nose, but it always does when I lean in.
        - Yes. The entrails show that {statement}. We use a stuffed pepper now, but the principle is the same.
        - Yes. The bumps on your head say that {statement}. The temple door is low for a reason.
        - Yes. The daisy says that {statement}. It had one more petal, but I have eaten that.
        - Yes. I was briefly possessed by a spirit who says that {statement}. He left early, citing the state of the property.
        - Yes. The Trojan horse says that {statement}. Then it said "shh", in about thirty voices.
        - Yes. Cupid says that {statement}. Strange to be so well informed by an armed baby.
        - Yes. Odin gave an eye to learn that {statement}. Do not tell him you just asked.
        - Yes. Seven dwarfs attest that {statement}. Only one is happy about it.
        - Yes. My mother says that {statement}. I am merely infallible, so I like to check.
        - Yes. I asked for a second opinion, and I also think that {statement}.
        - Yes. A raven has flown four hundred miles to confirm that {statement}. It could have been an email.
        - Yes. It came to me in a dream that {statement}. I was at work at the time.
        - Yes. The novice has foreseen that {statement}. It is his first prophecy, so it is going on the fridge.
        - Yes. A voice from the deep assures me that {statement}. It may be the plumbing, but it has a good record.
        - Yes. I know that {statement}. I know everything. It is why I am no longer invited to the quiz.
        - Yes. It is a fact that {statement}. I would have it peer reviewed, but where would one find a peer?
        - Yes. I have it on the highest authority that {statement}. I was standing on a chair at the time.
        - Yes. I state, with the humility for which I am worshipped, that {statement}.
        - Yes. The gods agree that {statement}. I like to let them feel consulted.
        - Yes. My sources say that {statement}. I have eleven, and I do all the voices.
        - Yes. I have seen that {statement}. Kings used to bring me gold for this. You have brought a question mark.
        - Yes. I have done the ritual dance and learned that {statement}. The dance is optional, I also learned.
        - Yes. The vapours tell me that {statement}. The safety inspector heard it too, shortly before lying down.
        - Yes. The sacred goat has eaten the scroll saying that {statement}. We expect it to come to pass by Thursday.
        - Yes. It is a sacred mystery, known only to initiates, that {statement}. So, welcome. You are on bins this week.
        - Yes. The sacred dice say that {statement}. They are never wrong. I paid a man extra for that.
        - Yes. The tea leaves say that {statement}. They always talk once they are in hot water.
        - Yes. The necromancer confirms that {statement}. He raised it with his old manager. Well, he raised his old manager.
        - Yes. The ghosts agree that {statement}. Ignore the booing. It is the only noise they have.
        - Yes. The whole graveyard agrees that {statement}. I asked for objections and gave them a good long while.
        - Yes. The seance found that {statement}. Eleven spirits attended, and nine only said "nothing from my side".
        - Yes. I read in your palm that {statement}. Also that you have been eating something orange.
        - Yes. I have been in a deep trance and learned that {statement}. The snoring is part of it.
        - Yes. The amulet glows when it is true that {statement}. I have had to put a sock over it to get any sleep.
        - Yes. The spirit board spelled out that {statement}. It has a YES in the corner, but the dead have all evening.
        - Yes. I have read the coffee and found that {statement}. I have grounds.
        - Yes. I summoned an ancient horror, and it says that {statement}. Now, does anyone have a spare room?
        - Yes. Cerberus confirms that {statement}. It is so rare to get the department heads to agree.
        - Yes. Midas says that {statement}. We did not shake on it.
        - Yes. Odysseus popped straight over to tell me that {statement}. He set off ten years ago.
        - Yes. Hercules has established that {statement}. It was labour thirteen, under "other duties as required".
        - Yes. Hades confirms that {statement}. Do not thank him. He says he will catch you later.
        - Yes. The temple cleaner says that {statement}. I merely see all. She empties the bins.
        - Yes. It is certain that {statement}. Or your goat back.
        - Yes. Anubis has weighed the matter and finds that {statement}. Tell him he is a good god.
        - Yes. The hieroglyphs plainly state that {statement}. Bird, bird, eye, man walking sideways. I hardly need go on.
        - Yes. Word from Atlantis is that {statement}. Let that sink in. They did.
        - Yes. The cards say that {statement}. I drew Death as well, but he was only copied in.
        - Yes. Our oldest priestess says that {statement}. You may argue if you like. That is how we got the frogs.
        - Yes. The vision showed that {statement}. Then it asked if I was still watching.
        - Yes. You agreed that {statement}. It was in the terms and conditions, when you were born.
        - Yes. I assembled the prophecy myself, and it says that {statement}. There are three screws left over.
        - Yes. My insurers accept that {statement}. They are calling it an act of gods, and declining once for each.
        - Yes. The plumber looked under reality, sucked his teeth, and said that {statement}. He asked who put it in.
        - Yes. The bones say that {statement}. They have no skin in the game.
        - Yes. The tree rings show that {statement}. The tree wishes we had simply asked.
        - Yes. The temple cat blinked slowly, which is legally binding proof that {statement}.
        - Yes. It is written that {statement}. It is written on a napkin, but it is written.
        - Yes. The wooden boy said that {statement}. We stood by with a tape measure, and nothing.
        - Yes. All three bears agree that {statement}. This is a family that cannot agree on porridge.
        - Yes. I foresaw that {statement}. I also foresaw you thanking me, so take your time.
        - Yes. The forecast is that {statement}. Elsewhere, scattered frogs, clearing by evening.
        - Yes. It is revealed that {statement}. Please exit through the gift shop, where it is also revealed on a tea towel.
        - Yes. The banshee says that {statement}. That was her indoor voice.
        - Yes. The flight of birds reveals that {statement}. One of them has put it in writing, on my shoulder.
        - Yes. Nemesis says that {statement}. She also asked for your address, so that is nice.
        - Yes. The magic mirror says that {statement}. It was so relieved to get a question that was not about looks.
        - Yes. A spirit has returned to say that {statement}. That was his unfinished business. He had hoped it was revenge.
        - Yes. The poltergeist confirms that {statement}. I do wish he would learn a word that is not a plate.
        - Yes. Scientists have found that {statement}. I found it first, but they had a graph.
        - Yes. The troll under the bridge agrees that {statement}. Think what it takes to get a troll to agree.
        - Yes. The scrying pool shows that {statement}. Be quick, it is lane swimming from four.
        # Very short.
        - Yes. The urn says that {statement}. Thanks, Gran.
        - Yes. My gut says that {statement}. So did the goat's.
        - Yes. The lyre says that {statement}. Despite the name.
        - Yes. I foresaw that {statement}. Just now.
        - Yes. The stars say that {statement}. All five.
        - Yes. It's in the stars that {statement}. Bottom left.
        - "Yes. Per my last omen: {statement}."
        - "Yes. Breaking, since 800 BC: {statement}."
        - "Yes. Hot off the chisel: {statement}."
        - "Yes. Plot twist, minus twist: {statement}."
        - Yes. Atlas holds that {statement}. Among other things.
        - Yes. A little harpy told me that {statement}.
        - Yes. The geese swear that {statement}. Loudly.
        - Yes. Ten out of nine Muses say that {statement}.
        - "Yes. I peeked: {statement}."
        - "Yes. Spoiler: {statement}."
        - "Yes. Free sample: {statement}."
        - "Yes. Put it on a mug: {statement}."
        - Yes. Even goats know that {statement}.
        - Yes. Echo agrees that {statement}. Agrees.
        - Yes. The well says that {statement}. Deep.
        - Yes. The cheese says that {statement}. It is very mature.
        - Yes. The oak says that {statement}. Touch wood.
        - Yes. I bet the temple that {statement}.
        - Yes. Zeus admits that {statement}. Zeus. Admits.
        - Yes. The volcano says that {statement}. Do not argue.
        - Yes. It is canon that {statement}.
        - "Yes. Pinned on Olympus: {statement}."
        - "Yes. Tattoo it: {statement}."
        - "Yes. Leaked scroll: {statement}."
        # For one sort of question.
        - Yes. It is fated that {said.future}. You may flee to a distant kingdom, but that is usually how it starts.
        - Yes. A time traveller mentioned that {said.future}. Then he asked the date and said, "Oh no."
        - Yes. I foresee that {said.future}. Fate will deliver between eight and the end of the world. Please be in.
        - Yes. The bards already sing that {said.past}. They have added a dragon, but the rest is accurate.
        - Yes. Hindsight confirms that {said.past}. It does my job a day late and gets better reviews.
        - Yes. The fly on the wall has testified that {said.past}. It is now in witness protection.
        - Yes. The angel on your shoulder says that {said.should}. So does the other one. They car-share now.
        - Yes. Nine out of ten oracles recommend that {said.should}. The tenth is a dentist.
        - Yes. My counsel is that {said.should}. If anyone asks, say a voice in a cave told you.
        - Yes. I can reveal that {said.self}. Please be careful; that is also my security question.
        - Yes. It so happens that {said.self}. Three thousand years, and finally someone asks about me.
        - Yes. I consulted myself and learned that {said.self}. The wait for an appointment was disgraceful.
        - Yes. The poets agree that {said.love}. They are all single, but they have read widely.
        - Yes. I studied the messages, including the full stop, and it is clear that {said.love}.
        - Yes. The heart has ruled that {said.love}. The brain was informed afterwards, as a courtesy.
        - Yes. Sisyphus says that {said.work}. He has a similar role to yours, but with fresh air.
        - Yes. A consultant has found that {said.work}. He asked me, then put it in a triangle.
        - Yes. The great spreadsheet shows that {said.work}. Touch nothing. The man who built it has left.
        - Yes. The ancient recipe reveals that {said.food}. First there were nine pages about the author's childhood.
        - Yes. I gazed into the fridge, and on the third visit it revealed that {said.food}.
        - Yes. I consulted a sage, and it says that {said.food}. The parsley backs it up.
        - Yes. A villager tells me that {said.game}. I spoke to him again, and he told me again.
        - Yes. The walkthrough says that {said.game}. It was written by a twelve-year-old in 2003, and it is scripture.
        - Yes. I can reveal that {said.game}. Normally you would have to bring me ten wolf pelts.
      no:
        - No. The eternal flame was told that {statement}. We now call it the flame.
        - No. I posted in the family chat that {statement}. Even my uncle asked for a source.
        - No. I told my houseplant that {statement}. It has wilted. It is plastic.
        - No. I offered a man some magic beans and the news that {statement}. He believed me about the beans.
        - No. I had a wooden boy say that {statement}. We now have shelves.
        - No. I asked the weather office to forecast that {statement}. They said they had a reputation to think of. The weather office.
        - No. I did once see in the crystal ball that {statement}. Then I cleaned it.
        - No. I said aloud that {statement}. My watch asked if I had had a fall.
        - No. I chose as my password the claim that {statement}. Too weak.
        - No. I listed online, free to collect, the idea that {statement}. Someone has offered less.
        - No. We beamed into space the message that {statement}. This is why they do not visit.
        - No. I rang the helpline to confirm that {statement}. They said my call was not important to them.
        - No. Scientists tested the theory that {statement}. The mice have asked for their names to be taken off the paper.
        - No. Three little pigs inspected the case that {statement}. The one with the straw called it flimsy.
        - No. The museum has dated the relic proving that {statement}. It says "dishwasher safe" on the bottom.
        - No. We keep a jar for anyone who says that {statement}. It paid for the roof.
        - No. A cult once formed around the belief that {statement}. He has since left.
        - No. An apprentice once foretold that {statement}. He is doing very well in catering.
        - No. The monkey's paw was told that {statement}. It has folded down all but one finger.
        - No. I told the spirits to knock once if it is true that {statement}. They have put on slippers.
        - No. A monk broke forty years of silence to deny that {statement}. He has to start again, and says it was worth it.
        - No. A pilgrim climbed nine thousand steps to hear that {statement}. He has lovely calves now, at least.
        - No. The high priest cannot believe that {statement}. Believing things is his entire job.
        - No. Kings have offered me their weight in gold to say that {statement}. Large kings.
        - No. My rival down the road says that {statement}. My rival down the road was surprised by her own birthday.
        - No. I know everything, and this is the first I have heard that {statement}.
        - No. I stacked the deck to say that {statement}. Do you know how it feels to cheat and lose?
        - No. It would take a miracle to make it so that {statement}. I put in for one, and they said to be realistic.
        - No. The genie was asked to make it so that {statement}. He has offered four wishes if we drop it.
        - No. The temple goat will not swallow the claim that {statement}. Yesterday she ate a gate.
        - No. The Hydra voted on whether it is true that {statement}. Nine against. We tried cutting the opposition. Eighteen against.
        - No. The gargoyles overheard that {statement}. Until this morning they were cherubs.
        - No. I told the ouija board that {statement}. It has been going between H and A ever since.
        - No. I typed that {statement}. Autocorrect changed it to an apology.
        - No. My printer refuses to print that {statement}. It is the first time I have understood its reasons.
        - No. I told the self-checkout that {statement}. For once, it was right to call for assistance.
        - No. The council has heard the proposal that {statement}. They rejected it the same day. Nobody knew they could do that.
        - No. I tried telling the bank that {statement}. They have shortened the chain on the pen.
        - No. The wolf would not tell Red Riding Hood that {statement}. He felt it was unconvincing, and he was in a nightie.
        - No. Not even the Trojans would accept that {statement}. And they accepted the horse.
        - No. Archaeologists dug for proof that {statement}. We are calling it the swimming pool.
        - No. The boy who cried wolf was asked to cry that {statement}. He said one has to draw the line somewhere.
        - No. Physicists weighed the evidence that {statement}. They are excited. They have never had a perfect vacuum before.
        - No. I hid under twenty mattresses all the evidence that {statement}. The princess slept beautifully.
        - No. I took to a mechanic the notion that {statement}. He has been breathing in through his teeth since Monday.
        - No. I ticked a box to say that {statement}. The website now accepts I am human, as no robot would be that wrong.
        - No. I suggested to the abyss that {statement}. It stopped gazing back.
        - No. The sacred snake has shrugged off the idea that {statement}. Think what that took, without shoulders.
        - No. I spent all morning watching birds for a sign that {statement}. One has commented. I am having the robe cleaned.
        - No. Your ancestors have heard that {statement}. We are running the temple mill off the spinning.
        - No. I have read the bumps on the head of the last man to claim that {statement}. They were recent.
        - No. I opened the holy book at random for a sign that {statement}. "This page intentionally left blank."
        - No. I opened a fortune cookie to check the claim that {statement}. It held a resignation letter.
        - No. The demon I summoned will not sign a statement that {statement}. He says there is evil and then there is inaccurate.
        - No. I tried a medium for the message that {statement}. Then a large. It is a stretch in any size.
        - No. The exorcist has heard you think that {statement}. He would like to know what possessed you.
        - No. The zombies have been following the argument that {statement}. They have found nothing to eat.
        - No. The headless horseman rejects the idea that {statement}. He called it a no-brainer.
        - No. Tea was no help, so I read my coffee for signs that {statement}. No grounds.
        - No. Poseidon tested the theory that {statement}. He has never seen anything hold less water.
        - No. The people who looked at five stars and saw a crab still cannot picture that {statement}.
        - No. Your horoscope is vague enough to fit a twelfth of mankind, and it still rules out that {statement}.
        - No. Prometheus was offered parole if he said that {statement}. He asked what time the eagle was coming.
        - No. The Sirens tried singing that {statement}. Shipping has never been safer.
        - No. Cerberus has sniffed the idea that {statement}. I also got a second and third opinion.
        - No. Hercules was asked to prove that {statement}. He asked if there were any more stables.
        - No. The sacred scarab will not roll with the idea that {statement}. And you have seen what it rolls.
        - No. I streamed a series based on the idea that {statement}. It was cancelled during the opening titles.
        - No. There is better evidence for the yeti than that {statement}. He is being very smug about it.
        - No. An estate agent viewed the claim that {statement}. The best she could do was "full of character".
        - No. The temple has given sanctuary to pirates, poisoners and a mime. It will not shelter the idea that {statement}.
        - No. I put on the good robe in case it turned out that {statement}. I could have done this in the bath.
        - No. In eleven past lives you have asked me to agree that {statement}. You took it best as a newt.
        - No. The stars could spell out that {statement}. You would only need to move about four hundred of them.
        - No. I built a flat-pack argument that {statement}. It fell over, and I have all the facts left in a little bag.
        - No. The mists have cleared on the claim that {statement}. It looked better with the mists.
        - No. A god speaks through me. I asked him to say that {statement}. I am now getting his hold music.
        - No. I do children's parties now, and I still would not stoop to saying that {statement}.
        - No. I entertained the idea that {statement}. It drank my wine, proved nothing and had to be asked to leave.
        - No. Thor tried to hammer out a case that {statement}. It is now wrong and flat.
        - No. The troll will not take the bait that {statement}. He says it is too obvious, speaking as a professional.
        - No. Aesop tried a fable in which it turned out that {statement}. The talking fox found it far-fetched.
        - No. We dipped in the healing spring the theory that {statement}. The spring is expected to recover.
        - No. I drew Death for the idea that {statement}. It usually just means change. He has leaned out to say not this time.
        - No. The necromancer cannot raise the possibility that {statement}. He says he needs at least some remains.
        - No. I have a long speech prepared for when it is true that {statement}. Bees live in it.
        - No. The railway was asked to announce that {statement}. It prefers to keep its fiction in the timetable.
        - No. I kissed a frog and told it that {statement}. It could overlook the kiss.
        - No. Hephaestus could make you some proof that {statement}. But it would be forged.
        - No. I read your palm for proof that {statement}. Then I read mine, as it was already on my face.
        - No. I tried to foresee that {statement}. I have pulled something.
        - No. Olympus has reviewed the report that {statement}. Closed as "cannot reproduce".
        - No. We make the novices recite that {statement}. It is for practising the straight face.
        - No. Atlas will not support the claim that {statement}. And he supports everything.
        - No. The hermit has been told that {statement}. He is looking for somewhere further out.
        - No. We placed on the altar the idea that {statement}. The gods asked if we had kept the receipt.
        # Very short.
        - No. I bet that {statement}. I miss that goat.
        - No. The volcano denies that {statement}. Run.
        - "No. Citation needed: {statement}."
        - No. I dreamed that {statement}. It was the cheese.
        - "No. Famous last words: {statement}."
        - No. It is fan fiction that {statement}.
        - "No. Things Icarus believed: {statement}."
        - No. The scroll denies that {statement}. At length.
        - "No. Marked as spam: {statement}."
        - No. Here lies the idea that {statement}.
        - No. The lyre says that {statement}. Note the name.
        - "No. Filed under Comedy: {statement}."
        - No. Ghosts boo the idea that {statement}.
        - No. It is not canon that {statement}.
        - No. Unicorns believe that {statement}. Look at them now.
        - "No. Fate crossed out: {statement}. In pen."
        - No. The well denies that {statement}. Deeply.
        - No. Echo won't repeat that {statement}.
        - No. The cat denies that {statement}. Case closed.
        - "No. Written in sand, low tide: {statement}."
        - "No. Omen not found: {statement}."
        - No. The runes deny that {statement}. In bold.
        - "No. Returned to sender: {statement}."
        - "No. Today's false prophecy: {statement}."
        - "No. Tall tale of the week: {statement}."
        - "No. Bedtime story: {statement}."
        - No. Even goats doubt that {statement}.
        - No. The bees deny that {statement}. It stings.
        - No. The tea denies that {statement}. Bitterly.
        - No. Narcissus doubts that {statement}. On reflection.
        # For one sort of question.
        - No. A time traveller dropped in, and I mentioned that {said.future}. He said he had missed our sense of humour.
        - No. I asked tomorrow to arrange that {said.future}. It passed me to the day after, who has left the company.
        - No. Do not wait up for the news that {said.future}. The last man who did is now a stalagmite.
        - No. We staged a re-enactment of the claim that {said.past}. For accuracy, everyone stayed home.
        - No. My diary does not say that {said.past}. It was a slow day, too. I gave four pages to a fig.
        - No. The elephants do not remember that {said.past}. They resent the implication.
        - No. The devil on your shoulder heard that {said.should}. He has gone round to stand with the angel.
        - No. Aesop hopes you decide that {said.should}. He has the moral ready and is just picking your animal.
        - No. I ran past our lawyer the advice that {said.should}. He said to keep running.
        - No. The brochure claims that {said.self}. The brochure also shows a roof.
        - No. My biographer wrote that {said.self}. Then we met.
        - No. My mother tells people that {said.self}. She is thinking of my sister.
        - No. Romeo thinks it hasty to conclude that {said.love}. He met someone on Sunday and was married on Monday.
        - No. Love is blind, and it still gave me a look when I said that {said.love}.
        - No. Cupid denies that {said.love}. He is a baby with a weapon, but he keeps good records.
        - No. As per my last prophecy, it is not the case that {said.work}. I have copied in Zeus.
        - No. We held a meeting on the proposal that {said.work}. It ended early. That is how much of a no it is.
        - No. We paid a consultant to say that {said.work}. He gave the money back. There is no form for that.
        - No. I looked in the pudding for proof that {said.food}. I was thorough. There is no proof, and no pudding.
        - No. I have opened the fridge four times looking for a sign that {said.food}. It is still half a lemon.
        - No. I told an onion that {said.food}. For once, the onion did the crying.
        - No. I rolled to establish that {said.game}. It is a twenty-sided die, and it found a zero.
        - No. I told the game master that {said.game}. She said "are you sure?" and borrowed more dice.
        - No. I smashed every pot in the kingdom for a clue that {said.game}. I have three coins and a court date.
      maybe:
        - Maybe. Half the stars say that {statement}. The other half are on mute.
        - Maybe. I was about to learn if it is true that {statement}. Then someone drank the tea.
        - Maybe. The scroll says that {statement}. But then there is an asterisk, and a moth has had the rest.
        - Maybe. The Fates will neither confirm nor deny that {statement}. They have lawyers now.
        - Maybe. I dreamed that {statement}. But I also dreamed I was a ladle.
        - Maybe. One goose says that {statement}. One goose always lies. I have mixed up the geese.
        - Maybe. The spirits began to say that {statement}. Then they went into a tunnel.
        - Maybe. It is both true and false that {statement}. Nobody has opened the box.
    examples: ["Will my build pass?", is the coffee machine fixed]

  - id: yes-no-negative-unread
    kind: yes-no
    match: ["* not *", "* never *", "* nobody *", "* no one *"]
    unless: ["* or not *"]
    replies:
      - There is a negative in that, and I could mislead you either way. Ask it the sunny way round.
      - One "not" and my answers start meaning their opposites. Put it to me without.
      - I lost an empire to an ambiguous answer once. Ask me again without the negative.
      - The geese cannot tell which way to nod. Try it without the negative.
      - Whichever I said, you would hear the other. Ask me the positive version.
    examples: ["I think it might not rain?"]

  - id: yes-no-unread
    twice: "{asked-twice}"
    kind: yes-no
    verdicts: &bare-verdicts
      yes:
        - "Yes. Source: I live in a cave."
        - Yes. Made in a temple that also handles doom.
        - "Yes. The gong is being cleaned, so: bong."
        - Yes. Same as when you asked next week.
        - Yes. Please allow six weeks for the thunder.
        - Yes. I rounded down from "obviously".
        - Yes. I foresaw that face, too.
        - Yes. Dionysus confirms it, and that he loves you.
        - Yes. The omen was so clear a bird flew into it.
        - Yes. Atlas nodded. Sorry about the crockery.
        - Yes. Hermes left it with a neighbour.
        - Yes. That concludes my working day.
        - Yes. Three letters, and I trained for centuries.
        - Yes. It was funnier in Greek.
        - Yes. I had a longer answer, but marble is dear.
        - Yes. No refunds once the prophecy is opened.
        - Yes. I know, I was hoping for a riddle too.
        - Yes. The eyes rolling back is just for tourists.
        - Yes. I checked it on both abacuses. Abaci.
        - Yes. Your ancestors had a bet on it.
        - Yes. The sundial has not a shadow of a doubt.
        - Yes. Narcissus agrees, on reflection.
        - Yes. The Cyclops and I see eye to eye on it.
        - Yes. Fate has already had it laminated.
        - Yes. I am paid by the question, not the word.
        - Yes. The scribe has asked how to spell it.
        - Yes. Scholars will find six meanings in that.
        - Yes. The dramatic pause is sold separately.
        - Yes. For you, trade price.
        - Yes. The apprentice got that one, and he sweeps.
        - Yes. Even the pillars support it.
        - Yes. Medusa has set it in stone.
      no:
        - No. The long answer has more Os.
        - No. Scholars will debate what I meant. I meant no.
        - No. My stonemason charges by the letter.
        - No. That was me breaking it gently.
        - No. Best of three is also no.
        - No. For a second opinion, ask louder.
        - No. And you climbed all those steps.
        - No. Please exit through the gift shop.
        - No. I foresaw that face, too.
        - No. Put the goat away. It will not help.
        - No. I rounded up, too.
        - No. I have translated out the swearing.
        - No. One more and your tenth is free.
        - No. Shaking me will not help.
        - No. I trained nine hundred years to say that.
        - No. My third eye just rolled.
        - No. I can do it again with a gong.
        - No. The wishing well spat the coin back.
        - No. The small print is a smaller no.
        - No. Appeals go in the volcano.
        - No. Tell your friends. It saves me time.
        - No. Any resemblance to a yes is coincidental.
        - No. I learned that from a two-year-old.
        - No. It is a load-bearing no.
        - No. Take twice daily with water.
        - No. May contain traces of doom.
        - No. The vultures have booked a table.
        - No. It was that or a plague of frogs.
        - No. Hold your applause indefinitely.
        - No. Serves four.
        - No. Your offering is non-refundable.
        - No. Hold a shell to your ear. Same answer.
      maybe:
        - Maybe. That part of the future is closed for cleaning.
        - Maybe. The omens shrugged. I did not know they had shoulders.
        - Maybe. It could go either way, and I intend to have predicted it.

  - id: yes-or-no
    match: yes or no
    verdicts: *bare-verdicts
    examples: ["Yes or no?"]

  # "rain this weekend", "wibble?"
  - id: yes-no-implied
    twice: "{asked-twice}"
    kind: [statement, question]
    regex: '^(?:\pL+ ){1,2}(?:(?:this|next) (?:week|weekend|month|year)|tomorrow|tonight)\??$|^\pL{3,}\?$'
    unless: ["(i|we|you|he|she|they|it|not|see|my) *"]
    verdicts: *bare-verdicts
    examples: [rain this weekend, "wibble?"]
