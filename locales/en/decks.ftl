deck-your-list = Your list
deck-preview =
    🗂 { $title }: { $count ->
        [one] one card
       *[other] { $count } cards
    }
deck-has-reviews = Past reviews: { $count }
deck-has-media = Pictures and sounds: { $count }
deck-words-in-bold = I will show the meaning and ask for the { $language } in bold.
deck-other-language = This does not look like { $language }. If it is for another language, switch with `/learn` before you import it.
deck-guessed-encoding = If letters look wrong, save the file as UTF-8 and send it again.
deck-skipped-one-side =
    { $count ->
        [one] Skipped row { $places }: it has only one side.
       *[other] Skipped { $count } rows with only one side: { $places }
    }
deck-skipped-empty =
    { $count ->
        [one] Skipped a card with nothing on its front: { $places }
       *[other] Skipped { $count } cards with nothing on the front: { $places }
    }
deck-skipped-duplicate =
    { $count ->
        [one] Skipped a repeat: { $places }
       *[other] Skipped { $count } repeats: { $places }
    }
deck-which-word = Which column has the { $language }?
deck-which-meaning = And which has the meaning?
deck-cancelled = Nothing was imported.
deck-gone = I no longer have that list. Please send it again.
deck-under-way = I am importing it now, and will tell you when it is done.
deck-imported-before = That list has been imported.
deck-started =
    ⏳ Importing { $count ->
        [one] one card
       *[other] { $count } cards
    }. You can carry on meanwhile.
deck-progress = ⏳ { $done } of { $total } cards imported.
deck-added =
    ✔ { $title }: { $count ->
        [one] one new card.
       *[other] { $count } new cards.
    }
deck-added-none = ✔ { $title }: no new cards.
deck-updated = Updated: { $count }
deck-known = Already yours: { $count }
deck-twins = You also have a card for the same letters with other capitals: { $words }
deck-replayed = Past reviews taken into account: { $count }
deck-staggered = Cards that you have never studied will come { $count } a day, starting today.
deck-no-cards = That deck has no cards. Choose another deck when you export.
deck-not-fetched = I could not fetch that file. Please send it again.
deck-damaged = That file is damaged or cut short, so nothing was imported. Export it again and send the new one.
deck-too-complex = That file takes too much time or memory to read. Export it in parts.
deck-no-columns = I found no list in that file. Each row needs two columns: a word and its meaning.
deck-other-spreadsheet = I can’t read that kind of spreadsheet. Save it as XLSX without a password, or as CSV.
deck-too-large = That file is too large: the limit is { $size }. Export it in parts, or without media.
deck-unpacks-too-large = That file is too large: it unpacks to more than { $size }. Export it in parts, or without media.
deck-too-many = That file has more than { $limit } cards. Export it in parts.
deck-open-quote = A quotation mark opens a cell near line { $line } and never closes. Close it or remove it, and send the file again.
deck-exporting = ⏳ Packing your cards. The file will follow in a moment.
deck-exported =
    🗂 Here { $count ->
        [one] is your { $language } card
       *[other] are your { $count } { $language } cards
    } for Anki. To keep the due dates, turn on “Import any learning progress” when you open the file.
deck-exported-credit = Some meanings may be from { $source }. Credit it if you share the deck.
deck-exported-partly = Some pictures and sounds did not fit in the file.
deck-export-failed = Sorry, I could not make the Anki file. Your cards are safe, and `/export` has them too.
button-deck-import = Import
button-deck-swap = ⇄ Swap sides
button-deck-columns = Choose columns
button-deck-as-words = Ask as words
button-deck-as-is = Keep as they are
button-deck-cancel = Cancel
