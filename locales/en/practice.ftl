## The kinds of mistake, as reports name them.

tag-verb-form = verb forms
tag-tense = tenses
tag-interference = own-language habits
tag-word-choice = word choice
tag-word-order = word order
tag-agreement = agreement
tag-missing-word = missing words
tag-preposition = prepositions
tag-article = articles
tag-extra-word = extra words
tag-other = other mistakes
tag-spelling = spelling
tag-accent = accents

## Exercises

help-write = Write a text and have it corrected
help-dictation = Hear a sentence and type it
help-questions = An interview: `/questions travel B1`
help-mistakes = Practise your most frequent mistakes
practice-score = 🎯 { $score }
practice-faultless = ✔ No mistakes.
practice-unscored = Without my language model I catch only some mistakes, so there is no score. I found this:
practice-nothing-found = Thanks! I spotted nothing, but without my language model I can’t tell if it is right, so there is no score.
practice-more-mistakes =
    { $count ->
        [one] One more sentence has a correction: see the whole text.
       *[other] { $count } more sentences have corrections: see the whole text.
    }
practice-saved = 🗂 Saved for review: { $cards }
practice-comes-back = 🔁 What was hard comes back later in `/mistakes`.
practice-round-done = 🏁 Done: { $count } answers, { $average }/100 on average.
practice-write-about = ✍️ Write a few sentences in { $language } on this, in one message:
practice-write-freely = ✍️ Write whatever you like in { $language }, in one message. I’ll correct it.
practice-rewrite = ✍️ You wrote this. Can you write it again without the mistakes?
practice-kept = I have kept your text. I can try again, or give it a simpler check with no score.
practice-other-language = Try it in { $language }. Short and simple is fine.
practice-off-task = That doesn’t quite answer the question, which lowers the score.
practice-skipped = Skipped.
practice-dropped = Fine, that one won’t come back.
practice-interview = 🎙 An interview at level { $level }. Answer in { $language }, in whole sentences.
practice-interview-on = 🎙 An interview at level { $level }: { $topic }. Answer in { $language }, in whole sentences.
practice-topic-too-long = A topic can have up to { $limit } characters: `/questions travel B1`
practice-topic-unknown = Without my language model I have no questions on that topic. How about one of these?
practice-no-new-questions = I have no new questions on that just now. Try another topic.
practice-questions-used-up = You have had all the questions that I can ask without a language model. How about writing a text?
practice-dictation-ask = 🎧 Listen, and type what you hear.
practice-no-audio = I can’t make audio in { $language } here, so I can’t dictate. How about one of these instead?
practice-no-sentences = I have no sentences to dictate yet. Without my language model they come from your course and your cards: `/add el gato = the cat`
practice-frequent = 🔎 Your most frequent mistakes lately: { $kinds }
practice-drill-done = 🏁 Done: { $right } of { $questions } right at the first try.
practice-once-more = 🔁 Another go at something that was hard last time.
practice-no-repeats = There is no exercise that I can repeat just now.
practice-mistakes-done = I have no more practice on these for today.
practice-no-mistakes = I have no mistakes of yours to work on. Write or talk a little, and I’ll see what needs practice.
practice-level-up = 📈 Your scores have been high for a good while. Would you like to move up to { $level }?
practice-level-down = These exercises have been hard for a while. Would { $level } be more comfortable for now?
practice-level-changed = ✔ Your level is now { $level }. `/level` changes it at any time.
practice-level-kept = Fine, we’ll stay at { $level }.
button-level-switch = Switch to { $level }
button-level-stay = Stay at { $level }
button-write = Write a text
button-questions = Interview
button-practise-more = More practice
button-repeat-exercises = 🔁 Repeat exercises ({ $count })
button-an-idea = Give me an idea
button-another-idea = Another idea
button-own-topic = My own topic
button-skip-exercise = Skip
button-drop-exercise = Don’t ask again
button-check-offline = Simpler check
button-whole-text = Whole text
button-hear-again = 🔊 Again
button-word-by-word = 🐢 Word by word
