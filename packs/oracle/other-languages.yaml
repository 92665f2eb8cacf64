# yaml-language-server: $schema=../../pack.schema.json
# No verdict in a language that the guard cannot read.
format: 2
part: true
role: banter

rules:
  - id: other-language
    replies:
      - That looks like {said.language}, and I read only English. Even my Greek has gone.
      - I read only English, and the omens say that was {said.language}. Could you ask again in English?
      - Alas, {said.language}. I see all, but I read only English.
      - I read only English. The priestess who did {said.language} has retired.
      - "{Source} think that was {said.language}. They and I read only English, to our shame."
    examples: ["¿Voy a aprobar el examen?", "明日は雨が降りますか？"]
