# Only the model finds this. The replies must also do no harm when it is wrong.
replies:
  - I would rather not guess at that. If things are heavy just now, someone you trust would want to know.
  - No prophecy for this one. If you are having a hard time, please talk to a person; you deserve better than omens.
  - I am setting the cards down for that. If it is weighing on you, I am sorry, and I hope you will tell someone kind.
