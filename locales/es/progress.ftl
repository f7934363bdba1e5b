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

progress-streak =
    🔥 { $count ->
        [one] Hoy ya has practicado. Vuelve mañana y tendrás una racha.
       *[other] { $count } días seguidos.
    }
progress-streak-open =
    🔥 { $count ->
        [one] Ayer practicaste. Con una respuesta hoy ya tienes una racha.
       *[other] { $count } días seguidos. Con una respuesta hoy mantienes la racha.
    }
progress-words =
    🌱 { $known ->
        [0] Palabras que estás aprendiendo: { $learning }
       *[other] Palabras que sabes: { $known }; en curso: { $learning }
    }
progress-no-picture = Esta vez no he podido dibujar la imagen.
progress-weak-spots = 🎯 Tus puntos débiles de los últimos { $days } días
progress-errors = **Errores más frecuentes**
progress-wrong-words = **Palabras que más fallas**
progress-repeats = **Ejercicios para repetir**: { $count }
progress-repeat-now = ya toca
progress-no-mistakes = No tengo errores tuyos de los últimos { $days } días. Con `/talk` y `/write` veremos qué conviene trabajar.
button-progress-weak-spots = Puntos débiles
button-progress-practise = Practicar mis errores

picture-today = hoy
picture-activity = Respuestas al día
picture-streak =
    { $count ->
        [one] racha de 1 día
       *[other] racha de { $count } días
    }
picture-no-activity = Con una respuesta hoy empiezas una racha.
picture-words = Palabras
picture-known =
    { $count ->
        [one] 1 sabida
       *[other] { $count } sabidas
    }
picture-learning = { $count } en curso
picture-unseen =
    { $count ->
        [one] 1 nueva
       *[other] { $count } nuevas
    }
picture-collected = { $count } hasta ahora
picture-no-words = Las palabras salen aquí tras su primera prueba.
picture-scores = Puntuación
picture-week-score = { $score } % esta semana
picture-no-scores = Haz un ejercicio y verás aquí tu puntuación.
picture-ahead = Próximos repasos
picture-ahead-total = { $count } en 7 días
picture-no-reviews = No toca nada en los próximos 7 días.
