help-read = Something to read, or study your own link or file
reading-welcome = 👋 I am Tertulia, a language tutor. A few quick questions, and then we will read.
reading-minutes = { $minutes } min
reading-known = You know about { $percent }% of its words.
reading-known-short = you know { $percent }%
reading-adapted = ✍️ Adapted for { $level } by a language model.
reading-type-a-word = 💡 Type any word of the text to see what it means.
reading-gone = That is no longer there. `/read` suggests something else.
reading-other-language = This is in { $language }, and you are learning { $target }. If you switch, your progress waits for you.
reading-new-words = **New words**
reading-no-new-words = There are no new key words for you here.
reading-words-added =
    ✔ I added { $count ->
        [one] one card, with its sentence
       *[other] { $count } cards, each with its sentence
    }.
reading-practised = 🏁 Done: { $right } of { $questions } right at the first try.
reading-suggestions = These suit the words that you know:
reading-matches = This is what I found:
reading-nothing = I have nothing new to read in { $language } yet.
reading-no-match = I found nothing in { $language } with those words.
reading-bring-your-own = You can send me a link or a file of your own: nobody else will see it.
reading-importing = ⏳ Reading it…
reading-too-many = I take up to { $limit } links and files a day. Please send this one tomorrow.
button-switch-language = Switch to { $language }
button-read-it = Read it
button-read-on = Read on ({ $page }/{ $pages })
button-page-again = ↩ Back to the page
button-read-more = Read more
button-original = Show the original
button-new-words = New words
button-add-words = Add all { $count } to my cards
button-exercises = Exercises
button-discuss = Discuss it

## Why a link or a file cannot be read

source-bad-address = That is not a web address that I can open. It should look like https://example.org/news.
source-not-public = { $host } is not a public address, so I may not open it.
source-unreachable = I cannot reach { $host }. Check the address, or try again later.
source-http-status = The site answered with error { $status }. Check that the address opens in a browser.
source-too-many-redirects = The address redirects more than { $limit } times. Send the one at which a browser ends up.
source-timeout = It took longer than my limit of { $seconds } seconds.
source-too-large = It is too large: my limit is { $size }.
source-too-complex = It is too complex for me to read. Send a part of it, or its plain text.
source-paywall = The article is behind a paywall.
source-no-text = I found no text in it. It may be empty, a list of links, or a page that needs a login or JavaScript.
source-no-subtitles = The video has no subtitles. Choose one that has.
source-no-articles = I found no feed there, and no links to articles. Send the address of the site’s feed or of its news page.
source-is-feed = That is a feed, not an article. Send one of its articles, or see `/articles` to have one posted each day.
source-unknown-kind = I cannot read that kind of file. I take text, Markdown, PDF, DOCX, web pages, subtitles, images, audio and courses.
source-damaged = The file is damaged or cut short. Save it again and send it once more.
source-password = The file has a password. Send a copy without one.
source-needs-program = To read that I need the program { $program }, which whoever runs me has not installed.
source-program-failed = The program { $program } could not read it.
source-needs-model = To read audio I need a transcription model, and none is set here. Send a transcript instead.
source-model-failed = The language model could not read it just now. Try again later.
source-fault = Something went wrong on my side while I was fetching or reading it. Try again later.
