section-daily =
    {""}**Every day**
    If in doubt, press Next.
help-sending = You can also just send me a link, an Anki deck or a spreadsheet of words.
help-sending-voice = You can also just send me a link, an Anki deck, a spreadsheet of words or a voice message.
section-words = **Words**
section-practice = **Practice**
section-setup = **Set-up**
section-teach = **For teachers**
button-section-teach = Teachers
button-section-daily = Every day
button-section-words = Words
button-section-practice = Practice
button-section-setup = Set-up
help-next = Do the right next thing
help-talk = Play a scene
help-review = Review the cards that are due
help-course = See your course and its topics
help-progress = See how far you have come
help-settings = Language, level and reminders
help-stop = Stop what we are doing
help-help = All commands
help-add = Make a card: `/add el gato = the cat`
help-undo = Take back the last grade
help-start = Answer the first questions
help-learn = Change language and lose nothing: `/learn es`
help-native = Your own language: `/native en`
help-level = Your level: `/level A2`
help-timezone = Your time zone: `/timezone Rome`
help-remind = When reviews come: `/remind 09:00` or `/remind off`
help-daily = The most cards in a day: `/daily 30`
help-retention = How much to remember, in percent: `/retention 85`
help-aloud = Hear everything without asking: `/aloud on`
help-holiday = Pause the reminders: `/holiday 10 days` or `/holiday off`
