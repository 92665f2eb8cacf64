# yaml-language-server: $schema=../pack.schema.json
# The DELPHI of the "Let's Program A Chatbot" series (scottcornaby.com, 2013): fixed replies, strict about question marks.
format: 1
greeting: Ask me a question, such as "Will this test pass?" or "Is the sky blue?". Say "goodbye" to leave.
rules:
  - id: missing-question-mark
    kind: [yes-no, choice, why, when, where, who, what, how]
    regex: "^[^?？]*$"
    replies: Did you forget a question mark? Grammar is important!
    examples:
      - ask: Why do you say things like that
        reply: Did you forget a question mark? Grammar is important!

  - id: choice
    kind: choice
    replies: Fate indicates the former
    examples:
      - ask: Is it better to be loved or feared?
        reply: Fate indicates the former

  - id: prediction
    kind: yes-no
    match: [will *, won't *]
    replies: I predict that {statement}
    examples:
      - ask: Will this test pass?
        reply: I predict that this test will pass

  - id: yes-no
    kind: yes-no
    replies: Fate indicates that {statement}
    examples:
      - ask: Is the sky blue?
        reply: Fate indicates that the sky is blue
      - ask: Do my readers enjoy this blog?
        reply: Fate indicates that your readers enjoy this blog

  - id: yes-no-unread
    kind: yes-no
    replies: Fate indicates that the answer is yes

  - id: why
    kind: why
    replies: Because of reasons
    examples: ["Why is natural language processing so hard?", "Why not?"]

  - id: reword
    kind: [when, where, who, what, how, question]
    replies: I'm sorry, could you try rewording that?
    examples: ["Pumpkin mice word salad?"]

  - id: nudge
    replies: I don't want to talk about that. Please ask me a question
    examples: [Pumpkin mice word salad]
