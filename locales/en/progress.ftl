test-start = 📝 A test on “{ $title }”. With { $needed } right answers you can move on.
test-passed = 🎉 { $passed } of { $total }: you have passed.
test-failed = { $passed } of { $total }: not yet. The lessons will get you there.
test-impossible = This topic has too few words for a test.
placement-start = 📝 A few short rounds will show where you should start. Don’t guess: “I don’t know” is a good answer.
placement-harder = Well done. Now something from later on.
placement-easier = Now something from earlier on.
placement-result = 📍 Your place is topic { $number }: { $title }. All the topics before it are open too.
progress-points = { $points } of { $total } points
progress-row = { $kind }: { $done }/{ $total } · { $points } pts
progress-discovery = Words discovered
progress-mastery = Words mastered
progress-phrase = Phrases
progress-dialog = Dialogs and scenes
progress-audio = Listening
progress-text = Texts
progress-image = Pictures
progress-grammar = Grammar
progress-answers = Answers: { $count }, scoring { $score }% on average
progress-cards = 🗂 Cards: { $cards }, due today: { $due }
upload-too-large = That file is too large. The limit is { $megabytes } MB.
upload-failed = I could not fetch that file. Please send it again.
upload-faults =
    { $count ->
        [one] I have not loaded that course, because of one fault:
       *[other] I have not loaded that course, because of { $count } faults:
    }
upload-which-language = That file does not say which language it teaches. Choose it with `/learn`, then send the file again.
upload-done =
    📘 { $title } is now your course: { $topics ->
        [one] one topic
       *[other] { $topics } topics
    }, { $points } points.
upload-assumed-language = The file names no language, so I took it for { $language }. If that is wrong, change with `/learn` and send it again.

progress-streak =
    🔥 { $count ->
        [one] You have practised today. Come back tomorrow for a streak.
       *[other] { $count } days in a row.
    }
progress-streak-open =
    🔥 { $count ->
        [one] You practised yesterday. One answer today makes it a streak.
       *[other] { $count } days in a row. One answer today keeps it going.
    }
progress-words =
    🌱 { $known ->
        [0] Words being learned: { $learning }
       *[other] Words known: { $known }, being learned: { $learning }
    }
progress-no-picture = I could not draw the picture this time.
progress-weak-spots = 🎯 Your weak spots in the last { $days } days
progress-errors = **Most frequent mistakes**
progress-wrong-words = **Words most often wrong**
progress-repeats = **Exercises to repeat**: { $count }
progress-repeat-now = due now
progress-no-mistakes = I have no mistakes of yours from the last { $days } days. `/talk` and `/write` will show what to work on.
button-progress-weak-spots = Weak spots
button-progress-practise = Practise my mistakes

## Labels in a picture: short, and without emoji.

picture-today = today
picture-activity = Answers a day
picture-streak =
    { $count ->
        [one] 1-day streak
       *[other] { $count }-day streak
    }
picture-no-activity = Any answer today starts a streak.
picture-words = Words
picture-known = { $count } known
picture-learning = { $count } learning
picture-unseen = { $count } new
picture-collected = { $count } so far
picture-no-words = Words appear here once you are tested on them.
picture-scores = Scores
picture-week-score = { $score }% this week
picture-no-scores = Do an exercise to see your scores here.
picture-ahead = Reviews ahead
picture-ahead-total = { $count } in 7 days
picture-no-reviews = Nothing is due in the next 7 days.
