# yaml-language-server: $schema=../../pack.schema.json
# Reasons.
format: 2
part: true
role: guess

rules:
  - id: why
    kind: why
    replies:
      - "{excuse}"
      - "{excuse} {tag}"
      - "{Source} {blame the usual thing|have a theory|looked into it|held an inquiry}. {excuse}"
      - "{excuse} {So say|That is according to|I have that from} {source}."
    examples: ["Why is the build so slow?", "Why not?"]
