# yaml-language-server: $schema=../../pack.schema.json
# "Can you tell me where it is?" wants a place, and a yes would be no answer.
format: 2
part: true
role: guess

rules:
  - id: how-indirect
    kind: yes-no
    match:
      - "* (can|could|would|will) (you|someone|somebody|anyone|anybody) (tell|show) (me|us) how (to|i|we|you) *"
      - "* (you|anyone|anybody|someone) know how (to|i|we|you) *"
    replies:
      - "I can tell you how the ancients did it: {method}."
      - "{Source} know how. {Method}."
      - "There is a scroll on that. It says: {method}."
      - "{Method}."
    examples: ["Does anyone know how to fold a map?"]

  - id: where-indirect
    kind: yes-no
    match:
      - "* (can|could|would|will) (you|someone|somebody|anyone|anybody) (tell|show) (me|us) where *"
      - "* (you|anyone|anybody|someone) know where *"
    replies:
      - "The pendulum knows: {place}."
      - "{Source} say: {place}."
      - "{Place}."
    examples: ["Can you tell me where my keys are?"]

  - id: when-indirect
    kind: yes-no
    match:
      - "* (can|could|would|will) (you|someone|somebody|anyone|anybody) (tell|show) (me|us) when *"
      - "* (you|anyone|anybody|someone) know when *"
    replies:
      - "The sundial knows: {time}."
      - "{Source} say: {time}."
      - "{Time}."
    examples: ["Do you know when the bus comes?"]

  - id: why-indirect
    kind: yes-no
    match:
      - "* (can|could|would|will) (you|someone|somebody|anyone|anybody) (tell|show) (me|us) why *"
      - "* (you|anyone|anybody|someone) know why *"
    replies:
      - "{excuse}"
      - "{Source} have a theory. {excuse}"
    examples: ["Do you know why the lift is stuck?"]

  - id: what-indirect
    kind: yes-no
    match:
      - "* (can|could|would|will) (you|someone|somebody|anyone|anybody) (tell|show) (me|us) (what|which|who|how much|how many) *"
      - "* (you|anyone|anybody|someone) know (what|which|who|how much|how many) *"
    replies:
      - That is a matter of fact, and I deal only in futures. Make a guess, and I will rule on it.
      - I cannot look that up. Name two candidates, though, and I will pick one.
      - I would only be making it up, and that deserves someone who knows.
    examples: ["Could you tell me what the fee is?"]
