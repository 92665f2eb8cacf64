# yaml-language-server: $schema=../pack.schema.json
# A team's FAQ. Copy it and put in your own answers; the oracle takes the fortunes.
format: 1
extends: oracle
# A question of fact that is not below gets "I do not know". Fortunes still get their verdicts.
guess: fortunes
greeting: Ask me about stand-up, the wifi, deploys or who owns what.
lists:
  handbook: https://example.com/handbook
rules:
  - id: help
    match: help
    replies: |-
      Ask me in your own words about stand-up, the wifi, deploying, or who owns something.
      I also tell fortunes: "Will my build pass?". Say "forget me" and I will erase all I keep about you.
    examples: [help]

  - id: standup
    like: When is stand-up?
    match: [when is standup, what time is standup]
    replies: Stand-up is at 9:30 every weekday.
    examples: ["When's standup?", "what time is the standup?"]

  - id: wifi
    like: What is the wifi password?
    match: ["* wifi password *", "* wi-fi password *"]
    replies: It is on the card by the kitchen. The guest network is in {handbook}/wifi
    examples: ["hey, what's the wifi password?"]

  - id: deploy
    like: How do I deploy?
    match: [how do i deploy *, how do we deploy *]
    replies: Merge to main and the pipeline does the rest. Ask me "what if it fails?" for the bad news.
    examples: ["How do I deploy the API?"]

  - id: deploy-failed
    after: deploy
    match: what if it fails
    replies: Revert first and investigate second. The steps are in {handbook}/rollback
    examples: ["And what if it fails?"]

  - id: owner
    match: ["who owns {thing}", "who looks after {thing}"]
    replies: The owner of {thing} is listed in {handbook}/owners
    examples:
      - ask: Who owns the billing service?
        reply: The owner of the billing service is listed in https://example.com/handbook/owners
