help-class = Your class, or start one
class-none = You have no class yet.
class-how-to-build = To start one, press the button and I will make its space and rooms. Or invite me to a space of your own. If I have just made one for you, accept the invitation first.
class-how-to-add = To teach one, make a group, add me to it and make me an administrator. Then I will ask you here which course it follows.
class-how-to-join = To join a class as a learner, send `/class` in its group.
class-teachers-only = Only the teachers of a class can do that: those who are administrators or moderators of its group or space right now.
class-which = Which class?
class-pick-course = Which course will the class follow?
class-too-many = You have { $count } classes already. Please close one first.
class-building = I am making { $title } and its rooms. It can take a few minutes if the server is busy; I will write when it is ready.
class-build-refused = The server would not let me make the class’s space. You can make one yourself and invite me to it.
class-already = { $title } is a class already.
class-ready = 🎓 { $title } is ready. It follows { $course }.
class-accept-invitation = Accept my invitation to it, and you are its teacher.
class-link = Whoever joins by this link is enrolled: { $link }
class-no-link = I may not make an invite link there. Make me an administrator who can invite people, or share a link of your own: whoever joins is enrolled.
class-no-power = I may not add rooms to { $title }. Make me a moderator of the space, then press the button.
class-rooms-checking = I am checking the class’s rooms, and will add any that are missing.
class-removed = I was removed from a room of { $title }. The class is kept: invite me again to go on.
class-upgraded = A room of { $title } was upgraded. The class is kept, and I will follow if I am let in. If you do not see me in the new room, invite me.
class-room-announcements = Announcements
class-room-common = Common room
class-room-opened = 🔓 A new room is open: { $title }
class-greeting = 🎓 Welcome to { $title }! We follow { $course }. Your lessons and reviews are in your own chat with me.
class-greeting-invitation = I invite each of you to that chat. When many join at once it can take a while; to begin sooner, start a chat with me yourself.
class-greeting-together = To practise together: `/class scene` or `/class quiz`
class-privacy = 🔒 Teachers see your progress, when you were last active and the kinds of mistakes you make. They never see what you write to me in private, except a sentence that you appeal.
class-terms = They can also set you work, and hold back later topics of the course.
class-welcome = 🎓 Welcome to { $title }! Your lessons in { $course } and your reminders come here.
class-not-a-member = Join the class’s group or space first, and I will enrol you.
class-gone = That class is closed, or you are no longer in it.
class-left = You have left { $title }. Your cards and progress are still yours.
class-may-leave = You can leave the class at any time: `/class leave`
class-greeting-consent = If you were here before the class began, they see nothing of yours unless you press the button.
class-ask = 🎓 { $title } is a class that follows { $course }, and you are in its group. Would you like to join it?
class-ask-terms = Until you join, they see nothing of yours and nothing changes for you.
class-stays-out = The teachers of { $title } see nothing of yours from now on, and you can stay in its group. To join it later, send `/class`
class-not-in-one = You are not in a class.
class-leave-which = Which class do you want to leave?
class-paused = ⏸ This class is paused, because I am no longer in its group. You go on at your own pace.
class-paused-teacher = ⏸ { $title } is paused, because I am no longer in its group or space. To resume it as it was, add me there again.
class-paused-no-joining = ⏸ That class is paused, because I am no longer in its group. You can join once a teacher has added me again.
class-resumed = ▶ I am back, and { $title } has resumed.
class-course-missing = The course of this class is no longer on this bot. Its operator can put it back.
class-summary = { $course } · { $count ->
        [one] 1 learner
       *[other] { $count } learners
    }
class-is-held = ⏸ Held at topic { $number }, { $title }.
class-held-for-you = ⏸ Your teacher is holding the class at { $title }. Later topics open when the class moves on.
class-released = ▶ The hold is lifted: everyone goes on at their own pace.
class-pick-hold = Up to which topic may the class go?
class-pick-unlock = Which topic shall I open?
class-pick-learner = Open { $title } for whom?
class-no-such-topic = The course has no such topic.
class-no-such-learner = I can’t tell who that is, or they have not opened their chat with me yet.
class-unlocked-all = 🔓 { $title } is open for the whole class.
class-unlocked-one = 🔓 { $title } is open for { $name }.
class-unlocked-you = 🔓 Your teacher has opened { $title } for you.
class-corrections-public = Corrections in scenes are shown to the group.
class-corrections-private = Corrections in scenes go to each learner in private.
class-pick-assign = Which topic do you want to assign?
class-pick-activity = Which activity?
class-pick-date = When is { $work } due?
class-bad-date = I need a day from today up to a year ahead.
class-assigned = 📌 { $work } is due on { $date }.
class-assigned-note = I have told the class, and will remind those who have not done it on that morning.
class-assignment-tally = 📌 { $work } · { $date } · done by { $done } of { $total }
class-assignment-today = 📌 For { $title }, due today: { $work }
class-practice = Class practice
class-practice-set = 📌 Tomorrow morning everyone gets a short practice: those words, and their own sentences with those kinds of mistakes.
class-practice-nothing = There is nothing to practise this time.
class-practice-done = ✔ Class practice done: { $passed } of { $total }.
class-started-there = It has started in the class’s room.
class-confirm-close = Close { $title }? Its roster, assignments and appeals are deleted. Learners keep their cards and progress, and the rooms stay.
class-closed = { $title } is closed.
class-roster-empty = Nobody has joined yet.
class-roster-row = topic { $topic } · { $percent }% · can do { $met }/{ $objectives } · { $overdue } overdue · { $days ->
        [0] active today
        [one] active yesterday
       *[other] active { $days } days ago
    }
