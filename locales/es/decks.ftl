deck-your-list = Tu lista
deck-preview =
    🗂 { $title }: { $count ->
        [one] una tarjeta
       *[other] { $count } tarjetas
    }
deck-has-reviews = Repasos anteriores: { $count }
deck-has-media = Imágenes y sonidos: { $count }
deck-words-in-bold = Te mostraré el significado y te pediré lo que está en negrita, en { $language }.
deck-other-language = Esto no parece { $language }. Si es para otro idioma, cámbialo con `/learn` antes de importar.
deck-guessed-encoding = Si alguna letra se ve mal, guarda el archivo como UTF-8 y vuelve a enviarlo.
deck-skipped-one-side =
    { $count ->
        [one] Omito la fila { $places }: solo tiene una cara.
       *[other] Omito { $count } filas con una sola cara: { $places }
    }
deck-skipped-empty =
    { $count ->
        [one] Omito una tarjeta sin nada en el anverso: { $places }
       *[other] Omito { $count } tarjetas sin nada en el anverso: { $places }
    }
deck-skipped-duplicate =
    { $count ->
        [one] Omito una repetida: { $places }
       *[other] Omito { $count } repetidas: { $places }
    }
deck-which-word = ¿Qué columna está en { $language }?
deck-which-meaning = ¿Y cuál tiene el significado?
deck-cancelled = No he importado nada.
deck-gone = Ya no tengo esa lista. Envíamela otra vez.
deck-under-way = La estoy importando. Te aviso cuando termine.
deck-imported-before = Esa lista ya está importada.
deck-started =
    ⏳ Importando { $count ->
        [one] una tarjeta
       *[other] { $count } tarjetas
    }. Mientras tanto puedes seguir.
deck-progress = ⏳ { $done } de { $total } tarjetas importadas.
deck-added =
    ✔ { $title }: { $count ->
        [one] una tarjeta nueva.
       *[other] { $count } tarjetas nuevas.
    }
deck-added-none = ✔ { $title }: ninguna tarjeta nueva.
deck-updated = Actualizadas: { $count }
deck-known = Ya las tenías: { $count }
deck-twins = También tienes una tarjeta con las mismas letras y otras mayúsculas: { $words }
deck-replayed = Repasos anteriores tenidos en cuenta: { $count }
deck-staggered = Las tarjetas que nunca has estudiado llegarán a razón de { $count } al día, desde hoy.
deck-no-cards = Ese mazo no tiene tarjetas. Elige otro al exportar.
deck-not-fetched = No he podido descargar ese archivo. Envíalo otra vez.
deck-damaged = Ese archivo está dañado o incompleto, así que no he importado nada. Expórtalo de nuevo y envíamelo.
deck-too-complex = Leer ese archivo exige demasiado tiempo o memoria. Expórtalo por partes.
deck-no-columns = No encuentro ninguna lista en ese archivo. Cada fila necesita dos columnas: una palabra y su significado.
deck-other-spreadsheet = No puedo leer ese tipo de hoja de cálculo. Guárdala como XLSX sin contraseña, o como CSV.
deck-too-large = Ese archivo es demasiado grande: el límite es { $size }. Expórtalo por partes o sin multimedia.
deck-unpacks-too-large = Ese archivo es demasiado grande: descomprimido ocupa más de { $size }. Expórtalo por partes o sin multimedia.
deck-too-many = Ese archivo tiene más de { $limit } tarjetas. Expórtalo por partes.
deck-open-quote = Cerca de la línea { $line } hay unas comillas que abren una celda y no se cierran. Ciérralas o quítalas, y vuelve a enviar el archivo.
deck-exporting = ⏳ Estoy preparando tus tarjetas. El archivo llega enseguida.
deck-exported =
    🗂 Aquí tienes { $count ->
        [one] tu tarjeta de { $language }
       *[other] tus { $count } tarjetas de { $language }
    } para Anki. Para conservar las fechas de repaso, activa la opción de importar el progreso de aprendizaje al abrir el archivo.
deck-exported-credit = Algunos significados pueden venir de { $source }. Cita la fuente si compartes el mazo.
deck-exported-partly = Algunas imágenes y sonidos no caben en el archivo.
deck-export-failed = Lo siento, no he podido crear el archivo de Anki. Tus tarjetas están a salvo, y `/export` también las incluye.
button-deck-import = Importar
button-deck-swap = ⇄ Invertir caras
button-deck-columns = Elegir columnas
button-deck-as-words = Como palabras
button-deck-as-is = Dejarlas tal cual
button-deck-cancel = Cancelar
