# yaml-language-server: $schema=../../pack.schema.json
# Yes, no and maybe.
format: 2
part: true
role: guess

rules:
  - id: yes-no-polite
    kind: yes-no
    match: ["* tell * if *", "* tell * whether *", "* know if *", "* know whether *"]
    verdicts:
      yes:
        - Since you ask so nicely, yes. {Source} say that {clause}.
        - As it happens, I have known for centuries that {clause}.
        - Yes. I was hoping somebody would give me the chance to say that {clause}.
        - Such manners. Yes, it is written that {clause}.
      no:
        - Since you ask so nicely, no. {Source} deny that {clause}.
        - As it happens, I have known for centuries that it is false that {clause}.
        - No. I have looked it up, and there is no truth in the idea that {clause}.
        - Such manners. But no, nowhere is it written that {clause}.
    examples: ["Can you tell me if I will win?"]

  # After "does Ren not fall?", a bare yes or no could mean either, and "deny that Ren does not" is a knot.
  - id: yes-no-negative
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
    kind: yes-no
    verdicts:
      yes:
        - The tea leaves insist that {statement}.
        - Yes. It is written that {statement}. It is written on a napkin, but it is written.
        - The stars confirm that {statement}. They would like to be left alone now.
        - I have gazed into the abyss, and it mentioned that {statement}.
        - Yes. The sacred geese have honked twice, which means that {statement}.
        - I got up specially to check, and I can report that {statement}.
        - The Fates have voted two to one that {statement}. The third was at lunch.
        - Yes. Even the backup crystal ball shows that {statement}.
        - It came to me in a dream that {statement}. I was at work at the time.
        - The bones say that {statement}. They have no skin in the game.
        - Yes. My knee, which is never wrong, tells me that {statement}.
        - A raven has flown four hundred miles to confirm that {statement}. It could have been an email.
        - "Let it be carved in marble, or something cheaper: {statement}."
        - Yes. In every timeline I could be bothered to open, I found that {statement}.
        - The ancient scrolls agree that {statement}. They agree on nothing else.
        - Apollo says that {statement}. I only do the voice.
        - Yes. The smoke has formed a thumbs-up, so I gather that {statement}.
        - It is common knowledge among the dead that {statement}.
        - I drew three cards and a bus ticket, and all four say that {statement}.
        - Yes. I skipped to the last page, and it turns out that {statement}.
        - The universe has signed off on it, without reading, and so it is official that {statement}.
        - "Yes. Imagine some thunder here: {statement}."
        - The moon let slip that {statement}. Act surprised.
        - I would bet my second-best robe that {statement}.
        - Yes. The planets have lined up, at great expense, to announce that {statement}.
        - A voice from the deep assures me that {statement}. It may be the plumbing, but it has a good record.
        - Yes. The temple cat blinked slowly, which is legally binding proof that {statement}.
        - I have been saying since the Bronze Age that {statement}.
        - Yes. The Sphinx dropped the riddles for once and simply said that {statement}.
        - The runes spell out that {statement}. Triple word score.
        - Yes. I asked for a second opinion, and I also think that {statement}.
        - The mists have cleared just long enough to show that {statement}.
        - Cassandra says that {statement}. For once, let us try believing her.
        - Yes. Destiny has a sticky note on its monitor saying that {statement}.
      no:
        - No. The tea leaves laughed at the idea that {statement}.
        - The stars deny that {statement}. They have issued a press release.
        - No. I searched the whole of time, and under it, and found no sign that {statement}.
        - It is a myth that {statement}. I know myths; I went to school with several.
        - No. I told the sacred geese that {statement}. They have left the temple.
        - The Fates have rejected the motion that {statement}. There were scissors.
        - No. Only a much cheaper oracle would tell you that {statement}.
        - The crystal ball went into power-saving mode sooner than show that {statement}. That is a no.
        - No. There was one timeline where it was true that {statement}. It has been paved over.
        - The bones refuse to say that {statement}. They have some backbone.
        - No. It was once written that {statement}. There has since been a correction.
        - I put it to the gods that {statement}. The thunder you hear is a no.
        - No. The cards would rather be shuffled for eternity than agree that {statement}.
        - Do not believe that {statement}. That rumour was started by a sphinx.
        - No. I suggested to the abyss that {statement}. It stopped gazing back.
        - The spirits knocked once for no when I asked if it is true that {statement}. Then they knocked over a vase.
        - No. Even the fumes are not strong enough to convince me that {statement}.
        - I can rule out that {statement}. I did it lying down.
        - No. The manufacturer has recalled the prophecy that {statement}.
        - The runes say it is false that {statement}. They used the rude rune.
        - No. Pigs are still taxiing, so it is not the case that {statement}.
        - "Destiny has stamped DECLINED on the following: {statement}."
        - No. I tried to foresee that {statement}. I have pulled something.
        - The raven was asked to confirm that {statement}. You know what ravens say. It is a no.
        - No. The moon has been through every phase, and in none did it think that {statement}.
        - It is untrue that {statement}. I would say it in verse, but nothing rhymes with that much no.
        - No. The temple cat has pushed off the table the notion that {statement}.
        - The scrolls do mention the claim that {statement}. It is under Fiction.
        - No. The planets were asked to signal that {statement}. They have all gone retrograde.
        - Not even the Trojans would accept that {statement}. And they accepted the horse.
        - No. I wrote on a tablet that {statement}. The tablet cracked.
        - My knee says it is not true that {statement}. The other knee concurs.
        - No. Olympus has reviewed the report that {statement}. Closed as "cannot reproduce".
        - The smoke was meant to show that {statement}. It has set off the alarm instead. That is a no.
      maybe:
        - It may be that {statement}. The vision is still buffering.
        - Half the stars say that {statement}. The other half are on mute.
        - I was about to learn if it is true that {statement}. Then someone drank the tea.
        - Possibly. The scroll says that {statement}. But then there is an asterisk, and a moth has had the rest.
        - The Fates will neither confirm nor deny that {statement}. They have lawyers now.
        - There is a chance that {statement}. The sacred coin has landed on its edge again.
        - I dreamed that {statement}. But I also dreamed I was a ladle.
        - One goose says that {statement}. One goose always lies. I have mixed up the geese.
        - Perhaps it is so that {statement}. I like to leave myself an exit.
        - A committee of minor gods is considering the proposal that {statement}. Bring a book.
        - The spirits began to say that {statement}. Then they went into a tunnel.
        - It is both true and false that {statement}. Nobody has opened the box.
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
    examples: ["Will I not pass, and will I be sad?"]

  - id: yes-no-unread
    kind: yes-no
    verdicts: &bare-verdicts
      yes:
        - Yes. I felt it in the tripod.
        - Yes, say {source}, with their mouths full.
        - It is so. Do not make me do the voice.
        - Yes. I did not follow all of it, but destiny nodded throughout.
        - The omens say yes, and one of them winked.
        - Yes, by a margin of one goose.
        - Certainly. It is practically history.
        - Yes. The eternal flame just did a little hop.
      no:
        - No. The incense went out by itself.
        - No, say {source}, without looking up.
        - It is not so. I checked behind the altar as well.
        - No. Somewhere, a lyre string snapped.
        - The omens say no, in harmony.
        - No, and the echo in here agrees.
        - The answer is no, delivered with a tasteful amount of fog.
        - No. The owl turned its head all the way round to avoid the subject.
      maybe:
        - Perhaps. That part of the future is closed for cleaning.
        - The omens shrugged. I did not know they had shoulders.
        - It could go either way, and I intend to have predicted it.
        - Unclear. There is a thumb over that part of the vision.

  - id: yes-or-no
    match: yes or no
    verdicts: *bare-verdicts
    examples: ["Yes or no?"]
