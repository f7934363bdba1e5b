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
chat-guided = I can’t chat freely without a language model, and I can’t tell whether that is correct. We can go on with a lesson, or play a scripted scene.
talk-no-script = I need a language model or a course to role-play in { $language }, and have neither. `/add` and `/review` still work.
talk-other-script = I have no script about that in your open topics, so here is another scene.
button-new-scene = New scene
guided-spent = ℹ️ Today’s allowance for my language model is used up, and comes back at { $time }. Until then scenes follow a script, and lessons and `/review` work as usual.
guided-down = ℹ️ My language model isn’t answering, so scenes follow a script for now. I’ll try it again in a minute.
model-message-kept-until = I have kept your message, and can answer it from { $time }.
chat-guided-found = That is all that I can check without a language model. We can go on with a lesson, or play a scripted scene.
chat-read-partly = That is a long message, so I have read only as far as “…{ $ending }”.
talk-spent = Today’s allowance for my language model is used up, so we can talk again from { $time }. `/add` and `/review` still work.
