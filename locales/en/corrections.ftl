correction-maybe = 🔸 Did you mean: { $sentence }
explain-verb-form = The verb needs another form here.
explain-tense = This needs another tense.
explain-interference = A native speaker would put it this way.
explain-word-choice = Another word fits here.
explain-word-order = The words go in another order.
explain-agreement = These words must agree, in gender or in number.
explain-missing-word = A word is missing.
explain-preposition = Mind the preposition.
explain-article = Mind the article.
explain-extra-word = There is one word too many.
explain-other = This is the usual way to write it.
explain-spelling = Mind the spelling.
explain-accent = Mind the accent.

mistake-ask-order =
    { $spare ->
        [0] Type these words in the right order:
        [one] Type these words in the right order, leaving one out:
       *[other] Type these words in the right order, leaving { $spare } out:
    }
mistake-ask-spelling = Write this word in full:
mistake-clue-verb = verb: { $verb }
mistake-clue-article = article
mistake-clue-definite-article = definite article
mistake-clue-indefinite-article = indefinite article
mistake-clue-preposition = preposition

fault-past = This happened in the past, so it is “{ $right }”.
fault-tense = This needs another tense: “{ $right }”.
fault-person = The verb follows its subject, so here it is “{ $right }”.
fault-infinitive = Here the verb has its plain form: “{ $right }”.
fault-irregular = This verb is irregular: “{ $right }”.
fault-verb-form = The verb needs another form here: “{ $right }”.
fault-ser = Who or what someone is, and where from, takes ser: “{ $right }”.
fault-estar = Where or how someone or something is takes estar: “{ $right }”.
fault-hay = To say that there is something, use “{ $right }”.
fault-tener = Spanish says this with tener: “{ $right }”.
fault-gustar = With gustar, what you like is the subject: me gusta for one thing or an activity, me gustan for several.
fault-agreement = This word agrees with its noun, so it is “{ $right }”.
fault-plural = There is more than one, so it is “{ $right }”.
fault-singular = No plural here: “{ $right }”.
fault-comparison = A short adjective compares by its ending: “{ $right }”.
fault-order = The words go in this order: “{ $right }”.
fault-question-order = In a question, the verb comes before its subject: “{ $right }”.
fault-question-do = This question needs a form of “do”: “{ $right }”.
fault-missing = A word is missing: “{ $right }”.
fault-extra = You don’t need “{ $wrong }” here.
fault-preposition = The preposition here is “{ $right }”, not “{ $wrong }”.
fault-contraction = “{ $wrong }” is written as one word: “{ $right }”.
fault-word = The word here is “{ $right }”, not “{ $wrong }”.
