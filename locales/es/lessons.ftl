help-lesson = Crea una lección para publicar, imprimir o exportar
lesson-brief = 📝 **Una lección nueva**
lesson-field-language = Idioma
lesson-field-instruction = Explicada en
lesson-field-level = Nivel
lesson-field-topic = Tema
lesson-field-medium = Medio
lesson-field-types = Actividades
lesson-field-objective = Objetivo
lesson-ask-language = ¿Qué idioma enseña? Elige uno o escríbelo.
lesson-ask-instruction = ¿En qué idioma van las glosas y las instrucciones?
lesson-ask-level = ¿Para qué nivel?
lesson-ask-topic = Elige un tema o escribe palabras que deban aparecer en los textos.
lesson-ask-medium = ¿Qué tipo de fuente?
lesson-ask-types = Toca una actividad para activarla o desactivarla.
lesson-ask-objective = ¿Qué debe practicar? Elige una opción o escribe un punto de gramática o una meta, como «el imperfecto» o «pedir en un restaurante».
lesson-medium-page = Página web
lesson-medium-document = Documento
lesson-medium-video = Vídeo
lesson-medium-audio = Audio
lesson-medium-image = Imagen
lesson-type-choice = Opción múltiple
lesson-type-blank = Huecos
lesson-type-order = Ordenar palabras
lesson-type-matching = Emparejar
lesson-type-questions = Comprensión
lesson-objective-past = Tiempos del pasado
lesson-objective-prepositions = Preposiciones
lesson-objective-articles = Artículos
lesson-one-type = Usa los botones y deja al menos una actividad.
lesson-sources = Toca una fuente para incluirla o quitarla. Una lección admite hasta { $limit }.
lesson-no-sources = No hay nada en la biblioteca con ese idioma, tema y tipo de fuente.
lesson-own-source = Para usar un texto tuyo, envíame ahora el enlace o el archivo.
lesson-too-many-sources = Una lección admite hasta { $limit } fuentes. Quita una primero.
lesson-language-changed = Ese texto está en { $language }, así que la lección también lo estará.
lesson-making = ⏳ Preparando la lección…
lesson-empty = No he podido sacar ejercicios de ahí. Prueba con un texto más largo u otras actividades.
lesson-contents =
    { $level } · { $texts ->
        [one] un texto
       *[other] { $texts } textos
    } · { $words ->
        [one] una palabra
       *[other] { $words } palabras
    } · { $exercises ->
        [one] un ejercicio
       *[other] { $exercises } ejercicios
    }
lesson-ready = La lección está lista. Pruébala antes de repartirla: nadie la ha revisado todavía.
lesson-export-pdf = Aquí tienes la ficha. Las soluciones van en una página aparte.
lesson-export-docx = Aquí tienes la ficha, para editarla.
lesson-export-quizlet = Pega el texto de este archivo en la opción Importar de Quizlet.
lesson-export-sources = Si compartes la unidad, cita sus fuentes en la descripción: { $sources }
lesson-credits = Fuentes: { $sources }
lesson-export-scorm = Sube este paquete SCORM 1.2 a tu plataforma tal cual.
lesson-export-json = Aquí tienes la lección en JSON.
lesson-export-script = La fuente de mis PDF no tiene la escritura de esta lección. En DOCX sí funciona.
lesson-export-empty = Esta lección no tiene nada con lo que hacer tarjetas.
lesson-export-missing = A la fuente le faltan estos caracteres: { $characters }
lesson-which-course = ¿A cuál de tus cursos?
lesson-collection = Mis lecciones
lesson-added = ✔ Ahora es el último tema de { $course }. Lo encontrarás con `/course`.
button-find-sources = Buscar fuentes ▶
button-make-lesson = Crear la lección ▶
button-change-brief = Volver a las opciones
button-new-lesson = Otra lección
button-try-lesson = Probarla
button-add-to-course = Añadir a un curso

## On worksheets and in SCORM packages

sheet-lesson = Lección
sheet-words = Vocabulario
sheet-exercises = Ejercicios
sheet-answer-key = Soluciones
sheet-sources = Fuentes
sheet-adapted = Adaptado por un modelo de lenguaje
sheet-true = Verdadero
sheet-false = Falso
sheet-example = Por ejemplo
sheet-check = Comprobar
sheet-score = Puntuación
sheet-flashcard = Traduce.
sheet-choice = Elige la respuesta correcta.
sheet-true-false = ¿Verdadero o falso?
sheet-blank = Rellena el hueco.
sheet-matching = Une las parejas.
sheet-order = Ordena las palabras.
sheet-short-answer = Responde con pocas palabras.
sheet-table = Completa la tabla.
sheet-roulette = Responde con tus propias palabras.
sheet-dialog = Escribe tu parte del diálogo.
sheet-describe = Describe la imagen.
