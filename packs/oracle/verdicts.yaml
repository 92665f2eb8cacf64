# yaml-language-server: $schema=../../pack.schema.json
# Yes, no and maybe.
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
        - "{yes} {Source} {affirm} that {clause}."
        - "{yes} {Source} {affirm} that {clause}. {source-tag}"
        - "{yes} {Source} {affirm} that {clause}. {tag}"
        - "{yes} {affirmed} that {clause}. {tag}"
      no:
        - "{no} {Source} {deny} that {clause}."
        - "{no} {Source} {deny} that {clause}. {source-tag}"
        - "{no} {Source} {deny} that {clause}. {tag}"
        - "{no} {denied} that {clause}. {tag}"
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
        - "{yes} {Source} {affirm} that {statement}."
        - "{yes} {Source} {affirm} that {statement}. {source-tag}"
        - "{yes} {Source} {affirm} that {statement}. {tag}"
        - "{yes} {affirmed} that {statement}. {tag}"
        - "{yes} {Source}, {when pressed|after some thought|between naps|with one voice|for what it is worth}, {affirm} that {statement}."
        - "{yes} {I have consulted|I have checked with|I have just woken|I bribed} {source}. They {affirm} that {statement}."
        - "{yes} {affirmed} that {statement}.{| So say {source}, too.| {Source} agree.| {Source} will back me up.}"
        - "{yes} {Source} {confirm|report|insist|swear}, {at some length|in triplicate|through an interpreter|rather smugly}, that {statement}."
        - "{yes} {Even|For once,|As of this morning,|On appeal,} {source} {affirm} that {statement}."
      no:
        - "{no} {Source} {deny} that {statement}."
        - "{no} {Source} {deny} that {statement}. {source-tag}"
        - "{no} {Source} {deny} that {statement}. {tag}"
        - "{no} {denied} that {statement}. {tag}"
        - "{no} {Source}, {when pressed|after some thought|between naps|with one voice|for what it is worth}, {deny} that {statement}."
        - "{no} {I have consulted|I have checked with|I have just woken|I bribed} {source}. They {deny} that {statement}."
        - "{no} {denied} that {statement}.{| So say {source}, too.| {Source} agree.| {Source} will back me up.}"
        - "{no} {Source} {deny|dispute}, {at some length|in triplicate|through an interpreter|rather smugly}, that {statement}."
        - "{no} {Even|For once,|As of this morning,|On appeal,} {source} {deny} that {statement}."
      # One line in nineteen.
      maybe:
        - "{Maybe|Perhaps|Possibly}. {Source} {are split on|are still arguing over|have lost the page on|will not say} whether it is true that {statement}."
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
        - "{yes} {Source} {say so|are sure of it|did not even look up|were unanimous}. {source-tag}"
        - "{yes} {Source} {have spoken|have ruled|have signed it off|said it twice}. {tag}"
        - "{yes} I felt it in the tripod. {tag}"
        - "{yes} Destiny nodded throughout. {tag}"
        - "{yes} One of the omens winked. {tag}"
        - "{yes} It passed by a margin of one goose. {tag}"
        - "{yes} The eternal flame just did a little hop. {tag}"
        - "{yes} It is practically history. {tag}"
      no:
        - "{no} {Source} {say so|are sure of it|did not even look up|were unanimous}. {source-tag}"
        - "{no} {Source} {have spoken|have ruled|have turned it down|said it twice}. {tag}"
        - "{no} The incense went out by itself. {tag}"
        - "{no} I checked behind the altar as well. {tag}"
        - "{no} Somewhere, a lyre string snapped. {tag}"
        - "{no} The echo in here agrees. {tag}"
        - "{no} The owl has turned its back. {tag}"
        - "{no} The omens said it in harmony. {tag}"
      maybe:
        - "{Maybe|Perhaps}. {That part of the future is closed for cleaning|The omens shrugged|There is a thumb over that part of the vision}."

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
