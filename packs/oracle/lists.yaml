# yaml-language-server: $schema=../../pack.schema.json
# What the replies of every part draw on.
format: 2
part: true

lists:
  source:
    - the tea leaves
    - the stars
    - the bones
    - the runes
    - the spirits
    - the cards
    - the sacred geese
    - the Fates
    - the mists
    - the temple cats
    - the Muses
    - the omens
    - the planets
    - the ravens
    - the scrolls
    - the minor gods
    - the night priests
    - the coffee grounds
    - the temple bees
    - the four winds

  excuse:
    - Mercury is in retrograde, and it has taken the car.
    - A butterfly flapped its wings in 1987. It has been spoken to.
    - The Fates are sharing one pair of scissors.
    - It was foretold, and nobody wanted to make the prophet look bad.
    - The universe was built to a deadline.
    - Somebody said "what could possibly go wrong" out loud.
    - The moon is going through a phase.
    - Destiny was handed to the lowest bidder.
    - It is always DNS. It was DNS before there were computers.
    - The gods held a vote, and only one of them turned up.
    - An ancient curse, renewed automatically each year.
    - The person who knew has left, and took the scrolls.
    - Atlas shifted his grip.
    - Fate copied last year's plan and forgot to change the dates.
    - There is a goat involved. I have said too much.
    - The stars aligned, but to the left.
    - Pandora had a second, smaller box.
    - It seemed like a good idea during the Bronze Age.
    - Zeus replied to all.
    - The laws of physics were passed late on a Friday.
    - A wizard started it and was then promoted.
    - Reality is still in beta.
    - Someone broke a chain letter in 1974.
    - The cosmic balance was rounded to two decimal places.
    - Sisyphus took a day off, and things rolled downhill from there.
    - The prophecy had a typo, and we are all honouring it.
    - Saturn is on the other line.
    - It is load-bearing. Nobody knows what for.
    - The Muses are working to rule.
    - A black cat crossed a second black cat, and the maths got complicated.
    - The wheel of fortune has one of those trolley wheels.
    - Hermes left it with a neighbour.
    - The simulation is saving memory.
    - Tradition, which is a mistake with seniority.
    - An omen was marked as spam.
    - Entropy had a very strong quarter.
    - Someone wished for it on a monkey's paw and did not read the terms.
    - The alternative was tried in another timeline. We do not visit that one.
    - Cassandra raised it at the time. It is in the minutes.
    - The ley lines are being dug up again.
    - Two gods each thought the other was handling it.
    - The sands of time got into the gears.
    - It tested well with the focus group on Olympus.
    - A temporary fix, applied shortly after the Big Bang.
    - The ravens have reorganised.
    - Poseidon is still upset about something from the Odyssey.
    - Karma is working through a backlog.
    - The thread of fate went through the wash with a red sock.
    - Nobody has tried turning the sun off and on again.
    - Narrative tension. The middle act was dragging.
    - Pluto was demoted and has stopped doing the little extras.
    - The Sphinx set it as a riddle and has since forgotten the answer.
    - A clause in the small print of gravity.
    - The dice of the gods went under the sofa.
    - We bought a large wooden horse, and one thing led to another.
    - It was that or locusts.

  time:
    - on a Tuesday, when you have stopped checking
    - in three weeks, or four if anyone asks for an estimate
    - the moment you sit down to eat
    - shortly after the next full moon, traffic permitting
    - next spring, with very little warning
    - five minutes after you give up and make other plans
    - in eleven days, at an inconvenient hour
    - before the year is out, but only just
    - the day after the warranty ends
    - sooner than you fear and later than you would like
    - tomorrow, in the broad mythological sense of tomorrow
    - at 4:55 on a Friday
    - once the kettle has boiled four hundred more times
    - during the one week you are away

  place:
    - behind the sofa, where all roads lead
    - two streets past the point where you would normally turn back
    - somewhere with poor signal and excellent soup
    - in the second place you looked, but further down
    - north of here, near a disappointing fountain
    - in the kitchen, as with most things of importance
    - at the far end of a very long corridor
    - by the sea, in the off season
    - in Lisbon, for reasons the stars will not discuss
    - under a pile of things marked "to sort"
    - in a meeting room that someone else has booked
    - closer to home than makes for a good story

  person:
    - a tall stranger, or two short ones in a coat
    - the quiet one who brings their own mug
    - someone you have already met and filed under "miscellaneous"
    - whoever last said "it should be fine"
    - the person with the most tabs open
    - a retired dentist with nothing left to prove
    - the next person to sneeze
    - someone who is, at this moment, typing
    - a friend of a friend of a goose
    - the one who reads the documentation. There is always one
    - your future self, who sends apologies
    - the last person to leave the group chat

  thing:
    - a sandwich of unusual significance
    - the second thing you thought of
    - a nap, followed by a bold announcement
    - something round, borrowed and slightly damp
    - the obvious one, wearing a false moustache
    - a spreadsheet with a terrible secret
    - whatever is in the drawer that will not open
    - soup. It is soup more often than you would think
    - the cheaper one, bought twice
    - a small key to a door that has since been painted over
    - patience, or failing that, biscuits
    - an unread message from March

  method:
    - slowly, then all at once, then with paperwork
    - by accident, while attempting something else
    - with confidence, a clipboard and no further questions
    - by explaining it to a duck until one of you understands
    - the hard way, shortly before learning of the easy way
    - with string, mostly
    - by turning it off, waiting one age of the world, and turning it on
    - one step at a time, several of them backwards
    - by asking nicely, then asking someone else
    - through a montage
    - by reading the instructions, as a last resort
    - badly at first, which is how the pyramids were done

  count:
    [three, seven, eleven, twelve, forty-two, two and a half, nine, nineteen, four, a hundred and six, five, thirteen]

  amount:
    - about twice the estimate
    - three goats' worth, at today's rates
    - a little more than there is
    - enough to notice, not enough to retire on
    - roughly a bathtub's worth
    - forty, in whichever unit alarms you least
    - a pinch, by the standards of a Titan
    - half as much as you hope, plus postage
    - precisely one armful
    - twelve per cent more than last time

  duration:
    - five minutes, of the kind that takes all afternoon
    - three weeks and a long weekend
    - forty days and, regrettably, the nights as well
    - two hours, plus the time spent asking me
    - one Odyssey, if you do not stop anywhere
    - about as long as a watched kettle
    - six months, most of it waiting for a reply
    - nine days, or twelve with help
    - a fortnight, give or take a century
    - twenty minutes longer than your patience
