button-recall = Talk it through
button-recall-more = Talk some more
button-recall-cards = Use cards
recall-start =
    { $count ->
        [one] 💬 One question about something that is due. Answer in a sentence.
       *[other] 💬 { $count } questions about what is due, the shakiest first. Answer each in a sentence.
    }
recall-good = ✔ { $point } · again { $when }
recall-hard = 🔸 { $point } · again { $when }
recall-again = ✘ Remember: { $point } · again { $when }
recall-avoided = I had something else in mind. Let me ask outright.
recall-done = 🏁 That’s all: you knew { $known } of { $total }.
recall-stopped = Stopped. Your answers count, and the rest will wait.
recall-nothing = No word or grammar point is due for us to talk about.
recall-needs-model = Reviewing by conversation takes a language model. Cards work without one.
