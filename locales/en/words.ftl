help-word = Look up a word, in either language
help-words = Your cards: search, edit, suspend, delete
help-translate = Translate, either way
help-keep = Keep a phrase, with when to use it
help-drill = New words on a topic: `/drill food`

words-model-none = ℹ️ I have no language model here, so I know only the words of the courses and of your cards.
words-model-spent = ℹ️ Today’s allowance for my language model is used up, and comes back at { $time }.
words-too-long = That is too long. Please use up to { $limit } characters.
words-cancelled = All right.
button-words-cancel = Cancel
button-words-newer = ◀ Previous
button-words-older = More ▶

word-which = Which word? Type it in either language.
word-too-long = That is more than a word. Shall I translate it?
word-synonyms = Similar: { $words }
word-none = I can’t find { $word } in either language. Check the spelling and type it again.
word-not-listed = I have no meaning for { $word }.
word-would-sound = Read as { $language }, it sounds like { $ipa }
word-ask-meaning = What does { $word } mean? Type the meaning, and I’ll make a card.
word-not-in-dictionary = { $word } is not in my dictionary. It may be a name, or spelt another way.
word-in-own-language = { $word } ({ $language })
word-from-card = { $meaning } ✔ on your card
word-from-course = { $meaning } · from the course
word-credit = Source: { $source }
word-no-examples = I have no examples for this word.
word-by-model = ✨ is by a language model.
word-type-another = Type another word, or go on.
word-is-noun = noun
word-is-verb = verb
word-is-adjective = adjective
word-is-adverb = adverb
word-is-pronoun = pronoun
word-is-determiner = determiner
word-is-preposition = preposition
word-is-conjunction = conjunction
word-is-numeral = numeral
word-is-particle = particle
word-is-interjection = interjection
word-is-phrase = phrase
word-is-name = name
word-is-affix = affix
word-is-character = character
word-gender-masculine = masculine
word-gender-feminine = feminine
word-gender-neuter = neuter
word-gender-common = common gender
word-gender-either = masculine or feminine
lone-words-offer =
    { $count ->
        [one] One word came without a meaning. The dictionary offers:
       *[other] { $count } words came without a meaning. The dictionary offers:
    }
lone-words-unknown = I have no meaning for: { $words }
button-lone-words =
    { $count ->
        [one] ➕ Take this meaning
       *[other] ➕ Take these { $count } meanings
    }
button-word-more = More meanings
button-word-examples = ✨ Examples
button-word-save = ➕ Add to my cards
button-word-my-card = 🗂 My card
button-word-another = Another word
button-word-own-meaning = Add my own meaning
button-word-look-up = 📖 Look it up

cards-title = 🗂 **Your cards**: { $count }
cards-title-found = 🔍 Cards with { $search }: { $count }
cards-title-suspended = ⏸ **Suspended cards**: { $count }
cards-pick = Choose one to see or change it.
cards-none-found = None of your cards has { $search }.
cards-search-which = What shall I look for? Part of a word or of its meaning will do.
button-cards-mine = My cards
button-cards-search = 🔍 Search
button-cards-all = All cards
button-cards-suspended = Suspended ({ $count })
button-cards-back = ◀ My cards

card-gone = That card is no longer there.
card-is-due = Due for review now.
card-is-suspended = ⏸ Suspended: reviews leave it out.
card-record = Reviews: { $count }, missed: { $missed }
card-you-wrote = You wrote: “{ $sentence }”
card-delete-sure = Delete this card and its reviews for good? To only stop reviewing it, suspend it.
card-deleted = 🗑 Deleted: { $card }
card-edit-which = What do you want to change?
card-edit-replace = Type what it should say instead.
card-edit-add = Type what it should say.
card-edit-needs-gap = The sentence needs one gap. Write it as { $gap }
card-edited = ✔ Changed.
card-uses = 📝 Answers with { $word }: { $count }, wrong: { $wrong }
card-uses-none = You have not used { $word } in an exercise yet.
card-use-write = Writing
card-use-dictation = Dictation
card-use-question = Interview
card-use-mistake = Mistake practice
card-use-drill = Word drill
card-use-talk = Conversation
card-use-recall = Review by conversation
card-use-exercise = Exercise
card-use-correction = Correction
card-use-passed = (you didn’t know it)
button-card-history = Exercises and mistakes
button-card-edit = Edit
button-card-suspend = Suspend
button-card-resume = Resume
button-card-delete = Delete
button-card-delete-sure = 🗑 Yes, delete
button-card-word = Word
button-card-meaning = Meaning
button-card-sentence = Sentence
button-card-answer = Answer
button-card-front = Front
button-card-back = Back
button-card-note = Note
button-card-no-note = Remove the note
button-card-undo-edit = ↩ Undo the change
button-card-back-to = ◀ The card

translate-which = What shall I translate? Write in { $target } or { $own }.
translate-not-listed = That is not in the courses or on your cards, so I can’t translate it.
translate-not-in-dictionary = My dictionary has none of those words.
translate-word-by-word = 🌐 { $from } → { $into }, word by word:
translate-words-left = … and { $count } more. Send the rest by itself.
translations-title = 🌐 **Your translations**: { $count }
translations-none = You have no translations saved.
translations-clear-sure = Delete all your translations in this language? Your cards stay.
button-translate-another = Translate more
button-translate-reverse = ⇄ The other way
button-translations = History
button-translations-clear = Clear the history

keep-which = Which phrase do you want to keep? To give its meaning too, put “=” between them.
keep-done = 📌 Kept for review: { $card }
keep-variants = Also: { $phrases }
button-keep = 📌 Keep it

drill-which = New words on which topic? Choose one, or type your own.
# Topics for new words, separated by commas.
drill-ideas = food, travel, work, home, health, shopping, nature, feelings, sport, the city
drill-from-course = I can give you new words from your course. Choose a topic.
drill-course-spent = Your course has no new words for you just now. More come with each topic that opens.
drill-nothing-new = I found no words on { $topic } that are new to you.
drill-title =
    { $count ->
        [one] 🌱 One new word on { $topic }. Read it, then translate it from memory.
       *[other] 🌱 { $count } new words on { $topic }. Read them, then translate them from memory.
    }
drill-done = 🏁 { $known } of { $total } at the first try. The words are now among your cards.
button-drill = New words
button-drill-start = Test me ▶
button-drill-more = More words
