test-start = 📝 Prueba de «{ $title }». Con { $needed } aciertos puedes pasar de tema.
test-passed = 🎉 { $passed } de { $total }: has aprobado.
test-failed = { $passed } de { $total }: todavía no. Con las lecciones lo conseguirás.
test-impossible = Este tema tiene muy pocas palabras para una prueba.
placement-start = 📝 Unas rondas cortas dirán por dónde empezar. No adivines: «No lo sé» es una buena respuesta.
placement-harder = Muy bien. Ahora algo de más adelante.
placement-easier = Ahora algo de más atrás.
placement-result = 📍 Tu sitio es el tema { $number }: { $title }. Los temas anteriores también están abiertos.
progress-points = { $points } de { $total } puntos
progress-row = { $kind }: { $done }/{ $total } · { $points } ptos.
progress-discovery = Palabras descubiertas
progress-mastery = Palabras dominadas
progress-phrase = Frases
progress-dialog = Diálogos y escenas
progress-audio = Audios
progress-text = Textos
progress-image = Imágenes
progress-grammar = Gramática
progress-answers = Respuestas: { $count }, con un { $score } % de media
progress-cards = 🗂 Tarjetas: { $cards }; para hoy: { $due }
upload-too-large = El archivo es demasiado grande. El límite es de { $megabytes } MB.
upload-failed = No he podido descargar el archivo. Envíalo otra vez.
upload-faults =
    { $count ->
        [one] No he cargado el curso por un fallo:
       *[other] No he cargado el curso por { $count } fallos:
    }
upload-which-language = El archivo no dice qué idioma enseña. Elígelo con `/learn` y envía el archivo otra vez.
upload-done =
    📘 { $title } es ahora tu curso: { $topics ->
        [one] un tema
       *[other] { $topics } temas
    }, { $points } puntos.
upload-assumed-language = El archivo no indica el idioma, así que he supuesto { $language }. Si no es así, cámbialo con `/learn` y envíalo otra vez.
