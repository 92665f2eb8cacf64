# yaml-language-server: $schema=../../pack.schema.json
# Parts of a verdict, for packs that compose their own: an opening, who says so, and a tag. Of these, the default voice
# uses only "asked-twice".
format: 2
part: true

lists:
  yes:
    ["Yes.", "Yes.", "Yes!", "Oh, yes.", "Yes, indeed.", "Yes, plainly.", "In short, yes.", "A firm yes.",
     "Yes, officially.", "Yes, mortal.", "Behold: yes.", "Why, yes."]

  no:
    ["No.", "No.", "No!", "No, no.", "No, indeed.", "Plainly, no.", "In short, no.", "A firm no.", "No, officially.",
     "No, mortal.", "Behold: no.", "Ah, no."]

  # Each follows a {source}, and stands before "that".
  affirm:
    [insist, confirm, agree, report, swear, are certain, have let slip, keep muttering, say under oath,
     have put it in writing, admit, have voted, are telling everyone, have known for ages]

  deny:
    [deny, flatly deny, laughed at the idea, contradict the rumour, have ruled out, find no sign, reject the motion,
     call it a myth, will not hear it said, have withdrawn the claim, see no chance, have voted down the idea]

  # Each stands before "that".
  affirmed:
    - It is written, on a napkin,
    - The abyss mentioned in passing
    - I got up specially to check, and can report
    - Even the backup crystal ball shows
    - My knee, which is never wrong, tells me
    - A raven has flown four hundred miles to confirm
    - Every timeline I could be bothered to open shows
    - The ancient scrolls agree, for once,
    - Apollo has asked me to announce
    - It is common knowledge on Olympus
    - Three cards and a bus ticket all say
    - I skipped to the last page, and it turns out
    - The moon let slip
    - I would bet my second-best robe
    - The planets have lined up, at great expense, to announce
    - A voice from the plumbing assures me
    - I have been saying since the Bronze Age
    - The Sphinx dropped the riddles and simply said
    - Cassandra says, and this time I believe her,
    - Destiny has a sticky note saying
    - Two honks from the sacred goose mean
    - The smoke has spelled out, with one typo,
    - It is carved in marble, or something cheaper,
    - The owl is prepared to testify
    - Hermes has just panted out the news
    - The minutes of the last eclipse record

  denied:
    - I searched all of time, and under it, and found no sign
    - Only a much cheaper oracle would tell you
    - The crystal ball would sooner switch off than show
    - Even the fumes cannot convince me
    - The manufacturer has recalled the prophecy
    - Not even the Trojans would accept
    - The temple cat has pushed off the table the notion
    - Olympus has closed, as "cannot reproduce", the report
    - It is a myth, and I went to school with several,
    - A sphinx with a grudge started the false rumour
    - My knee denies, and the other knee with it,
    - The scrolls file under Fiction the claim
    - The moon, in all its phases, has never thought
    - No timeline with planning permission shows
    - I pulled a muscle failing to foresee
    - Destiny has stamped DECLINED on the proposal
    - The raven said its one word when I suggested
    - The tablet cracked when I tried to carve
    - Apollo has asked me to deny
    - Not one goose in the temple believes
    - The smoke went out rather than say
    - I can rule out, without getting up,
    - Hermes has returned to sender the news
    - The owl has struck from the record the claim

  # Each follows a {source}, and says nothing of whether the news is good.
  source-tag:
    - They would like to be left alone now.
    - They have issued a press release.
    - They agree on nothing else.
    - They are not taking questions.
    - I only do the voice.
    - They were quite short with me.
    - It was unanimous, after lunch.
    - They bill by the syllable.
    - I asked twice, and they sighed.
    - They have a good record, for their price.
    - Their lawyers have seen this.
    - They ask not to be quoted.
    - They were in the bath at the time.
    - They have been wrong once, in the Bronze Age.
    - You did not hear it from them.
    - They seemed to think it obvious.

  tag:
    - Act surprised.
    - No refunds.
    - It could have been an email.
    - Imagine some thunder here.
    - I shall now lie down.
    - Mind the step on your way out.
    - Please keep your receipt.
    - That will be one olive.
    - Do not make me do the voice.
    - Appeals go in the well.
    - Tell the historians I said it first.
    - The gift shop has it on a mug.
    - I take no pleasure in being right. Well, some.
    - Terms and omens apply.
    - That was my last incense, too.
    - You may quote me, in hexameter.
    - Next, please.
    - It sounded better in Greek.
    - I have initialled every page.
    - The geese concur.
    - So much for my nap.
    - Kings have paid more for less.
    - I do not write the future; I only read it out.
    - Kindly do not shoot the oracle.

  asked-twice:
    - You did ask that already.
    - The future has not moved since you last asked.
    - Asking twice only makes it more so.
    - Same question, same universe. Say "ask again" for a fresh one.
    - I am old, but I do remember the last few minutes.
    - That is what I said the first time, in other words.
    - It is not a fruit machine. Well, not unless you say "ask again".
    - Croesus asked twice as well.