class-not-started = has not started
class-roster-more = … and { $count } more, who are in the spreadsheet.
class-chart-note = topic { $topic } · can do { $met }/{ $objectives } · { $overdue } overdue
class-chart-caption = Each bar is a learner’s share of the course’s points.
class-csv-caption = The roster of { $title }, a row for each learner.
class-digest = 📊 The week in { $title }: { $active } of { $total } were active.
class-digest-stuck = **Stuck**
class-stuck-away = away for { $days } days
class-stuck-struggling = averages { $score }% in topic { $topic }
class-digest-errors = **Common errors**
class-digest-words = **Fading words**
class-digest-learners = { $count ->
        [one] 1 learner
       *[other] { $count } learners
    }
class-digest-calm = Nobody is stuck, and no errors or fading words stand out.
class-tag-verb-form = verb forms
class-tag-tense = tenses
class-tag-interference = patterns from another language
class-tag-word-choice = word choice
class-tag-word-order = word order
class-tag-agreement = agreement
class-tag-missing-word = missing words
class-tag-preposition = prepositions
class-tag-article = articles
class-tag-extra-word = extra words
class-tag-other = other mistakes
class-tag-spelling = spelling
class-tag-accent = accents
class-appeal = ⚖️ { $name } of { $title } appeals:
class-appeal-question = Question: { $question }
class-appeal-wrote = Wrote: { $sentence }
class-appeal-expected = I expected: { $sentence }
class-appeals-none = No appeal is waiting.
class-appeal-settled = That appeal has been settled already.
class-ruled = ✔ I will tell { $name }.
class-ruled-accepted = That answer now counts as right for the whole class.
button-class-create = Start a class
button-class-attach = Teach a class
button-class-manage = Manage the class
button-class-back = ◀ Class
button-class-join = Start my lessons
button-class-agree = Join the class
button-class-decline = No, thanks
button-class-rejoin = Join again
button-class-join-named = Join { $title }
button-class-leave = Leave the class
button-class-leave-named = Leave { $title }
button-class-study = Study ▶
button-class-roster = Roster
button-class-chart = Chart
button-class-csv = Spreadsheet
button-class-digest = Digest
button-class-assign = Assign
button-class-unlock = Unlock
button-class-hold = Hold
button-class-release = Lift the hold
button-class-appeals = Appeals ({ $count })
button-class-more = More…
button-class-scene = Start a scene
button-class-quiz = Start a quiz
button-class-invite = Invite link
button-class-rooms = Add the rooms
button-class-public = Make corrections public
button-class-private = Make corrections private
button-class-close = Close the class
button-class-everyone = Everyone
button-class-one-activity = Only one activity
button-class-practise = Practise these tomorrow
button-rule-right = The learner is right
button-rule-both = Both are right
button-rule-stands = The correction stands
button-class-added = I have added you
button-class-other-day = Another day
class-join-announcements = Articles go to the room { $room }. Join it in the class’s space, then press the button again.
class-needs-zone = Deadlines and the weekly digest go by your clock.

## The class's course

class-follows = { $title } follows { $course }.
class-pick-more = Send more words, or pick a course to follow from now on.
class-pick-list =
    For your own words, send a list from Excel, Word or Notepad, or paste one. Headings or a Topic column make the topics:
    Food
    el pan = bread
    la leche = milk
class-course-changed = ✔ { $title } now follows { $course }, with { $topics ->
        [one] one topic
       *[other] { $topics } topics
    }.
class-list-title = Our words
class-list-none = I found no word list in that file. If it is a text to read, I can make a lesson of it, to add to a course.
class-list-too-long = That is too much for one course: the limit is { $words } words in a list, and { $topics } topics.
class-list-language = Which language does this list teach? Choose one or type its name.
class-list-read = 📘 { $title }: { $words ->
        [one] one word
       *[other] { $words } words
    } in { $topics ->
        [one] one topic
       *[other] { $topics } topics
    }
class-list-left-out = ⚠️ Left out, for lack of a word or a meaning: { $lines }
class-list-no-meanings = Those words have no meanings, and I have none for them in that language. Send them as “word = meaning”, one in each line.
class-list-sides = The class will learn the { $language } in bold.
class-list-level = If that looks right, choose its level.
class-list-add-or-replace = Shall I add this to its course, or put it in its place? Learners keep the words that they know.
button-class-course = Course
button-class-list-add = Add
button-class-list-replace = Replace
button-class-list-lesson = Make a lesson of it
button-lesson-to-class = Choose my class’s course
