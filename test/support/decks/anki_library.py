"""Drives the real Anki library. `open FOLDER FILE` prints what a package holds; `make FOLDER` writes packages."""

import json
import os
import sys

from anki.collection import Collection, ExportAnkiPackageOptions, ImportAnkiPackageOptions, ImportAnkiPackageRequest

verb, folder, *rest = sys.argv[1:]
col = Collection(os.path.join(folder, f"{verb}.anki2"))


def export(name, legacy):
    options = ExportAnkiPackageOptions(with_scheduling=True, with_media=True, legacy=legacy)
    col.export_anki_package(out_path=os.path.join(folder, name), options=options, limit=None)


def describe(card):
    return {
        "fields": card.note().fields,
        "question": card.question(),
        "deck": col.decks.name(card.did),
        "queue": card.queue,
        "dueInDays": card.due - col.sched.today if card.type == 2 else None,
        "stability": card.memory_state.stability if card.memory_state else None,
        "grades": col.db.list("select ease from revlog where cid = ? order by id", card.id),
    }


if verb == "open":
    options = ImportAnkiPackageOptions(with_scheduling=True)
    col.import_anki_package(ImportAnkiPackageRequest(package_path=rest[0], options=options))
    cards = [describe(col.get_card(id)) for id in sorted(col.find_cards(""))]
    missing = list(col.media.check().missing)
    export("again.apkg", False)
    print(json.dumps({"cards": cards, "missingMedia": missing, "isSound": col.fix_integrity()[1]}))
else:
    col.media.write_data("un gato.mp3", b"ID3\x03\x00 a sound")
    for kind, fields in [
        ("Basic (and reversed card)", ["el gato [sound:un gato.mp3]", "the cat"]),
        ("Cloze", ["Yo {{c1::soy::ser}} de {{c2::Lima}}.", "origin"]),
    ]:
        note = col.new_note(col.models.by_name(kind))
        note.fields = fields
        col.add_note(note, 1)
    col.sched.answerCard(col.sched.getCard(), 3)
    export("new.apkg", False)
    export("legacy.apkg", True)
    col.export_collection_package(os.path.join(folder, "all.colpkg"), include_media=True, legacy=False)
