## Los tipos de error, como los nombran los informes.

tag-verb-form = formas verbales
tag-tense = tiempos verbales
tag-interference = calcos de tu idioma
tag-word-choice = elección de palabras
tag-word-order = orden de palabras
tag-agreement = concordancia
tag-missing-word = palabras que faltan
tag-preposition = preposiciones
tag-article = artículos
tag-extra-word = palabras que sobran
tag-other = otros errores
tag-spelling = ortografía
tag-accent = tildes
