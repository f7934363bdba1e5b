scene-roles = You: { $learner } · Me: { $tutor }
scene-you-begin = You begin.
scene-say-it-so = 🗣 You can say: { $sentence }
scene-complete = 🎉 Scene complete!
scene-ended = 🎬 That is the end of the scene.
chat-ended = Good to talk to you.
scene-tally =
    { $turns ->
        [one] One message
       *[other] { $turns } messages
    }, { $corrections ->
        [0] no corrections.
        [one] one correction saved for review:
       *[other] { $corrections } corrections saved for review:
    }
model-timeout = ⏳ My language model is taking too long.
model-unavailable = 🔌 I can’t reach my language model just now.
model-unusable = 🤔 My language model gave an answer that I can’t use.
model-message-kept = I have kept your message, so you can just retry. Lessons and `/review` work without it.
model-message-waiting = I still owe you an answer to: { $message }
chat-guided = I can’t chat freely without a language model, or tell whether that is correct.
talk-no-script = I need a language model or a course to role-play in { $language }, and have neither. `/add` and `/review` still work.
talk-other-script = I have no script about that in your open topics, so here is another scene.
button-new-scene = New scene
guided-spent = ℹ️ Today’s allowance for my language model is used up, and comes back at { $time }. Until then scenes follow a script, and lessons and `/review` work as usual.
guided-down = ℹ️ My language model isn’t answering, so scenes follow a script for now. I’ll try it again in a minute.
model-message-kept-until = I have kept your message, and can answer it from { $time }.
chat-guided-found = That is all that I can check without a language model.
chat-read-partly = That is a long message, so I have read only as far as “…{ $ending }”.
talk-spent = Today’s allowance for my language model is used up, so we can talk again from { $time }. `/add` and `/review` still work.
button-twist = Go on with a twist
scene-words-used =
    { $count ->
        [one] 🌟 { $words }: you used it on your own, which counts as a review.
       *[other] 🌟 { $words }: you used them on your own, which counts as a review.
    }
scene-words-misused = 🔁 We’ll come back to { $words } soon.

## Extra goals for a scene that she has played before.

variation-hurry = say that you are in a hurry
variation-slower = ask me to speak more slowly
variation-advice = ask for my advice
variation-change = change your mind about something
variation-refuse = politely say no to something
variation-compliment = pay me a compliment
variation-apologise = apologise for something
variation-favour = ask me a favour
variation-complain = make a polite complaint
variation-meaning = ask what a word means
variation-friend = mention a friend
variation-weather = remark on the weather
variation-compare = compare two things
variation-reason = explain why you are here
variation-day = ask about my day
variation-forgot = admit that you have forgotten something
variation-time = find out what time it is
variation-home = find out where I am from
variation-help = offer to help me
variation-plans = tell me your plans for later
variation-misunderstanding = check that you have understood me

## Preferences

help-dialect = The variety that I speak: `/dialect Mexico`
help-strictness = How much I correct
dialect-is = 🗺 In conversation I speak as they do in: { $dialect }
dialect-none = 🗺 In conversation I keep to the standard language.
dialect-ask = Which variety would you like? Choose one, or type any place.
dialect-unreadable = I need the name of a place, in up to { $limit } letters.
dialect-guided = That takes a language model: scripted scenes stay as they are written.
button-dialect-any = Standard
strictness-ask = How much shall I correct? At present: { $now }
strictness-about-gentle = **Gentle**: only the mistakes that matter most.
strictness-about-normal = **Normal**: your mistakes, as far as suits your level.
strictness-about-strict = **Strict**: every mistake, and wording that sounds odd.
button-strictness-gentle = Gentle
button-strictness-normal = Normal
button-strictness-strict = Strict
