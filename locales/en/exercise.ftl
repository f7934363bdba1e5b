ask-choice =
    { $count ->
        [one] Choose the answer:
       *[other] Choose { $count } answers:
    }
ask-true-false = True or false?
ask-matching = What goes with “{ $cue }”?
ask-order = Build the sentence, or type it:
ask-short-answer = Answer in a few words:
ask-table = Give the form:
ask-roulette = 🎲 Answer in your own words:
ask-dialog = 💬 Say: “{ $cue }”
ask-repeat = 💬 Your line:
ask-describe = Describe the picture in a sentence or two.
answer-true = it is **true**.
answer-false = it is **false**.
verdict-right-sentence = ✔ { $answer }
verdict-also-right = ✔ That is right too. I had in mind: { $answer }
verdict-understood = 👍 That gets it across. One way to say it: { $answer }
verdict-unchecked = 👍 Thanks! I can’t check a free answer fully here, so compare it with: { $answer }
verdict-cannot-judge = I can’t judge that without a language model.
verdict-task-open = Now for the task.
scene-start-with = 💡 You could start: { $start }
scene-type-it = Type it, or say it your own way.
scene-skipped = ⏭ Skipped: { $answer }
scene-no-points = Its points come when you say the lines yourself. Typing a line that I show you counts.
button-skip-line = Skip
exercise-did-you-know = Did you know it?
exercise-comes-back = No problem. It will come back.
exercise-choose = Please choose one of these.
exercise-listen = Listen to the recording.
exercise-read-instead = I can’t make audio here, so read it instead:
button-true = True
button-false = False
button-start-over = ↩ Start over
button-knew = ✔ I knew it
button-not-yet = Not yet
button-show-text = Text and translation
button-dont-know = I don’t know
