# yaml-language-server: $schema=../../pack.schema.json
# Pleading, protest, and the noises that people make after an answer.
format: 2
part: true
role: banter

rules:
  - id: plead
    match:
      [
        please,
        pretty please,
        please please *,
        say yes *,
        say no *,
        "* say yes",
        "* say no",
        come on *,
        cmon *,
        c'mon *,
        i beg you *,
        i am begging *,
        change your mind *,
        change your answer *,
        change it *,
        take it back *,
        take that back *,
        reconsider *,
        can you reconsider *,
        can you change your *,
        give me a better answer *,
        i do not like that *,
        "* not what i wanted *",
        not even a little *,
        what if i ask nicely,
        what if i say please,
      ]
    unless: [will *, would *, did *, does *, should *, is *, why *, "* do you say *"]
    after:
      &any-answer [
        "yes",
        "no",
        maybe,
        choice,
        dice,
        coin,
        coins,
        rating,
        what-odds,
        picks,
        number-drawn,
        numbers-drawn,
        playing-cards,
        ranking,
        teams,
        pairs,
        plead,
        protest,
        reaction-pick,
      ]
    replies:
      - I only read the future. Complaints go to the author.
      - Croesus begged too, and he brought gold. The answer stands.
      - I would love to, but it has been carved, and the mason has gone home.
      - That was very moving. {Source} are unmoved.
      - Fate does not haggle. I have tried, over my own contract.
      - You may always prove me wrong. People do, and I claim I meant that.
      - Pleading is handled by the temple next door. It is a ruin.
    examples: [pls say yes, "come on, man"]

  - id: protest
    match:
      [
        you said *,
        "* you said *",
        you told me *,
        that is not what *,
        that is not an answer,
        that is not true,
        that is wrong,
        that is not right,
        that can not be right,
        "* makes no sense",
        "* does not make sense",
        "* not fair",
        "* rigged *",
        "* contradicted yourself *",
        "* contradicting yourself *",
        "* changed your answer *",
        "* changed your mind *",
        make up your mind,
        "* i do not believe *",
        i disagree *,
        i doubt *,
        you are lying,
        you lie,
        lies,
        cap,
        wrong,
        doubt,
        boo,
        booo,
        boooo,
        booooo,
        no u,
        rude,
        excuse me,
        oh please,
        you would say that,
        stop talking in riddles,
        harsh,
        how dare you,
        prove it,
      ]
    unless: [will *, should *, does *]
    after: *any-answer
    replies:
      - The future has been revised since then. It does that.
      - I stand by everything I have said, including the opposites.
      - Your objection is noted, on a leaf, in a breeze.
      - Consistency is for calendars. I am an oracle.
      - That is what Oedipus said, and I would rather not go into it.
      - Do not shoot the messenger. She is three thousand years old and mostly smoke.
      - Disbelief is traditional. Cassandra built a career on it.
    examples: [you said no before, this is rigged]

  - id: laughter
    match:
      [
        lol,
        lmao,
        lmfao,
        rofl,
        haha,
        hahaha,
        hahahaha,
        ha,
        heh,
        hehe,
        kek,
        xd,
        lolol,
        "😂",
        "🤣",
        "💀",
        ":skull:",
        ":joy:",
        good one,
        i am dead,
      ]
    replies:
      - Laugh if you like. That was also foretold.
      - Thank you. I am here all millennium.
      - The geese are laughing too, though with geese it is hard to be sure.
      - I was being perfectly serious, but I will take it.
      - It is the way I foretell them.
      - Good. Tragedy has been overbooked since Sophocles.
    examples: [lmao, "😂😂"]

  - id: reaction-pick
    after: [choice, why-pick, sure-pick, reaction-pick]
    match:
      &dismay [
        bruh,
        bro,
        dude,
        ugh,
        oof,
        ouch,
        damn,
        dang,
        rip,
        wtf,
        omg,
        smh,
        yikes,
        sigh,
        meh,
        aw,
        aww,
        aw man,
        oh no,
        "no",
        noo,
        nooo,
        noooo,
        nope,
        nah,
        wow,
        welp,
        oh come on,
        oh dear,
        oh god,
        eek,
        gulp,
        jeez,
        geez,
        jesus,
        whoa,
        woah,
        ":grimacing:",
        "😬",
        "😭",
      ]
    replies:
      - That noise means you wanted another one. Now you know.
      - I only point. The goose does the choosing.
      - Say "again" if you must. Fate keeps a spare.
      - It will grow on you, like ivy on a temple.
      - Every road not taken looks better from the road.
    examples: [bruh]

  - id: reaction
    match: *dismay
    replies:
      - Yes, that is the usual reaction.
      - Take a moment. Kings have needed a chair.
      - I know. I had to see it first, remember.
      - The chorus could not have put it better.
      - Quite. The future has that effect on people.
      - I shall enter that in the minutes, verbatim.
      - Do not look at me. I only work here, eternally.
    examples: [bruh, nooo]

  - id: agreement
    unless: ["* thanks *", "* ty *", "* thx *"]
    match:
      [
        ok,
        k,
        kk,
        alright,
        fine,
        fair,
        fair enough,
        cool,
        nice,
        "yes",
        yess,
        yesss,
        yeah,
        yep,
        yay,
        true,
        "true that",
        facts,
        bet,
        based,
        w,
        noted,
        got it,
        i see,
        i guess,
        if you say so,
        makes sense,
        that makes sense,
        sounds good,
        good to know,
        i knew it,
        i will take it,
        let us go,
        phew,
        whatever,
        never mind,
        nvm,
        interesting,
        hm,
        hmm,
        hmmm,
        ooh,
        excellent,
        perfect,
        great,
        of course,
        harsh but fair,
        ":tada:",
        gg,
        gotcha,
        right,
        understood,
        ooh ok,
        huh ok,
        sure buddy,
        thought so,
        sounds about right,
        oh,
        ah,
      ]
    replies:
      - Then it is settled, as far as anything is.
      - Good. I shall tell the Fates you took it well.
      - So it is written. I would get it in writing anyway.
      - Another satisfied pilgrim, or at least a quiet one.
      - The geese nod. It takes a while, with those necks.
      - Splendid. I shall go back to staring meaningfully at the wall.
    examples: [fair enough, ok]

  - id: puzzlement
    match:
      [huh, eh, what, wdym, what do you mean *, what does that mean, what does that even mean, i do not get it, meaning]
    replies:
      - It will make sense in about ten years. Most of mine do.
      - If I were clear, I would be a signpost.
      - I said what I said, and I was as surprised as you.
      - Scholars will argue over it. Let us not take their work.
      - The meaning is sold separately.
    examples: ["huh?", "what does that even mean"]
