// One small file of each text form that an import reads, each with most of that form's features.

export const SAMPLE_FILES: Readonly<Record<string, string>> = {
  'faq.csv': `Topic,Question,Answer
Office,"Where is the ""quiet"" room?","Upstairs, on the left.
Knock first."
IT,How do I print?,"<p>See <a class="x" href="https://example.com/p">the guide</a>.</p><ul><li>Add it</li></ul>"
IT,"a"b",C:\\print\\n{x}
`,
  'faq.md': `---
title: FAQ
---
# Help

## How do I *join*?

Run \`/join <name>\`, or see [the guide](https://example.com/a_(b)).

- one
  - two

> [!NOTE]
> Be **kind**.

| a | b |
|---|---|
| 1 | 2 |

**Q:** Is it free?
**A:** Yes.

<details open><summary>Can I leave?</summary>
<a href="x">Any time.</a>
</details>

??? question "Why?"
    \`\`\`sh
    because
    \`\`\`
`,
  'faq.json': `{"sections": [{"title": "A", "items": [{"question": "Is it free?", "answer": "<b>Yes</b>, it is.\\n"}, {"q": ["Why?", "How so?"], "a": "So."}]}],
"intents": [{"tag": "hi", "patterns": ["Hello", "Hi there"], "responses": ["Hey"]}]}
`,
  'faq.yaml': `# Answers
office:
  - question: Is it free?
    answer: &yes |
      Yes, *always*.
  - q: [Why?, "How so?"]
    a: *yes
Where is it?: Upstairs.
`,
  'pack.yaml': `format: 2
lists:
  mood: [calm, "{very|quite} loud"]
restyle:
  why:
    replies: "{Mood}."
rules:
  - id: hello
    match: (hi|hello|good (morning|evening)) [there] {name} *
    replies: ["{Hello|Hi {roll 1d6}}, {name}!", "{{plain}}"]
  - { id: wifi, like: [What is the wifi?], replies: On the card. }
# setting, format 1: {"avoid":["kale"]}
`,
};
