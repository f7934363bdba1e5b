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
