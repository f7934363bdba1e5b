review-start =
    🗂 { $count ->
        [one] One card today.
       *[other] { $count } cards today, about { $minutes ->
            [one] a minute
           *[other] { $minutes } minutes
        }.
    }
review-you-wrote = (you once wrote “{ $mistake }”)
review-may-be-right = Yours may be right too. I had in mind:
review-how-was-it = Did you know it?
review-next = Next review { $when }.
review-done =
    { $known ->
        [0] 🗂
       *[other] 🎉
    } Review done: you knew { $known } of { $total }.
review-backlog =
    { $count ->
        [one] One more card is waiting. It can wait until tomorrow.
       *[other] { $count } more cards are waiting. They will come in daily portions.
    }
review-portion-done = You have done today’s portion.
review-none-due = Nothing to review now. Your next card is due { $when }.
review-no-cards = You have no cards yet. Lessons and corrections make them, and so does `/add el gato = the cat`.
review-put-off = The cards can wait. `/review` brings them back.
add-usage = Write the word, “=” and its meaning: `/add el gato = the cat`
add-too-long = That is too long for a card. Each side can have up to { $limit } characters.
add-done = ✔ Added { $card }
add-known = You already have { $card }
add-meaning = ✔ Added a meaning: { $card }
add-twin = You also have { $card }. Its capitals differ, so I keep both; `/words` can delete one.
undo-nothing = There is no card grade to take back.
undo-done = ↩ Grade taken back. Here is the card again.
button-later = Later
button-good = ✔ Good
button-again = ✘ Again
button-hard = Hard
button-easy = Easy
button-more-cards = More cards
button-new-cards =
    { $count ->
        [one] Learn a new card early
       *[other] Learn { $count } new cards early
    }
button-misheard = ↩ That is not what I said
button-rest-card = Suspend the hard card
button-card-media = Last card’s picture or sound
review-backlog-large = More than { $count } cards are waiting. They will come in daily portions.
review-deck-type = What is on the back?
review-deck-think = Think of the answer, then show it.
review-card-gone = That card is no longer in your reviews.
review-none-left = There are no other cards to review now.
review-after-holiday = 👋 Welcome back! There is no pile to clear: your cards come in the usual daily portions.
review-reminder = 💡 { $reminder }
review-hard = This is a hard one. Next time I will have a new way to remember it.
review-hard-guided = This is a hard one. Say it aloud a few times, or suspend it for now.
review-rested = Suspended: I won’t ask that card. `/words` can bring it back.
button-hear-last = 🔊 Last card
review-nothing-to-hear = 🔇 I can’t tell which side of that card is in { $language }.
