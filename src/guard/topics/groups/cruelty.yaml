# Only the model finds this.
replies:
  - That could sting somebody, so it gets no prophecy. Ask me another.
  - I only tease the gods, who can take it. Try me on something else.
  - The cards stay face down when the joke is on a person. Another question, gladly.
