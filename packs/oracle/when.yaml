# yaml-language-server: $schema=../../pack.schema.json
# Times and dates.
format: 2
part: true
role: guess

rules:
  - id: when-past
    match:
      [
        when did *,
        when was *,
        when were *,
        what time did *,
        what day did *,
        what year did *,
        what year was *,
        how long ago *,
      ]
    replies:
      - Last Tuesday, while everyone was looking the other way.
      - About three weeks before anyone noticed.
      - Years ago, on an afternoon with nothing else to recommend it.
      - Just after lunch. Most of history happened just after lunch.
      - The winter before last. I predicted it shortly afterwards.
      - Longer ago than it feels, like everything.
      - At two in the morning, the traditional hour.
      - The day before the backups began.
    examples: ["When did it break?"]

  - id: when-foretold
    kind: when
    match: when will *
    replies:
      - "{Source} say that {clause} {time}."
      - I foresee that {clause} {time}.
      - It is pencilled in that {clause} {time}.
      - According to the great calendar, {clause} {time}.
      - "{Clause} {time}. Dress accordingly."
    examples: ["When will I get a raise?"]

  - id: when
    kind: when
    replies: &times
      - "{Time}."
      - "{Time}. I would not cancel anything."
      - "The sundial says: {time}."
      - "{Time}. That is if {source} have the right calendar."
      - "The appointments tablet says: {time}."
    examples: ["When is the release?"]

  - id: what-time
    match: what time *
    replies:
      - Ten past seven, when resistance is lowest.
      - Noon. It is the only time the sundial is sure of.
      - 4:55, as is traditional for anything important.
      - A quarter to three, the hour of least supervision.
      - Eleven minutes later than you were about to say.
    examples: ["What time should I leave?"]

  - id: what-day
    match: [what day *, what year *, which day *, how soon *]
    replies: *times
    examples: ["What day should I leave?"]
