help-articles = An article a day in your channel or group
button-daily-articles = Daily articles
button-study = Study
button-post-to = Post to { $place }
button-articles-back = Back
button-articles-done = Done
button-articles-cancel = Cancel
button-articles-settings = Settings
articles-any = Any
articles-not-understood = I did not understand that.
articles-no-place = I can post an article each day, with key words and a Study button. First add me to a channel, group or room that you administer (in a Telegram channel, as an administrator who may post). Then send `/articles` again.
articles-which-place = Daily articles for which place?
articles-not-yours = Only an administrator of that place can do this, and I must be in it. If both are so, try again in a minute.

## Setting up

articles-ask-source = Where shall I get the articles? Send the address of a site or of its feed.
articles-ask-language = Which language are the articles in?
articles-ask-level = What level are your readers? I will pick articles near it.
articles-ask-time = At what time shall I post? Pick one, or type it.
articles-ask-zone = In which time zone? Type a city, or the time there now.
articles-ask-glosses = In which language shall I explain the key words?
articles-found-feed =
    ✔ I found the feed { $title }, with { $count ->
        [one] one article
       *[other] { $count } articles
    }.
articles-found-links =
    ✔ { $title } has no feed, so I will follow its links. I see { $count ->
        [one] one article
       *[other] { $count } articles
    }.
articles-ready = ✔ All set.
articles-saved = ✔ Saved.
articles-cancelled = Nothing was set up. `/articles` starts again.

## The panel

articles-panel = 📰 Daily articles in { $place }
articles-panel-source = From { $source }
articles-panel-language = In { $language } · level: { $level } · glosses: { $glosses }
articles-panel-time = Each day at { $time } ({ $zone })
articles-panel-paused = ⏸ Paused
articles-panel-asks = You approve each post first.
articles-panel-posts = Posts go out without asking you.
articles-panel-full = They hold the full text.
articles-panel-lead = They hold a short lead and a link.
articles-panel-own = To post something else, send me a link or a file.
articles-mind-rights = Please make sure that the source lets you republish its texts.
button-find-today = Get today’s article now
button-review-today = See today’s article
button-articles-source = Source
button-articles-language = Language
button-articles-level = Level
button-articles-time = Time
button-articles-zone = Time zone
button-articles-glosses = Glosses
button-articles-approval-on = Ask me first
button-articles-approval-off = Don’t ask me
button-articles-full-text-on = Full text
button-articles-full-text-off = Lead only
button-articles-posting-on = Resume
button-articles-posting-off = Pause
articles-looking = Looking for today’s article…
articles-done-today = Today’s article has been chosen already. To post another, send me a link or a file.

## Approving a post

articles-preview = Shall I post this in { $place }? Topic: { $topic }.
articles-preview-full = Shall I post this in { $place }, with its full text? Topic: { $topic }.
button-approve-post = Post it
button-skip-post = Skip
button-edit-level = Level
button-edit-topic = Topic
button-edit-words = Words
button-find-another = Find another
articles-which-level = What level is this article?
articles-which-topic = What is it about?
articles-which-words = Send up to { $limit } words from the article, one on each line. To give a meaning, write: word = meaning. They replace the present ones.
articles-meanings-from = Meanings: { $source }
articles-words-absent = Not in the article, so left out: { $words }
articles-posted = ✔ Posted in { $place }.
articles-skipped = Skipped. I will not offer it again.
articles-already-posted = That article has been posted there already.
articles-already-skipped = That article was skipped.

## Days without an article

articles-notice-source-down = ⚠️ No article for { $place } yet today: I could not read its source.
articles-notice-unreadable = ⚠️ No article for { $place } today: I could not read the new ones.
articles-notice-off-level = No article for { $place } today: nothing new is near your readers’ level. This is the newest:
articles-notice-unfit = No article for { $place } today: those not yet posted are too short or in another language.
articles-notice-nothing-new = No article for { $place } today: its source has nothing new.
articles-notice-not-administrator = You no longer administer { $place }, so I have paused its daily articles. An administrator can resume them with `/articles`.
articles-notice-removed = I was removed from { $place }. Its daily articles go on when I am added again.
articles-will-retry = I will try again each hour for a while.
button-post-anyway = Use it anyway
button-look-again = Look again

## Topics

articles-topic-arts = Arts
articles-topic-business = Business
articles-topic-daily-life = Daily life
articles-topic-education = Education
articles-topic-environment = Environment
articles-topic-food = Food
articles-topic-health = Health
articles-topic-history = History
articles-topic-politics = Politics
articles-topic-science = Science
articles-topic-society = Society
articles-topic-sport = Sport
articles-topic-technology = Technology
articles-topic-travel = Travel
articles-topic-other = Other
