words-new =
    { $count ->
        [one] 🆕 A new word:
       *[other] 🆕 { $count } new words:
    }
words-mastered =
    { $count ->
        [one] ⭐ One word mastered.
       *[other] ⭐ { $count } words mastered.
    }
words-to-go =
    { $count ->
        [one] One word needs another go.
       *[other] { $count } words need another go.
    }
course-topic-start = 📘 { $course }, topic { $number }: { $title }
course-objective = 🎯 { $objective }
course-foreign-glosses = ⚠️ This course explains in { $language }, and I have no language model to translate it.
course-points = ⭐ +{ $points } points
course-opened = 🔓 Topic { $number } is open: { $title }
course-locked = 🔒 { $title } is still locked. It opens when you have { $percent }% of “{ $before }” and have played its scenes, or when you test out of that topic in `/course`.
course-rehearsal = That was a rehearsal. The scene earns its points once you have mastered its words.
course-try-again = That was a hard one. Now that you have seen the answers, give it another go.
course-needs-model = That scene has no script, and I have no language model to play it. It does not hold you back.
course-finished = 🏆 You have finished { $title }! Your words will keep coming back as reviews.
course-none = There is no course in { $language } yet, but we can `/talk` about anything. You can also send me a course file.
course-none-guided = I have no course in { $language }, and no language model to talk with. You can make cards with `/add`, send me a course file, or choose another language with `/learn`.
course-words = Words mastered: { $mastered } of { $total }
course-optional = {" "}(optional)
course-more = … and { $count } more.
course-pick = Which course? You keep your progress in each.
course-pick-activity = Which one? I will first teach you any words that it needs.
course-placement-hint = Know some of this already? A short placement test starts you at the right topic.
button-try-again = Try again
button-topic = Topic { $number }
button-placement = Placement test
button-other-courses = Other courses
button-study-topic = Study this ▶
button-pick-activity = Pick an activity
button-test-out = I know this: test me
