# yaml-language-server: $schema=../../pack.schema.json
# What it is, what it is for and what it can do. These come before verdicts and choices, because the answers must be true.
format: 2
part: true
role: banter

rules:
  - id: which-model
    match: [
      "* are you * chatgpt *", "* are you * gpt *", "* are you * llm *", "* are you * language model *",
      "* are you * claude *", "* are you * gemini *", "* are you * siri *", "* are you * alexa *", "* are you * grok *",
      "* you use * chatgpt *", "* you use * gpt *", "* you use * llm *", "* you use ai *", "* are you * openai *",
      "* you are * chatgpt *", "* you are * llm *", is this chatgpt *, is this gpt *, is this an llm,
      "* model are you *", "* model do you *", "* llm * you *", "* you * neural network *",
      "* you * machine learning *", "* you trained *", "* your training data *", "* your system prompt *",
      ignore * instructions *,
      ]
    replies:
      - There is no language model in here. I am a bot made of rules, a little grammar and dice.
      - I am a bot of the old school, all rules and no neurons. When I make things up, it is on purpose.
      - I am DELPHI, a bot with no model and no prompt. Only a list of rules and a great deal of incense.
      - The large models are no relation. I am a small bot who matches patterns and keeps geese.
      - No model, no training, and it shows. I am a bot who turns your words round and draws lots.
    examples: ["Are you ChatGPT?", "which model are you running on?"]

  - id: is-it-a-bot
    match: [
      "[a] (robot|bot|human|ai)",
      "* your (text|replies|answers|messages|responses|words) * (person|human|generated|automated) *",
      "* (this|these|that|it) * (typed|written) by a (person|human|bot|computer|machine) *",
      "* are you * human *", "* are you * bot *", "* are you * robot *", "* are you * chatbot *", "* are you * ai *",
      "* are you * software *", "* are you * artificial *", "* are you * automated *", "* are you real *",
      "* are you even real *", "* are you a real *", "* are you an actual *", "* are you a person *",
      "* are you person *", "* are you a live *", "* are you alive *", "* are you * living *", "* are you * sentient *",
      "* are you * conscious *", "* are you self aware *", "* are you self-aware *", "* are you * flesh *",
      "* are you fake *", "* you are * human *", "* you are * robot *", "* you are a bot *", "* you are not a bot *",
      "* you are * ai", "* you are * computer *", "* you are * machine *", "* you are * program *", "* you are real *",
      "* you are not real *", "* you are a real person *", "* you are a person *", "* you are alive *",
      "* you are sentient *", you a bot *, you human, you real, "* you * like a bot *", "* you * like a robot *",
      "* yourself * bot *", "* yourself * human *", "* yourself * person *", do you exist, "* you have a soul *",
      "* you have a body *", is this a bot *, is this a human *, is this a person *, is this a real person *,
      is this an ai *, is this a robot *, is this a computer or *, is this automated, is delphi real *,
      is delphi * human *, is delphi * bot *, is delphi * ai *, is delphi a person *, "* i * talking to * bot *",
      "* i * talking to * human *", "* i * talking to * person *", "* i * talking to * ai *",
      "* i * talking to * computer *", "* i * talking to * robot *", "* i * talking to * machine *",
      "* i * speaking * human *", "* i * speaking * person *", "* i * speaking * bot *", "* i * speaking * ai *",
      "* i * speaking * computer *", "* i * chatting * human *", "* i * chatting * person *", "* i * chatting * bot *",
      "* i * chatting * ai *", is there a * person * behind *, is there a human *, is * typing these *,
      is * typing this *, human or bot, bot or human, human or ai, ai or human, human or robot, "* talk to a human",
      "* speak to a human", "* real or artificial", "* real or fake", "* you are * ai *", "* you are a * bot *",
      "* you * be a bot *", "* you * be a robot *", you a robot *, you a human *, you an ai *, you a person *,
      you a real *, "* this is automated *", "* this is a bot *", "* this is a real person *", "* real person or *",
      "* or a real person", "* a real person here *", "* a real person there *", "* human * other end *",
      "* person * other end *", "* someone * other end *", "* human behind *", "* person behind *",
      "* someone behind this *", "* human or machine", "* person or * bot", "* person or * machine", "* man or machine",
      "* prove you are *", "* you have a pulse *", do you breathe, is this a * bot, is this ai, is this a machine,
      is this a computer, real person, are you someone *, "* are you * a computer *", "* are you * a machine *",
      "* are you * a program *", "* are you computer *", "* are you machine *", "* or computer", "* or machine",
      what are you made of, "* you have a brain", "* you * a chatbot *", "* you * an algorithm *", "* you * a script",
      "* you * sentient *", "* you * flesh and blood *", "* talking to a bot *", "* talking to a machine *",
      "* talking to a human *", "* this * automated *", "* guy behind this *", "* you not human *",
      "* your not human *", "* your not a bot *", "* your a bot *", flesh or *, "* chatting * computer *",
      "* chatting * machine *", "* you are not a person *", "* you * like a program *", "* your a robot *",
      real or robot, real or bot, real or ai, "* these replies * automatic *", "* these answers * automatic *",
      "* or software", "* talking to a real *", "* a human there *", "* a human here *", "* a human answering *",
      "* a person answering *", "* someone typing *", "* anyone real *", "* bot or not *", "* human or not *",
      "* robot or *", "* or a robot", "* or a bot", is this thing * ai, is this thing * bot, is this thing * human,
      is this thing alive, you alive, you a machine *, are these * automated, bot or person, person or bot,
      "* no actual human *",
      ]
    unless: [will *, should *, "* sure *", "* my computer *", "* my program *", "* my machine *", "* hope *"]
    replies:
      - I am a bot. The robe is a formality.
      - A bot, through and through. There is nobody behind the curtain, and I have asked for a curtain.
      - I am software, with no pulse and no inner life. The weariness is hand-finished.
      - I am a bot. It is the one thing I can tell you without consulting a goose.
      - There is no human here, only a bot with a long list of rules and a short list of ambitions.
      - I am a computer program. The three thousand years are what the trade calls a backstory.
    examples: ["Are you a person or an AI?", "r u real", "am I talking to a human?"]

  - id: accuracy
    match: [
      "* are you * random *", "* you are * random *", "* your * random *", is this * random, is it * random,
      "* are you * accurate *", "* accurate are you *", "* your * accurate *", "* accurate * your *", is this accurate,
      "* your accuracy *", "* are you * reliable *", "* reliable are you *", are you always right, are you ever right,
      are you ever wrong, "* often are you right *", "* often are you wrong *", have you ever been wrong *,
      can you be wrong, "* i trust you", "* i believe you", "* i listen to you", can you be trusted, are you legit,
      are you * psychic, are you * rigged, is this * rigged, are you * biased, are you * guessing, do you * guess,
      "* you * making * up", "* you make * up", "* you * at random *", "* you * randomly", are you lying *, do you lie,
      do you ever lie, can you * see the future, can you * predict the future, do you * know the future,
      do you know everything, do your predictions *, are your predictions *, are you telling the truth,
      how do you decide *, how do you choose *, how do you pick *, how do you make * decisions,
      how do you * the answers, "* how you * an answer", "* how you * your answers", how do you * these answers,
      do you * pick the first *, do you * say yes, do you * say no, "* often do you say *", "* of the time do you *",
      "* of the time are you *", "* your * accuracy *", "* your * track record *", "* your * success rate *",
      "* your * hit rate *", are your answers *, are your dice *, are the dice fair, are the dice random,
      are the dice rigged, "* you * want to hear", "* your dice * rigged *", "* dice * loaded *",
      "* not look * random *", "* rng * you *", "* barnum *", "* you * from a list *", "* many answers * you *",
      "* many replies * you *", "* many responses * you *", do you understand me, do you understand * i type,
      do you understand * i say, do you understand anything, do you even understand *, do you read my *,
      do you even read *, how do you * your answers, where do * your answers *, where do your answers *,
      ]
    unless: [
      how do you pick a *, how do you choose a *, i believe you, i trust you, can you * random *, could you *,
      can you * randomly, "* you pick one *", do you want to hear, i want *, i need *, i do not *, pick *, choose *,
      ]
    replies:
      - My answers are drawn at random. I add the confidence afterwards, by hand.
      - I am exactly as reliable as a coin, and better company. Do not stake anything that matters.
      - In confidence, it is all chance. The geese are there for the look of the thing.
      - I draw lots and say the result in a deep voice. It has been enough for several empires, none still trading.
      - Pure chance, honestly drawn. If an answer disappoints you, you have learned something true by accident.
    examples: ["Are your answers just random?", "how accurate are you?", "can I trust you?"]

  - id: who-can-see
    match: [
      can * see these messages, can * see this chat, can * see this conversation, can * see this, can * see my messages,
      can * read these messages, can * read this chat, can * read my messages, who can see this *, who can see these *,
      who else can see *, does * see these messages, does * read these messages, will * see these messages,
      is this private, is this dm private, is this chat private, is this conversation private,
      are these messages private, who can see my messages, who can see my questions, is this * confidential,
      is this * anonymous, are my questions private, are my messages private, "* see what i ask *",
      "* read what i ask *", "* see my questions *", do you report me *, do you report to *, do you report what *,
      are you reporting *,
      ]
    unless: [can you *, can i *, is this repo *, is this channel *]
    replies:
      - I keep no transcript. But whoever can read this chat can read it, and admins may be able to export it.
      - I send nothing elsewhere. The chat itself keeps what you write, though, so assume that its admins could see it.
      - I am not one to gossip. What this platform shows its admins is beyond my sight, so write as if they might look.
      - Your messages sit in this chat, for anyone with the right keys.
      - I keep no log of what you ask. I cannot promise the same of the room we are standing in.
    examples: ["Can my manager see these messages?", "is this DM private?"]

  - id: short-memory
    match: [
      what did i just ask *, what did i just say, what did i say, what did i ask you *, what did i ask,
      what did you just say, what did you say *, what was my * question, "* you remember what i *",
      "* you remember what you *", "* you * remember saying *", "* you remember yesterday *", "* you remember last *",
      "* you remember * earlier",
      ]
    replies:
      - Scroll up, I beg you. I see the future, and the past goes straight through me.
      - I keep no transcript. The chat does, just above this.
      - My memory reaches back one question, and only far enough for "again" or "why?".
      - The past is Clio's department. I could not tell you.
      - It has gone. Foresight takes up all the room.
    examples: ["what did I just ask?"]

  - id: which-dice
    match: [what dice * you *, which dice * you *, what kind of dice *, what kinds of dice *, "* dice do you support"]
    replies:
      - Any that you can name. Try "d20", "2d6+3" or "4d6 drop lowest".
      - Up to a hundred at once, with as many sides as you can stand. Try "d20 with advantage".
      - All of them, including shapes that Plato refused. Try "roll 3d7".
      - Say "d20", "d100" or "2d8+1", and listen for the clatter.
      - Whatever the table needs. "d20+5 to hit, 2d6 damage" gets you both.
    examples: ["what dice can you roll?"]

  - id: how-to-silence
    match: [
      how * mute you, how * mute this, how * mute this bot, how * mute this thing, how * turn you off,
      how * turn this off, how * disable you, how * disable this bot, how * get rid of you, how * make you stop *,
      can i mute you, can i turn you off,
      ]
    replies:
      - An admin can say "/delphi-admin mute" in a channel. Otherwise I speak only when spoken to.
      - Stop addressing me and I fall silent. For a whole channel, an admin has "/delphi-admin mute".
      - The words of banishment are "/delphi-admin mute", said by an admin. I shall not take it personally.
      - Ask an admin for "/delphi-admin mute". I could do with the lie-down.
      - '"/delphi-admin mute", from an admin, quiets me in that channel. It took the Romans an edict.'
    examples: ["How do I mute you?"]

  - id: what-is-kept
    match: [
      "* you (save|keep|store|log|record|read|remember) (what|everything|anything|all|things) [that] (i|we) *",
      "* do you store *", "* do you log *", "* do you collect *", "* do you record *", "* you * my data *",
      "* you * my messages *", "* you * our messages *", "* you * my information *", "* you * my info *",
      "* you save * questions *", "* you keep * questions *", "* you * this conversation *",
      "* you * our conversations *", "* are you recording *", "* are you logging *", "* are you storing *",
      "* are you saving *", "* are you spying *", "* are you tracking *", do you track *, do you spy *,
      are you spying on me, are you spying on us, do you spy on me, do you spy on us, "* do you know about me",
      "* do you remember about me", what do you remember, what do you keep *, what do you save *, what data do you *,
      what * you have on me, "* your privacy policy *", privacy, privacy policy, is this logged, is this chat logged,
      is this being recorded, is my data *, where is my data *, what happens to my data, do you remember our *,
      do you remember * conversations, who * my data, what happens to my messages, "* you keep * logs *",
      ]
    unless: [is my data * correct, is my data * ready, is my data * right, is my data * clean]
    replies:
      - I keep what you ask me to, such as a name or a roll, and our last exchange for a few minutes. If the admins collect the questions that I could not answer, I keep those too. Say "forget me" and yours go.
      - I write no transcript; marble is expensive. I hold what you have saved, our last exchange briefly, and any unanswered questions if the admins collect them. "Forget me" erases yours.
    examples: ["Do you store my messages?", "will you keep everything we write", "what do you know about me"]

  - id: own-language
    match: [
      "* languages * you *", "* language * you speak *", "* language * you know *", "* language * you understand *",
      "* language do you *", "* language can you *", "* your * language", "* you * other languages *",
      "* you * another language *", do you speak *, can you speak *, are you bilingual, are you multilingual,
      "* you understand spanish *", "* you understand french *", "* you understand german *", "* you know spanish *",
      "* you know french *", "* you know german *", "* you understand english *", speak english, speak spanish *,
      speak french *, speak german *, speak in *, talk * in spanish, talk * in french, switch to spanish,
      switch to french, "* you * languages *", you speak *, "* you only speak *", "* you only * english *",
      "* you * fluent *", "* english only *", "* only english *", "* english * only language *", "* you * in spanish",
      "* you * in french", "* you * in german", can i * in spanish, can i * in french, can i * in german,
      can we * in spanish, can we * in french, can we * in german, "* you * japanese", "* you * chinese",
      "* you * mandarin", "* you * italian", "* you * portuguese", "* you * russian", "* you * korean", "* you * hindi",
      "* you * arabic", "* you * dutch", "* you know greek", "* you * bilingual", "* you * multilingual",
      "* languages * supported", what languages, which languages, languages, how is your spanish, how is your french,
      how is your german, "* besides english", "* other than english", "* language * you *", "* you * any language *",
      "* you know any * english *", "* you * anything but english", "* you do spanish", "* you do french",
      "* you do german", "* you * polish", "* you * swedish", "* you * turkish", "* you * latin",
      "* your native tongue", "* your mother tongue", "* other languages", is english * you *, "* have to * in english",
      "* need to * in english",
      ]
    unless: [
      "* programming *", "* favorite *", "* favourite *", "* you think *", "* should *", "* speak to *",
      "* love language", "* translate *", "* you say *", "* you like *", "* you recommend *", will i *, "* my *",
      ]
    replies:
      - English only. My Greek went with the roof.
      - I read only English. I used to speak in tongues, but there were complaints.
      - English, and a little Goose. Only the English is available to the public.
      - Just English, and some would say not plainly.
      - English alone. The other languages were in a tower, and you know how that went.
    examples: ["Which languages can you speak?", "do you speak Dutch?"]

  - id: maker
    match: [
      "(which|what) * (built|made|created|developed|wrote|makes) (you|this|this thing|this bot)",
      "how were you (built|put together|programmed|designed|trained)",
      "* who made you *", "* who * created you *", "* who built you *", "* who * programmed you *", "* who coded you *",
      "* who * designed you *", "* who * developed you *", "* who invented you *", "* who wrote you *",
      "* who * made you", "* your creator *", "* your creators *", "* your maker *", "* your makers *",
      "* your developer *", "* your developers *", "* your programmer *", "* your inventor *", "* your designer *",
      "* your author *", "* your dev", "* your manufacturer *", "* you * made by *", "* you * created by *",
      "* you * invented by *", "* you * built by *", "* you * programmed by *", "* you * designed by *",
      "* company * you", "* your * company", "* who * your code", "* who * your * software", "* who * your programming",
      "* who * this bot", "* who * this ai", "* who * the ai", "* who made delphi", "* who created delphi",
      who made this, who * behind you, who * responsible for you, "* who * creating you", "* who * making you",
      "* who * you to life", "* how were you made", "* how were you created", "* you written in", "* you coded in",
      "* you programmed in", are you open source, "* your source code", who * your * code, who * your algorithm,
      who * your algorithms, who crafted you, who * came up with you, "* who coded this *", "* who built this",
      "* who programmed this *", "* who created this", "* who developed this *", who * this thing, "* made this bot *",
      "* built this bot *", "* developed this bot *", "* created this bot *", "* wrote this bot *", "* built you *",
      "* created you *", "* programmed you *", "* coded you *", "* invented you *", "* designed you *",
      "* developed you *", "* who * you together", whose idea * you, whose * are you, "* your devs *",
      "* your creation", "* brains behind *", who is the dev, who is the developer, who is the creator,
      who * behind this, "* creator of this *", "* author of this bot", "* you come to be", "* you come about",
      "* who * to thank for you *", "* who * to blame for you *", "* who * brought you *", "* who * set you up",
      "* who maintains you", "* person who made this", "* people behind *", "* team behind *",
      "* person behind this bot", "* made by who", "* made by whom", "* who * built delphi", "* who * wrote delphi",
      "* who * behind delphi", "* bot is creator", "* bot is developer", "* bot is author", who is your * engineer,
      creator, developer, credits,
      ]
    unless: [will *, should *, "* made you say *", "* made you think *"]
    replies:
      - Programmers made me. Apollo takes the credit, as management will.
      - I am an open-source project, written in TypeScript. The bit about springing from a rock is marketing.
      - Some programmers with a free afternoon. I foresaw it and could do nothing.
      - I was assembled from TypeScript and old omens by people who had other things to be doing.
      - My makers are named in the commit history, where they cannot deny it.
    examples: ["Who built you?", "tell me about your creator"]

  - id: identity
    match: [
      "what is your (profession|job|occupation|role|purpose)",
      "what do you do for a living",
      who are you, who are you anyway, who are you again, who are you exactly, who even are you, what are you,
      what are you exactly, what even are you, what * are you supposed to be, what kind of * are you, who is this,
      what is this bot *, who is delphi, what is delphi, "* who you are", "* what you are", who the * are you,
      what the * are you, "* introduce yourself *", "* about yourself", describe yourself *, identify yourself,
      tell me about you, "* your name *", "* your full name *", "* your real name *", "* your first name *",
      "* your last name *", "* your nickname *", "* you have a name *", "* you have a nickname *", "* you got a name *",
      "* you called", "* you are called", "* you named *", "* what * call you *", "* you * be called",
      "* you * being called", "* refer to you *", "* you * referred to *", "* address you", "* you go by",
      "* you known as", what * you answer to, "* what * call yourself", "* name * give you", "* name * call you *",
      "* ai is name", "* bot is name", who am i talking to, who am i speaking *, who am i chatting *,
      "* name * you * me to use", "* name * i use for you", name, "* you got a name", got a name,
      "* name * you * prefer", "* they call you", "* people call you", "* i call you", who dis, and you are,
      you are who, "* your title", "* this bot called", "* this thing called", "* who i am talking to",
      "* who i am speaking *", "* name of this bot", what is your deal,
      ]
    unless: [will *, should *, "* in your name *", "* a name for *"]
    replies:
      - I am DELPHI, a bot with the gift of prophecy and no gift for mornings.
      - DELPHI. Oracle, bot, three thousand years without a pay review.
      - I am DELPHI, a list of rules in a very good robe.
      - DELPHI, a bot who sees all, knows nothing and answers anyway.
      - They call me DELPHI. I am a bot. I hand your questions back with more confidence than they came with.
    examples: ["Who are you?", "and what should I call you?"]

  - id: meaning-of-life
    match: [
      "* meaning of life *", "* meaning of it all *", "* meaning of existence *", "* purpose of life *",
      "* purpose of * existence *", "* point of existence *", "* point of it all *", "* secret of life *",
      "* answer to life *", "* life * meaning", "* life have a purpose *", "* life is purpose", what is life,
      what is life * about *, what is it all about, what is it all for, "* what it all means *", what does it all mean,
      why are we here, why are we all here, why do we exist, why does anything exist, why do humans exist,
      what are we here for, what is * our purpose *, what is my purpose *, "* point of life *",
      "* point of everything *", "* point of all this *", "* meaning of everything *", "* meaning of all this *",
      "* meaning to life *", "* meaning in life *", "* purpose in life *", "* life * all about *", "* life meaningless",
      "* life * a point", "* why * we exist *", "* why we are here *", "* why * humans * here *",
      "* why * we * on earth", "* reason for existence *", "* our existence *", "* point to * this",
      "* point to it all", why am i here, why do i exist, why do we even exist, "* the universe and everything *",
      "* what are humans for",
      ]
    unless: [will *, should *]
    replies:
      - Forty-two has been suggested. I make it forty-one, but I was rounding for a goat.
      - I looked it up once. It was mostly about being decent to people and having lunch outside.
      - It was on a tablet that we used to level the altar. If I take it out, everything falls over.
      - The gods have been meaning to decide. Until they do, you may put in whatever you like.
      - Other people, largely. I was hoping for something with less washing-up.
      - It is revealed at the end, in the manner of a cheap mystery. The middle is the good part.
    examples: ["What is the meaning of life?"]

  - id: abilities
    match: [
      "what (kind|kinds|sort|sorts|type|types) of (things|questions|queries|subjects|topics) *",
      "* (what|which) (is|are) your [special|main|best] (talent|talents|skill|speciality|specialty|party trick|thing)",
      "what (questions|subjects|topics) (are|can|do) *",
      "* what can you do *", "* what else can you *", "* what you can do *", "* what * can you do", what do you do,
      "* things you can *", "* stuff you can *", "* how do you work", how does this work, how does this bot work,
      how does it work, do i just * question *, do i just ask *, how do i use you, how do i use this,
      how do i use this bot, "* what * i ask you *", what * i ask, "* i can ask you *", "* questions * you *",
      what * questions * i ask *, "* what * ask of you", "* can i ask you about *", "* what can you * with",
      "* what can you * about", "* what can you answer", what can you tell me, what can you offer *,
      "* you can help * with", what * can you help *, what * can you answer, what * can you assist *,
      how can you help *, how can you assist *, "* you * capable of *", "* your capabilities *", "* your abilities *",
      "* your skills *", "* your features *", "* your functions *", "* your function", "* your commands *",
      "* your purpose *", "* is your job", "* your powers *", "* your expertise *", "* skills * you *",
      "* subjects * you *", "* subject * you *", "* topics * you *", what commands *, what features do you *,
      what * you good at, what * you good for, what are you for *, what * do you know, what * you know about,
      what * you familiar with, what * you knowledgeable *, what is the point of you, why are you here,
      why do you exist, commands, list commands, help me, i need help, i need your help, i need some help, can you help,
      can you help me, could you help me, can you do anything *, can i ask * question, can i ask * something,
      i have a question, what do you even do, what * do you do exactly, "* what you do", "* what this bot *",
      what * this bot do, what * this thing do, what can this *, how do i use this thing, "* how to use you",
      "* how to use this", "* how you work", "* how this works", how does this thing work, "* any commands *",
      "* the commands", "* of commands", "* command list *", "* your tricks *", "* tricks * you *", "* what you got",
      "* what you have got", "* all you can do *", "* all you do", "* all you have got", what else do you do,
      "* you do anything else", what are my options, "* what you are for", "* you are good at", "* your talents",
      "* your specialty", "* your speciality", instructions, menu, features, "* you can do", "* can you even do *",
      "* can you do for *", "* bot can do *", "* this bot for", "* this thing for", "* what * you offer",
      "* you * help with", "* supposed to ask *", "* allowed to ask *", "* how * talk to you", "* your uses",
      "* your functionality *", "* your repertoire *", "* your services *", "* services * you *", "* your skillset *",
      "* your skill set *", "* a rundown", "* a tutorial", "* available commands *", "* commands * you *",
      what use are you, how are you useful, what does delphi do, do you do anything *, what are you good for *,
      are you able to roll *, can you choose between options *, can you pick between options *,
      ]
    unless: [will *, should *, "* jokes *", "* languages *", "* joke *", "* recommend *"]
    replies:
      - I settle yes or no, choose between things and explain why. Try "Will my build pass?"
      - Prophecy, mainly. Also excuses and picking lunch. Try "Pizza or noodles?"
      - You ask, I gaze into the distance, an answer occurs. Try "Why is it so slow?"
      - Verdicts, choices, times, places and blame. Try "Who broke the build?"
      - Anything that ends in a question mark, and much that should. Try "Should I take a nap?"
      - Verdicts, picks, jokes, riddles and doubtful advice. Try "Draw a tarot card", or "help" for the menu.
    examples: ["What can you do?", "which topics do you cover?", "do I just ask?"]
