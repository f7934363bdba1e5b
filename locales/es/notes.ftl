help-notes = Ver y borrar lo que he anotado sobre ti
notes-title =
    { $pages ->
        [one] 📝 Mis notas, con las que preparo nuestras conversaciones:
       *[other] 📝 Mis notas, con las que preparo nuestras conversaciones ({ $page }/{ $pages }):
    }
notes-none = No tengo notas sobre ti. Mientras charlamos, anoto tus intereses y lo que te resulta fácil o difícil.
notes-none-guided = No tengo notas sobre ti, y sin modelo de lenguaje no tomo ninguna.
notes-which = ¿Qué nota borro?
notes-confirm = ¿Borro todas mis notas de tus conversaciones en { $language }? Tus tarjetas y tu progreso se quedan.
notes-deleted =
    { $count ->
        [0] Eso ya estaba borrado.
        [one] 🗑 Nota borrada. No volveré a usarla.
       *[other] 🗑 { $count } notas borradas. No volveré a usarlas.
    }
button-notes-older = Anteriores
button-notes-delete-one = Borrar una
button-notes-delete-all = Borrar todas
button-notes-keep = Conservarlas
