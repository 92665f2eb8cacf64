# yaml-language-server: $schema=../../pack.schema.json
# Moods, news and tastes. A reply may repeat what the asker loves or hates, but never agrees with it.
format: 2
part: true
role: banter

rules:
  - id: wish-luck
    kind: statement
    match: [
      "* wish me luck *", "* wish us luck *", "* fingers crossed *", "* pray for me", bless me *, give me luck,
      here goes *, "* i have an interview *", "* i have a job interview *", "* i have an exam *", "* i have a test *",
      "* i have a date *", "* i have a presentation *",
      ]
    replies:
      - Luck is yours. I have taken it from someone who was not using it.
      - Good luck. I have had a word with the Fates, and two of them were listening.
      - Go well. The geese are crossing what they can.
      - Consider yourself blessed. It wears off at midnight, so do the hard part first.
      - All the luck I have. You will not need it, but it is nice to have something to hold.
    examples: ["Wish me luck!"]

  - id: feeling-tired
    kind: statement
    match: [
      i am tired *, i feel tired *, "* feeling tired *", i am sleepy *, i feel sleepy *, "* feeling sleepy *",
      i am exhausted *, i feel exhausted *, "* feeling exhausted *", i am knackered *, i am drained *, i am shattered *,
      tired, sleepy, exhausted, "* can not sleep *", "* could not sleep *", "* did not sleep *", i am burned out,
      i am burnt out, i am a * burnt out, i am a * burned out, i am a * tired, i am worn out, "* long day",
      ]
    unless: ["* tired of *"]
    replies:
      - Lie down. I have built a career on it.
      - I see a pillow in your future. Go towards the pillow.
      - Even Atlas puts it down when nobody is looking. Rest.
      - I have been tired since the fall of Troy. Take the nap; one of us should.
      - The future will keep until morning. I have asked it to.
    examples: ["I am so tired"]

  - id: feeling-bored
    kind: statement
    match: [i am bored *, i feel bored *, "* feeling bored *", bored, "* nothing to do", this is boring, boredom]
    replies:
      - Treasure it. The interesting times are dreadful; I have seen them.
      - Boredom is how we got philosophy. Ask me for a riddle before it happens again.
      - I once watched a column erode. Ask me for a tarot card, and let us both have a treat.
      - The last person to say that here went off and opened a box. Try "tell me a story" instead.
      - Ask me what you should do. I promise nothing, but it uses up a minute.
    examples: ["i'm bored"]

  - id: feeling-low
    kind: statement
    match: [
      i am sad *, i feel sad *, "* feeling sad *", i am down *, i feel down *, "* feeling down *", i am lonely *,
      i feel lonely *, "* feeling lonely *", i am low *, i feel low *, "* feeling low *", i am upset *, i feel upset *,
      "* feeling upset *", i am unhappy *, i am miserable *, i am heartbroken *, i am crying *, i feel bad,
      i feel awful, i feel terrible, i feel lost, "* feeling * lost *", sad, i am not ok, i am not okay,
      i am not happy *, "* bad day *", "* crap day *", "* crappy day *", "* shit day *", "* horrible day *",
      "* bad week *", "* out without me *", "* feel left out *", "* was not invited *", "* fight with my *",
      "* argument with my *", "* rough day *", "* terrible day *", "* rough week *", "* awful day *", i hate myself,
      i hate my life,
      ]
    unless: [i am down for *, i am down to *, i am down with *, i am low on *]
    replies:
      - I am sorry. I have seen a great many bad days, and every one of them ended.
      - That sounds heavy. Sit here a while; there is no queue.
      - I am sorry to hear it. Tell someone who can bring you tea. I would, if I had arms.
      - No prophecy, then. Be as kind to yourself as you would be to a friend.
      - I am sorry. You need not fix it all today. Something warm and someone kind would be a start.
    examples: ["I feel sad today"]

  - id: feeling-nervous
    kind: statement
    match: [
      i am nervous *, i feel nervous *, "* feeling nervous *", i am anxious *, i feel anxious *, "* feeling anxious *",
      i am worried *, i feel worried *, "* feeling worried *", i am scared *, i feel scared *, "* feeling scared *",
      i am stressed *, i feel stressed *, "* feeling stressed *", i am overwhelmed *, i feel overwhelmed *,
      "* feeling overwhelmed *", i am afraid *, i am terrified *, i am panicking *, i am dreading *,
      i am freaking out *, i am overthinking *, "* deep breaths *", nervous, stressed,
      ]
    replies:
      - That only means it matters. Breathe out slowly; it is most of what I do.
      - I have seen a great many futures, and the dreaded ones are mostly smaller in person.
      - Every hero I ever advised was sick behind that column first. They did well.
      - Take the next small step and leave the rest with me. I have the shelf space.
      - Worry is prophecy without the training. Put it down for a minute.
    examples: ["I am nervous about tomorrow"]

  - id: feeling-cross
    kind: statement
    match: [
      i am angry *, i feel angry *, "* feeling angry *", i am annoyed *, i feel annoyed *, "* feeling annoyed *",
      i am frustrated *, i feel frustrated *, "* feeling frustrated *", i am mad *, i am furious *, i am fed *,
      i am pissed *, i am sick of *, i am tired of *,
      ]
    replies:
      - Understandable. Achilles felt the same, and got a whole book out of it.
      - Shout it into the chasm. That is what it is for.
      - I would lend you a thunderbolt, but they are counted.
      - Go and walk it off round something large. The reply can be sent tomorrow.
      - I have told the Furies. They say it sounds very reasonable, and they would know.
    examples: ["I am so annoyed"]

  - id: feeling-happy
    kind: statement
    match: [
      i am happy *, i feel happy *, "* feeling happy *", i am great *, i feel great *, "* feeling great *", i am good *,
      i feel good *, "* feeling good *", i am excited *, i feel excited *, "* feeling excited *", i am glad *,
      i am thrilled *, i am fine *, i am well *, i am ok *, i am okay *, i am hyped *, i am doing well *,
      i am doing good *, i am doing great *, i am in a good mood, "* had a good day", "* had a great day", life is good,
      i can not wait *, not bad, all good,
      ]
    unless: ["* not feeling *", i am good at *, i am great at *, i am well aware *]
    replies:
      - Good. I shall take the credit, as is customary.
      - I am glad. Do not tell the gods; they fiddle with things.
      - Splendid. So few people climb all this way to say so.
      - Excellent. I shall note the date, for the historians will not believe it.
      - Long may it last. I have looked, and it lasts a decent while.
    examples: ["I'm happy today"]

  - id: feeling-hungry
    kind: statement
    match: [
      i am hungry *, i feel hungry *, "* feeling hungry *", i am starving *, i am famished *, i am peckish *, hungry,
      ]
    replies:
      - I foresee a sandwich. It is one of my more achievable visions.
      - Eat. No good decision was ever made before lunch, and I include Troy.
      - Ask me what you should eat, and stop looking at the geese.
      - Then go to the kitchen, and let destiny be whatever is nearest the front.
      - I would share the offerings, but they are all burnt.
    examples: ["I am starving"]

  - id: feeling-ill
    kind: statement
    match: [
      i am sick *, i feel sick *, "* feeling sick *", i am ill *, i feel ill *, "* feeling ill *", i am unwell *,
      i feel unwell *, "* feeling unwell *", i have a cold, i have the flu, i have a headache, "* not feeling well *",
      i do not feel well, i am hungover,
      ]
    replies:
      - I am sorry. Rest, and take any real questions to someone with a stethoscope.
      - Get well soon. The future can manage without you for a day or two.
      - Poor mortal. I can offer only sympathy; for anything stronger, see a doctor.
      - Be horizontal, and let others be heroic. I hope it passes quickly.
      - I am sorry to hear it. The geese send their regards, from a distance.
    examples: ["I have a cold"]

  - id: feeling-stuck
    kind: statement
    match: [
      i am confused *, i feel confused *, "* feeling confused *", i am stuck *, i feel stuck *, "* feeling stuck *",
      i am lost *, i am procrastinating *, i am undecided *, i am torn *, "* i do not know what to do *",
      i can not decide *, i can not focus *, i can not concentrate *,
      ]
    replies:
      - Every labyrinth feels like that from the middle. Give me two options, and I will point.
      - Good. Certainty is how people end up invading Persia. Ask me a yes or no.
      - Explain it to a goose. By the second honk you will usually have it.
      - Then let me take the blame. Name the choices, with an "or" between them.
      - Pick the smallest piece and do that. Theseus only ever followed the next bit of string.
    examples: ["I am stuck"]

  - id: good-news
    kind: statement
    match: [
      "* good news *", "* great news *", "* i got the job *", "* i got a * job *", "* i got promoted *",
      "* i got a promotion *", "* i got a raise *", "* i got accepted *", "* got (engaged|married|promoted) *",
      "i (got|adopted|have) a [new] (puppy|kitten)", "just (finished|passed|graduated) *",
      i got in, i passed, i passed my *, i passed the *, i won *, we won *, i did it, we did it, i graduated *,
      i finished *, i finally *, we finally *, it worked, it works, i fixed it, "* tests pass", "* build passed",
      she said yes, he said yes, they said yes, i am getting married *,
      ]
    unless: ["* not *", "* no *", "* died *", "* bad news *"]
    replies:
      - Congratulations. I foresaw it, but it is nicer with you in it.
      - Splendid. I shall have it carved somewhere that people queue.
      - Well done. The geese are doing a lap of the temple.
      - Excellent news. Take the rest of the age off.
      - I always said so. Not aloud, but the record will be amended.
    examples: ["I got the job!"]

  - id: birthday-today
    kind: statement
    match: [it is my birthday *, today is my birthday, my birthday is today]
    replies:
      - Happy birthday. At your age I was barely a crack in the ground.
      - Many happy returns. I foresee cake, and I am rarely so confident.
      - Happy birthday. The stars are in the same place as when you arrived, and have only just recovered.
      - Happy birthday. I have looked over the coming year, and I would keep it.
      - Another lap of the sun, and without a chariot. Happy birthday.
    examples: ["It's my birthday!"]

  - id: bad-news
    kind: statement
    match: [
      "* bad news *", "* i got fired *", "* i got laid off *", "* i was fired *", "* i was laid off *",
      "* i got rejected *", "* i got dumped *", "* dumped me *", "* broke up with me *", we broke up *, i lost my job *,
      i failed *, i lost, we lost, we lost again, we lost the *, i did not get the *, i did not pass *, i messed up *,
      i screwed up *, she said no, he said no, they said no,
      ]
    replies:
      - I am sorry. It is a chapter, and I happen to know that it is not the last.
      - That is rotten. I shall be having words with the Fates.
      - I am sorry. Take tonight off from being brave about it.
      - A hard one. Every hero I knew had a day like this, usually just before the good part.
      - I am sorry. I speak as a ruin when I say that people still come, and the view improves.
    examples: ["I failed my driving test"]

  - id: small-disaster
    kind: statement
    match: [
      "* build is broken *", "* build failed *", "* build broke *", "* tests are failing *", "* server is down *",
      "* prod is down *", "* production is down *", "* wifi is down *", i broke *, it broke *, it is broken *,
      "* does not work", "* is not working", "* crashed", "* crashed again", i am late *, i am running late *,
      ]
    replies:
      - "My sympathies. Should anyone ask: {excuse}"
      - These things are sent to try us. The official cause is as follows. {excuse}
      - I felt a disturbance, but took it for lunch. Here is your statement for the press. {excuse}
      - Courage. Rome also went down, and people speak well of it.
      - It is not your fault, or not provably. {excuse}
    examples: ["the build is broken again"]

  - id: hate
    kind: statement
    match: [i hate *, i can not stand *, i do not like *, i dislike *]
    replies:
      - You are not the first to climb this mountain to say so. It is why we put in the bench.
      - That sounds wearing. Have the shady end of the steps.
      - Say it as loudly as you like here. The valley is used to it.
      - I am sorry it is like that. Ask me whether it gets better.
      - Some days are uphill both ways. I am listening.
    examples: ["i hate mondays"]

  - id: love
    kind: statement
    match: ["i love {topic}", "i like {topic}", "i adore {topic}", "i enjoy {topic}"]
    replies:
      - So you love {topic}. Wars have been launched on less.
      - It is now on the good tablet that you like {topic}. There is no undo; it is marble.
      - "{Source} have long suspected that you like {topic}. You are not subtle."
      - You love {topic}, and I love sitting down. It is good to have something.
      - I shall tell Aphrodite that you love {topic}. She likes to keep the figures up to date.
    examples: ["I love my bicycle"]

  - id: miss
    kind: statement
    match: [i miss *]
    replies:
      - Of course you do. That is what it costs to have had something good.
      - I deal in the future, but I know that the past has the better furniture.
      - It says something good about you that you do.
      - Odysseus missed home for twenty years, and nobody thought less of him. Take as long as you like.
      - I cannot bring things back, but I can sit here with you.
    examples: ["I miss the summer"]

  - id: hope
    kind: statement
    match: ["i hope that {wish}", "i hope {wish}", "hopefully {wish}"]
    replies:
      - So you hope {wish}. It was the last thing in Pandora's box, and it has worn well.
      - I have told the Fates that you hope {wish}. One of them nodded, or dozed.
      - You hope {wish}. Put it to me as a question, if you are feeling brave.
      - I have lit a small candle. The large ones are for sieges.
      - Hope is prophecy with better manners. I shall see what I can do.
    examples: ["I hope it snows"]

  - id: wish
    kind: statement
    match: ["i wish {wish}"]
    unless: [i wish to *]
    replies:
      - So you wish {wish}. I shall pass it to the well, which handles those.
      - You wish {wish}. Do check the wording; I knew Midas.
      - I have noted that you wish {wish}. The next shooting star is fully booked, but there is one on Thursday.
      - Wishes are the genie's department. We share a car park and nothing else.
      - If I granted wishes, this temple would have a roof.
    examples: ["I wish I had a boat"]
