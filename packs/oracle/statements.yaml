# yaml-language-server: $schema=../../pack.schema.json
# Remarks that are known only by their shape. Any of them may be grief or cruelty in words that the guard missed, so no
# reply here says one back, agrees with it or cheers it on.
format: 2
part: true
role: guess

rules:
  - id: remark-on-the-oracle
    kind: statement
    match:
      - you (are|were|sound|seem|look|talk|always|never|said|told|have no|remind me) *
      - (this|that|the|your) (bot|oracle|ball|answer|answers|prophecy|prophecies|predictions) *
      - "{sort} (bot|oracle|ball)"
    unless: ["you are (going|able|supposed|using|running|trying) *"]
    replies:
      - Three thousand years in the job, and still the reviews come in.
      - People have said all sorts about me. Most of it is now on pottery.
      - I shall add that to my legend, after some light editing.
      - You are studying me, I see. It is meant to go the other way.
      - Herodotus said something similar, and look what happened to him. Nothing; he did very well.
      - I am an oracle, and answer for nothing that I have said or am.
    examples: [you sound like my grandma, this bot is rigged]

  - id: remark-trouble
    kind: statement
    match:
      - "* (error|errors|bug|bugs|broken|crashes|crashing|freezes|glitching|lagging|unplayable|outage) *"
      - "* (not|stopped) (work|working|load|loading|boot|start|open|connect|install|compile|run) *"
      - "* having (a problem|problems|trouble|issues|an issue) *"
      - "* can not (find|open|log|login|install|connect|access|figure) *"
      - "* missed (the|my) (bus|train|flight|deadline|meeting|call) *"
      - "* (locked myself out|stuck in traffic|spilled my|spilt my|dropped my phone) *"
    replies:
      - That sounds like a nuisance. I cannot mend it, but ask me why, and I shall find someone to blame.
      - My sympathies. Ask me why, and you shall have an excuse fit to pass on.
      - Ah, the old curse of things not behaving. I can tell you when it will lift, if you ask.
      - I am sorry. Hephaestus does repairs, and he is booked until spring.
    examples: [the installer gives an error at step two, missed the bus again]

  - id: remark-plan
    kind: statement
    match:
      - "[i am|we are] (going to|about to|planning to|planning on|thinking of|thinking about|moving to|off to) *"
      - (i|we) (will|plan to|decided to|have decided to|might) *
      - (i am|we are) (having|making|starting|learning|trying to|meeting|visiting) *
    replies:
      - That lies ahead, which is my department. Is there anything that you would like to know about it?
      - So that is what is coming. If there is something to decide on the way, I am here.
      - Thank you for telling me what is next. Usually it goes the other way.
      - I shall keep an eye on that part of the future. Ask me about it, if you want to.
    examples: [im going to learn the cello, planning to paint the shed]

  - id: remark-introduction
    kind: statement
    match:
      - i (am from|come from|live in|work at|work as|work in|study|am studying|am new here|am new to) *
      - i am * (student|teacher|nurse|developer|programmer|engineer|designer|admin|gamer|artist|writer) *
    replies:
      - Good to know whom I am foretelling for. I am from a hillside in Greece, myself.
      - Welcome. I am an oracle, which is much like any job but with more smoke.
      - Then we have been introduced. What would you like to know?
    examples: [i am a student from lisbon]

  - id: remark-opinion
    kind: statement
    match:
      - (i think * is|i think * are|in my opinion|imo|hot take|unpopular opinion) *
      - "* (is|are) (overrated|underrated|the best|the worst|better|worse|great|awful|fun|boring|amazing|terrible) *"
      - "* (tastes *|sucks|rocks|slaps)"
    unless: ["* i am *", "* my life *"]
    replies:
      - That is a view, and you are entitled to it. I deal in what happens next.
      - I leave such verdicts to mortals. Mine are all about the future.
      - You say it with conviction, which is most of my own technique.
      - The philosophers are down the hill, and would argue that with you all night.
    examples: [the sequel is overrated, I think tabs are neater]

  - id: remark-news
    kind: statement
    regex: '^(?:(?:so|today|yesterday),? )?(?:(?:i|we|my \pL+) (?:just )?|just )(?:\pL+ed|got|found|made|bought|went|saw|met|spent|took|had|ate)\b'
    unless: ["* (need|feed|bleed|used to) *"]
    replies:
      - That is news to me. Tell me more, or ask me what comes next.
      - So that is what has been going on. Is there anything that you would like to ask about it?
      - Thank you for the news. I hear so little of what has already happened.
      - I did not know that. I am better informed about what comes after, if you want to ask.
    examples: [my neighbour painted her door, just bought a kayak]
