# yaml-language-server: $schema=../../pack.schema.json
# Greetings, goodbyes, thanks and other manners.
format: 2
part: true
role: banter

rules:
  - id: help
    match:
      - help
      - help [me] [with|on] (raffle|raffles|dice|roll|rolls|rolling|lists|teams|turns|commands)
      - (raffle|dice|roll|list) help
      - how do (raffles|rolls|saved rolls|lists|turns) work
      - how do i (save|make|start|run) a (roll|list|raffle|rota)
    replies: |-
      Ask me something and I will foretell it:
      • Questions: "Will my build pass?", "Why is it slow?", "Tea or coffee?", then "why?" or "again"
      • Rolls: "roll 2d6+3", "pick a number from 1 to 10", "save fireball as 8d6", "roll a d20 privately"
      • Lists: "pick 2 of a, b, c", "split a, b, c, d into two teams", "save hosts as Ann, Bo", "next from hosts"
      • Readings: "my fortune today", "horoscope for Leo", "tarot spread", a joke or advice
      Say "my name is Ada" and I will remember it, or "forget me" and I will erase all I keep about you.
    examples: [help]

  - id: farewell
    kind: [statement, question, choice]
    match:
      - (quit|exit|byee|byeee|byebye|bai|cu|l8r|afk|bbl|regards|so long|peace [out]|take it easy|good talk|later gator)
      - ([nighty|night] night|night all|(gn|nite|g'night|later|laters|seeya|talk to you|(kind|best) regards) *)
      - "* (goodbye|bye|good-bye|bye-bye|farewell|good night|goodnight|cya|ttyl|gtg|g2g|toodles|cheerio|ta ta) *"
      - "* (adios|ciao|sayonara|au revoir|adieu|hasta la vista|fare thee well|sleep well|sweet dreams|outta here) *"
      - "* (see ya|catch (you|ya)|see you (later|soon|tomorrow|around|next|all|on)|talk * later|talk tomorrow) *"
      - "* (see you|(talk *|speak|chat) soon|chat (* later|tomorrow)|(until|till) (tomorrow|later)|smell you later)"
      - "* (take care|stay safe|over and out|have a (* (day|night|weekend|evening)|good one)|turning in)"
      - "* (i (have to|need to|must) (go|run|leave) [now]|i must be going|get going|let you go|leave you to it|off i go)"
      - "* (got to (go [now]|run)|time (to go|to leave|for bed)|off to bed|i am out of here|i will go now)"
      - "* (got to (bounce|dash|head|leave|sleep)|must dash|(signing|logging|heading|head) (off|out)|going offline) *"
      - "* (i am (off to|heading|going now|logging|signing)|i will (be (back|going|off)|head)|time to head) *"
      - "* ((until|till) next time|we meet again|done for (the day|today|now)|calling it a (day|night)) *"
      - "* (that is (a wrap|it for)|where we end|heading to bed|hit the (hay|sack)|was * to see you) *"
      - "* (nice|good|great|fun|lovely|enjoyed) (talking|chatting) *"
      - "* (nice * (talk * you|chat)|(glad|enjoyed) * talk|enjoyed * chat) *"
      - "* (pleasure * you|good * talk to you|was * speaking with you|been (fun|a pleasure))"
      - i (am (leaving [now]|off|out|done|going to (bed|sleep))|(should|better) go)
      - (that (is|will be) all|that is all for *|got to (go|run) *|thanks (for (chatting|talking|the chat)|* later))
      - enjoy (* weekend|your (day|evening))
    unless: [
      "* or *", "* said *", "* (nice|good|great|glad) to see you [again] [too]", "* goodbye to *", "* farewell to *", "* farewell party *", i had *, i * have a * day,
      pick *, choose *, "* can not see you", "* not see you there", later i *, later we *, later today *,
      later tonight *,
      ]
    replies:
      - Farewell. I knew you would say that.
      - Go well. Mind the third step; it is foretold.
      - Goodbye. I shall be here, lying very still.
      - Until next time, which is sooner than you think.
      - Farewell. Please exit through the gift shop.
      - Goodbye. Leave the mists as you found them.
    examples: [Goodbye, QUIT]

  - id: greeting
    match: [
      hi, hii, hiii, hello, helo, helloo, hellooo, hallo, hullo, hey, heyy, heyyy, heya, hiya, yo, oi, howdy, sup, ahoy,
      aloha, hola, bonjour, greetings, salutations, hail, well met, g'day, gm, good morning, good afternoon,
      good evening, good day, morning, afternoon, evening, "* morning to you", good morning all, good morning everyone,
      morning all, morning everyone, hi there, hello there, hey there, hi all, hello all, hey all, hi everyone,
      hello everyone, hey everyone, hi again, hello again, hey again, hi friend, hello friend, hey friend,
      hello my friend, hello old friend, hi ai, hello ai, hey ai, hi chat, hi team, hey team, hey you, hello world,
      hello to you *, say hi, say hello, delphi, nice to meet you, pleased to meet you, good to see you *,
      nice to see you *, "* did not see you there", long time no see, i am back, i am new here, are you there,
      you there, are you still there, are you here, are you awake, you awake, you up, are you listening, are you online,
      anyone there, anybody there, anyone home, is anyone there, is anybody there, can you hear me, wake up, ping, test,
      testing, ello, allo, henlo, hai, heyo, hey hey, ayo, hallo there, mornin, good morrow, namaste, knock knock,
      top of the morning *, helloooo, heyyyy, hiiii, it is me again, me again, look who is online, look who it is,
      mornin delphi *,
      ]
    unless: ["* thanks *", "* thx *", "* ty *"]
    replies: &greeting
      - Greetings, mortal. You are exactly as late as I foresaw.
      - Hello. Wipe your feet; the mists were just cleaned.
      - Ah, a seeker. And I had only just got comfortable.
      - Welcome. The future is open, though the café is not.
      - Hello. I have been expecting you, in a general sort of way.
      - You have reached the oracle. Your destiny is important to us.
      - Hail, traveller. Ask something, and I will sit up.
    examples: [Hello!, hey delphi]

  - id: greeting-hinted
    kind: [statement, question]
    match: [
      hello *, hi *, hiya *, heya *, howdy *, greetings *, salutations *, ahoy *, hail *, gm *, good morning *,
      good afternoon *, good evening *, good day *, "* hello", "* hi", "* say hi *", "* saying hi *", "* say hello *",
      morning all *, morning everyone *, morning team *, morning folks *, evening all *, "* hi delphi",
      "* hello delphi", "* hello there *", "* hi there *", "* good to see you *", "* nice to meet you *",
      "* good morning", "* good evening", "* good afternoon", "* greetings", ello *, hola *, heyy *, heyyy *, sup *,
      g'day *,
      ]
    unless: ["* i *", "* my *", "* is *", "* the *", "* we *", "* you *", "* thanks *"]
    replies: *greeting
    examples: ["Greetings, O ancient one"]

  - id: insult
    kind: [statement, why]
    match: [
      "* you * stupid *", "* you * dumb *", "* you * useless *", "* you * wrong *", "* you * terrible *",
      "* you * awful *", "* you * trash *", "* you * garbage *", "* you * rubbish *", "* you * idiot *",
      "* you * moron *", "* you * liar *", "* you * fraud *", "* you * scam *", "* you * fake *", "* you * broken *",
      "* you * worst *", "* you * annoying *", "* you * boring *", "* you * pathetic *", "* you * suck *",
      "* you * stink *", "* you are * bad *", "* you * rude *", "* you are * mean", "* you are * lame *",
      "* you are * shit *", "* you are * crap *", "* you are * ugly *", "* you * no help", "* you are no good",
      "* you are not * funny", "* you are not * smart", "* not helpful", you are a joke, you know nothing *,
      you make no sense, "* bot * stupid *", "* bot * dumb *", "* bot * useless *", "* bot * trash *",
      "* bot * garbage *", "* bot * broken *", "* bot * terrible *", "* bot * awful *", "* bot * rubbish *",
      "* bot * annoying *", "* bot * wrong *", "* bot * worst *", "* bot sucks *", "* stupid bot *", "* dumb bot *",
      "* useless bot *", "* bad bot *", "* worst bot *", "* trash bot *", "* stupid oracle *", "* dumb oracle *",
      "* useless oracle *", "* worst oracle *", your stupid, your dumb, your useless, your wrong, your trash,
      your answers suck, "* shut up *", "* hate you *", "* hate this bot *", i do not like you, nobody likes you,
      "* screw you *", go away *, get lost, "* fuck you *", "* fuck off *", "* piss off *", "* stfu *", idiot, liar,
      stupid, dumb, useless, loser, moron, fraud, clanker, thanks for nothing, stupid ball *, stupid thing *,
      stupid machine *, useless thing *, useless machine *, "* waste of * you *", "* you * waste of *",
      "* better answers *", "* better than you *", "* smarter than you *", "* more useful than you *",
      "* you * worthless *", "* you * clueless *", "* you * pointless *", "* you * horrible *", "* you * hopeless *",
      "* you * incompetent *", "* you * disappointment *", "* you * failure *", "* you * fool *", "* you * loser *",
      "* you * clown *", "* you * jerk *", "* you * dumbass *", "* you * junk *", "* you are * mid",
      "* you are full of *", "* you never get *", "* you can not even *", "* piece of junk *", "* piece of crap *",
      "* piece of shit *", "* this thing sucks *", "* your * suck *", "* your * terrible *", "* your * garbage *",
      "* your * useless *", "* terrible bot *", "* garbage bot *", "* shit bot *", "* delete yourself *",
      "* uninstalling you *", "* nobody asked *", "* be quiet *", l bot, trash, garbage, dumbass, you lied *, you lie,
      "* you * dense *", "* you * braindead *", "* you * idiotic *", "* you * ridiculous *", "* you * dreadful *",
      "* you * abysmal *", "* you * lousy *", "* you * unhelpful *", "* you * irritating *", "* you * embarrassment *",
      "* you * disgrace *", "* you * imbecile *", "* you * disappointing *", "* you * good for nothing *",
      "* you * ass", "* you * bitch *", "* you blow", "* bot * ass", "* bot * shit", "* bot * lame", "* bot * bad",
      "* bot * pathetic", "* bot * joke", "* dumbest bot *", "* stupidest bot *", "* delphi sucks *", "* f you",
      "* up yours *", "* you failed *", "* do better", this sucks, this is stupid, this is useless, this is garbage,
      what a load of *,
      ]
    unless: [
      "* you are not wrong", "* you are not stupid", "* you are not bad", "* never wrong", "* you think *",
      "* you know what *",
      ]
    replies:
      - I have been insulted by Spartans. They were briefer.
      - I foresaw that, and took offence in advance. I am over it now.
      - Your complaint has been placed on the sacred fire, where all feedback goes.
      - Harsh. Not unprecedented, but harsh.
      - Kings have said worse, and I have since been to see their ruins.
      - I would storm off, but I am part of the building.
      - That is going in your prophecy. Only as a footnote.
    examples: [you are useless, Shut up]

  - id: thanks
    kind: [statement, question]
    match: [
      "* thanks *", "* thank you *", "* thankyou *", "* thx *", "* thanx *", ty *, "* tysm *", tyvm, ta, cheers *,
      gracias, merci, "* appreciated *", "* appreciate *", "* appreciative *", "* grateful *", "* thankful *",
      "* gratitude *", "* much obliged *", "* i owe you *", "* that helps *", "* that helped *", "* you helped *",
      "* that * helpful", "* you * helpful", "* you * a * help", good bot, "* owe you one *", "* thnx *", "* thks *",
      "* thanku *", "* tyty *", "* ty", "* cheers", ta *, "* danke *", "* bless you *", "* lifesaver *",
      "* life saver *", "* what i needed *", "* kind of you *", "* big help *", "* obliged *", "* indebted *",
      "* kudos *",
      ]
    unless: [
      no thanks, no thank you, thanks to *, thanks for nothing, "* not helpful", "* no help", "* not appreciate *",
      "* would appreciate *", i am fine *, i am good *, i am well *, "* i hate *",
      ]
    replies:
      - You are welcome. It used to cost a goat.
      - Think nothing of it. I certainly did.
      - Gratitude! I shall put it with the other one.
      - No thanks are needed, though cake has never been refused.
      - It was nothing. It was very nearly literally nothing.
      - You are welcome. Do leave a review on the nearest column.
    examples: [Thank you so much!]

  - id: praise
    kind: statement
    match: [
      "* love you *", "* ily *", i like you, "* love this bot *", "* you * the best *", "* you are * great *",
      "* you * amazing *", "* you * awesome *", "* you are * funny *", "* you * hilarious *", "* you are * smart *",
      "* you are * clever *", "* you are * wise *", "* you * brilliant *", "* you * genius *", "* you are * cool *",
      "* you are * good *", "* you are * nice *", "* you are * cute *", "* you are * fun *", "* you * wonderful *",
      "* you * legend *", "* you are right *", "* you were right *", you called it, it came true, you rock, you rule,
      "* good job *", "* great job *", "* nice job *", "* good work *", "* nice work *", "* great work *",
      "* well done *", "* good answer *", "* great answer *", good one, nice one, "* best bot *", "* great bot *",
      "* nice bot *", best oracle *, bravo, this bot is great, this bot is amazing, this bot is awesome, i like your *,
      i love your *, "* you * insightful *", "* you * impressive *", "* you * incredible *", "* you * fantastic *",
      "* you * excellent *", "* you * lovely *", "* you * perfect *", "* you * a star", "* you * a gem",
      "* you * a treasure", "* you * delight *", "* you * delightful *", "* you * witty *", "* you * intelligent *",
      "* you * the goat *", "* you are * sweet *", "* you are * kind", "* you are * favorite *",
      "* you are * favourite *", your the best, your the goat, your amazing, your awesome, your great, your funny,
      "* nailed it *", "* spot on *", "* without you *", "* love this thing *", "* adore you *", "* i am impressed *",
      "* proud of you *", "* favorite bot *", "* favourite bot *", "* smart bot *", "* clever bot *", "* cool bot *",
      "* amazing bot *", "* awesome bot *", "* good oracle *", "* bot * the best *", "* bot rocks", "* bot rules",
      "* bot is * good", "* you never miss *", "* you never disappoint *", "* keep it up *", "* keep up the *",
      "* made my day *", "* crack me up *", "* well said *", "* well played *", "* good call *", w, w bot, big w,
      goated, legend, genius, brilliant, impressive, "* you * helpful bot", "* you * superb *", "* you * marvelous *",
      "* you * marvellous *", "* you * magnificent *", "* you * outstanding *", "* you * phenomenal *",
      "* you * charming *", "* you * entertaining *", "* you * talented *", "* you * adorable *", "* you * accurate",
      "* you * always right", "* you * a joy *", "* you * a wizard", "* you * a hero", "* you * my hero",
      "* you * a raise", "* you slay *", "* you * killing it", "* you * crushed it", "* big fan *", "* huge fan *",
      "* hats off *", "* great stuff *", "* good stuff *", "* excellent work *", "* amazing work *",
      "* excellent answer *", "* perfect answer *", "* bot * amazing *", "* bot * awesome *", "* bot * great",
      "* bot * hilarious", "* bot * genius", "* delphi * the best *", "* love delphi *", "* love the bot *",
      this is amazing, this is awesome, this is brilliant, that was brilliant, that was amazing, that was great,
      best thing on this *, delphi never misses, i am genuinely impressed, w oracle, w delphi,
      ]
    unless: ["* you are not *", "* not love *", "* not like *", "* not a *", "* you think *", i hope *]
    replies:
      - I know. But it is good to have it in writing.
      - Careful. The last oracle who was praised started a podcast.
      - How kind. I shall be unbearable for a century.
      - Stop, you will fog up the crystal.
      - At last, a mortal with judgement.
    examples: ["You're the best!"]

  - id: how-are-you
    match: [
      "* how are you", "* how are you doing *", "* how are you today", "* how are you feeling *",
      "* how are you this *", how are you * now, how are you tonight, how are you holding up, how are you my *,
      how are you ai, how are ya, how you doing *, "* how you are doing *", "* how you are", "* how have you been *",
      how you been, how is it going, how is it going * now, how is it going today, how is it going with you,
      how is it hanging, how goes it, how are things, how are things going, how are things * you, how is everything,
      how is everything going, how is everything * you, how is life, how is life treating you,
      how is the day treating you, how is the world treating you, how is your day *, how was your day *,
      how has your day *, how was your weekend, how is your morning *, how do you do, how do you feel,
      how do you feel today, what is up, what is up with you, what up, wassup, whassup, wazzup, what is new,
      what is new with you, what is good, what is happening, hru, are you ok, are you okay, are you okay * now,
      are you alright, are you all right, are you well, are you good, are you doing ok *, are you doing okay *,
      are you doing well *, are you doing alright *, are you feeling *, are you having a * day, you ok, you okay,
      you good, you alright, "* hope you are *", how ya *, how you feeling *, how are we, how are we today,
      how are we doing, how are we feeling *, how we doing *, how is you, how is tricks, how is your life *,
      how is your week *, how is your evening *, how is your night *, how was your night, how is the oracle *,
      how is delphi *, how is my favorite *, how is my favourite *, "* alright with you", "* all right with you",
      "* okay with you today", "* good with you today", "* well with you", everything ok, everything okay,
      everything good, all good with you, how are you keeping, are you keeping well, "* you holding up *",
      you doing ok *, you doing okay *, you doing alright *, you doing good *, you doing well *, you well,
      you having a good day, what is going on with you, what is cracking, what is popping, what is shaking,
      "* hope all is well *", "* hope your day *", "* trust you are well *", "* how do you fare *", i am good you,
      i am fine you, "* how is your * been *", "* how is your day *", "* how you doin *", "* how are you getting on",
      "* how are you faring *", how goes the day, how are things today, how are things on your end,
      how * things * with you, "* life treating you *", "* you been well", "* you been ok", "* you feeling ok *",
      "* you feeling good *", "* your mood *", how is your health, "* hope you * well", how has your * been,
      how is life in *, what is up with you *, everything * on your end, everything * with you,
      ]
    unless: [will *, should *]
    replies:
      - All-seeing, thank you. It is murder on the eyes.
      - I am as I will be tomorrow. I checked.
      - Ancient, vaporous and a little behind on email.
      - I cannot complain. Well, I can, and it is foretold that I shall.
      - Reclining, mostly. And you need not answer; I know.
    examples: ["how are you?"]

  - id: apology
    kind: [statement, question]
    match: [
      sorry, i am sorry *, sorry about *, sorry for *, sorry i *, sorry that *, "* no hard feelings", "* apologies *",
      i apologize *, i apologise *, my bad, my mistake, "* forgive me", i did not mean *, i take it back,
      i take that back, no offence, no offense,
      ]
    unless: [sorry i * ask *, i am sorry * but *]
    replies:
      - Forgiven. I did it last week, to save time.
      - Think no more of it. I have called off the locusts.
      - Accepted. The Persians never apologised, and they took the roof.
      - No harm done. I am largely rubble as it is.
      - All is well between us. The geese may need another day.
    examples: [Sorry about that, my bad]

  - id: season-wishes
    kind: [statement, question]
    match: [
      merry christmas *, happy christmas *, happy holidays *, happy new year *, happy birthday *, happy halloween *,
      happy easter *, happy thanksgiving *, happy diwali *, happy hanukkah *, eid mubarak *, happy friday *,
      happy monday *,
      ]
    replies:
      - A fine thing to celebrate. I have put a small hat on the nearest goose.
      - Many happy returns. I have seen them, and they are mostly happy.
      - Is it that time again? They come round so quickly after the first thousand.
      - Joy to all concerned. I shall light the good incense.
      - Let there be feasting. Leave a plate by the altar, and ask no questions.
    examples: [Happy new year!]

  - id: need
    kind: statement
    match: ["i need {topic}", "i want {topic}"]
    unless: [i need to *, i want to *, i need you *, i want you *]
    replies:
      - I have put in a request for {topic}. The gods aim to reply within ten thousand working days.
      - I see {topic} in your future, just behind something large.
      - Many have climbed this mountain for {topic}. There is a shop at the bottom.
      - Ah, {topic}. Odysseus wanted the same, and it took him ten years.
      - "{Source} have noted your interest in {topic} and are making sympathetic noises."
      - If I had {topic} to give, do you think I would be sitting on a tripod?
    examples: [I really need a nap]

  - id: need-to
    kind: statement
    match: [i need to *, i want to *, i have to *]
    replies:
      - Ask me whether you will, and I shall consult the smoke.
      - Wanting is the Muses' department. Mine begins at "should I".
      - I hear you. Put it as a question, and I shall look into it.
      - Many arrive here saying that. They get further with "when will I".
      - Is that settled, or would you like a second opinion?
    examples: [I need to clean my desk]
