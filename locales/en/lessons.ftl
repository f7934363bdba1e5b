help-lesson = Make a lesson to post, print or export
lesson-brief = 📝 **A new lesson**
lesson-field-language = Language
lesson-field-instruction = Taught in
lesson-field-level = Level
lesson-field-topic = Topic
lesson-field-medium = Media
lesson-field-types = Activities
lesson-field-objective = Objective
lesson-ask-language = Which language does it teach? Pick one, or type it.
lesson-ask-instruction = In which language are its glosses and instructions?
lesson-ask-level = For which level?
lesson-ask-topic = Pick a topic, or type words that the texts should have.
lesson-ask-medium = What kind of source?
lesson-ask-types = Tap an activity to turn it on or off.
lesson-ask-objective = What should it practise? Pick one, or type a point of grammar or an aim, such as “present perfect” or “ordering a meal”.
lesson-medium-page = Web page
lesson-medium-document = Document
lesson-medium-video = Video
lesson-medium-audio = Audio
lesson-medium-image = Image
lesson-type-choice = Multiple choice
lesson-type-blank = Gap-fill
lesson-type-order = Word order
lesson-type-matching = Matching
lesson-type-questions = Reading questions
lesson-objective-past = Past tenses
lesson-objective-prepositions = Prepositions
lesson-objective-articles = Articles
lesson-one-type = Use the buttons, and keep at least one activity.
lesson-sources = Tap a source to keep or drop it. A lesson takes up to { $limit }.
lesson-no-sources = Nothing in the library fits that language, topic and kind of source.
lesson-own-source = To use a text of your own, send me its link or file now.
lesson-too-many-sources = A lesson takes up to { $limit } sources. Drop one first.
lesson-language-changed = That text is in { $language }, so the lesson now is too.
lesson-making = ⏳ Making the lesson…
lesson-empty = I could make no exercises from that. Try a longer text, or other activities.
lesson-contents =
    { $level } · { $texts ->
        [one] one text
       *[other] { $texts } texts
    } · { $words ->
        [one] one word
       *[other] { $words } words
    } · { $exercises ->
        [one] one exercise
       *[other] { $exercises } exercises
    }
lesson-ready = The lesson is ready. Try it before you hand it out: nobody has checked it yet.
lesson-export-pdf = Here is the worksheet. The answer key is on a page of its own.
lesson-export-docx = Here is the worksheet, to edit.
lesson-export-quizlet = Paste this file’s text into Quizlet’s Import.
lesson-export-sources = If you share the set, name its sources in its description: { $sources }
lesson-credits = Sources: { $sources }
lesson-export-scorm = Upload this SCORM 1.2 package to your learning platform as it is.
lesson-export-json = Here is the lesson as activity JSON.
lesson-export-script = My PDF font does not have this lesson’s script. DOCX does.
lesson-export-empty = This lesson has nothing to make cards of.
lesson-export-missing = The font lacks these characters: { $characters }
lesson-which-course = To which of your courses?
lesson-collection = My lessons
lesson-added = ✔ It is now the last topic of { $course }. You will find it with `/course`.
button-find-sources = Find sources ▶
button-make-lesson = Make the lesson ▶
button-change-brief = Back to the choices
button-new-lesson = New lesson
button-try-lesson = Try it
button-add-to-course = Add to a course

## On worksheets and in SCORM packages

sheet-lesson = Lesson
sheet-words = Words
sheet-exercises = Exercises
sheet-answer-key = Answer key
sheet-sources = Sources
sheet-adapted = Adapted by a language model
sheet-true = True
sheet-false = False
sheet-example = For example
sheet-check = Check
sheet-score = Score
sheet-flashcard = Translate.
sheet-choice = Choose the right answer.
sheet-true-false = True or false?
sheet-blank = Fill the gap.
sheet-matching = Match the pairs.
sheet-order = Put the words in order.
sheet-short-answer = Answer in a few words.
sheet-table = Complete the table.
sheet-roulette = Answer in your own words.
sheet-dialog = Write your lines.
sheet-describe = Describe the picture.
