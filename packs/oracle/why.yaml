# yaml-language-server: $schema=../../pack.schema.json
# Reasons.
format: 2
part: true
role: guess

rules:
  - id: why
    kind: why
    replies: "{excuse}"
    examples: ["Why is the build so slow?", "Why not?"]
