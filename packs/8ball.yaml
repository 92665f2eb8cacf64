# yaml-language-server: $schema=../pack.schema.json
# A plain 8-ball: one rule with no conditions answers everything in English.
format: 1
greeting: Ask a yes or no question, then give me a shake.
rules:
  - id: other-language
    replies: That looks like {said.language}, and I read only English.
    examples: ["¿Va a llover hoy?"]

  - id: shake
    verdicts:
      yes: [Yes., Count on it., All signs agree., It looks that way., Beyond question.]
      no: [No., Not a chance., The signs are against it., I would not bet on it., Unlikely.]
      maybe: [Too cloudy to tell., Shake me again., It could go either way.]
    examples: ["Will it rain?"]
