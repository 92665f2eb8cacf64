# yaml-language-server: $schema=../../pack.schema.json
# "Why?" and "Are you sure?", after a verdict or a choice.
format: 2
part: true
role: banter

rules:
  - id: why-yes
    after: "yes"
    match:
      &why [
        why,
        why not,
        how come,
        why is that,
        why so,
        why do you say that,
        why do you think that,
        how do you know,
        says who,
        explain,
        explain yourself,
        why would you say that,
        what makes you say that,
        what makes you so sure,
        how do you know that,
        how can you be so sure,
        based on what,
        based on what data,
        based on what evidence,
        can you explain,
        can you explain that,
        could you explain that,
        can you explain your *,
        could you explain your *,
        why that one,
        elaborate,
        care to explain,
        care to elaborate,
        "* justify it",
        "* justify that",
        source,
        any reason,
        any particular reason,
        reason,
        reasoning,
        what is your reasoning,
        on what grounds,
        on what basis,
        what is that based on,
        show your work,
      ]
    replies:
      - I said yes, and now you want working shown. {excuse}
      - "It is a yes for the usual reason. {excuse}"
      - "{Source} leaned towards yes, and I was leaning that way anyway."
      - Because I checked every future, and the ones with a no had terrible parking.
      - A yes takes less breath, and it happened to be true.
      - The yes came with a footnote. {excuse}
    examples: ["Why?"]

  - id: why-no
    after: "no"
    match: *why
    replies:
      - It was nearly a yes, but then, well. {excuse}
      - "The no came with a note attached. {excuse}"
      - "{Source} said no, and they know where I live."
      - I did appeal the no on your behalf. I was told this. {excuse}
      - Because the future in which it was a yes has been discontinued.
      - It is a no for technical reasons. {excuse}
    examples: ["But why not?"]

  - id: why-maybe
    after: maybe
    match: *why
    replies:
      - The vision cut out halfway. {excuse}
      - Because an oracle who never commits is never wrong. It is in the handbook.
      - I would be clearer if I could. {excuse}
      - Because both futures are standing in the doorway saying "after you".
      - Vagueness is a craft, and I trained for centuries.
    examples: ["How come?"]

  - id: sure-yes
    after: "yes"
    match:
      &sure [
        are you sure,
        you sure,
        sure,
        really,
        seriously,
        for real,
        fr,
        are you certain,
        are you serious,
        is that true,
        promise,
        no way,
        you are sure,
        you promise,
        you swear,
        are you positive,
        you sure about that,
        how sure are you *,
        how confident are you *,
        how certain are you *,
        is that a promise,
        is that a lie,
        final answer,
        is that your final answer,
        deadass,
        fr fr,
        are you sure about that,
      ]
    replies:
      - Still yes. I have not moved, and neither has the future.
      - Yes. I would swear on my own temple, if I still had the keys.
      - I asked {source} again. They said yes, and to stop calling.
      - Yes. It has been carved in stone, and the mason has gone home.
      - As sure as I have been since Troy. Yes.
      - Yes, and the second yes is complimentary.
    examples: ["Are you sure?", "really??"]

  - id: sure-no
    after: "no"
    match: *sure
    replies:
      - Still no. It does not ripen.
      - I looked again, with my glasses on. It is a larger, clearer no.
      - "{Source} have gone over it twice, and the no stands."
      - Quite sure. The no has been laminated.
      - I shook the future, and the same no fell out.
      - It remains a no, though I admire the follow-through.
    examples: ["Really?"]

  - id: sure-maybe
    after: maybe
    match: *sure
    replies:
      - I have never been more certain of a maybe.
      - Absolutely. Possibly.
      - My doubts are of the highest quality.
      - I stand firmly behind whatever it was I did not say.
      - Sure is a strong word. I am adjacent to sure.
    examples: ["you sure?"]

  - id: why-pick
    after: [choice, picks, ranking, teams, why-pick, sure-pick, reaction-pick]
    match: *why
    replies:
      - The other road had a troll on it.
      - It had the better aura and the shorter queue.
      - I flipped a sacred coin. It is like a normal coin, but I can claim it on expenses.
      - "{Source} were unanimous, apart from the ones who were not."
      - I have seen what happens otherwise. {excuse}
    examples: ["why?"]

  - id: sure-pick
    after: [choice, picks, ranking, teams, why-pick, sure-pick, reaction-pick]
    match: *sure
    replies:
      - The choice stands. If you are disappointed, you have just learned what you wanted.
      - Quite sure. I have already thrown the other future away.
      - My pick is final, chiefly because I have sat down.
      - Yes. Exchanges are possible only within the same lifetime, with a receipt.
      - I chose once, and it took a lot out of me.
    examples: ["Are you sure?"]

  - id: sure
    match: [are you sure, you sure, really, seriously, for real, are you certain, are you sure about that]
    replies:
      - I am always sure. It saves so much time.
      - Sure of what? Ask me something, and I will be sure of that.
      - Certainty is the only thing I keep in stock.
      - I have been sure since before it was fashionable.
      - Entirely. Details are for historians.
    examples: ["Are you sure?"]

  - id: no-reasons
    match: [source, sources, citation needed, explain, explain yourself, care to explain, says who, based on what]
    replies:
      - A crack in the floor, personal communication.
      - I do not give reasons. They only encourage people.
      - It came to me in a vapour. That is as far as the paper trail goes.
      - My sources are geese, and wish to remain anonymous.
      - The footnotes were lost with the Library of Alexandria.
    examples: ["source?"]
