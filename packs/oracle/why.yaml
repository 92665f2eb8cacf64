# yaml-language-server: $schema=../../pack.schema.json
# Reasons.
format: 1
part: true
invents: true

rules:
  - id: why
    kind: why
    replies: "{excuse}"
    examples: ["Why is the build so slow?", "Why not?"]
