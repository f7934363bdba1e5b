words-new =
    { $count ->
        [one] 🆕 Una palabra nueva:
       *[other] 🆕 { $count } palabras nuevas:
    }
words-mastered =
    { $count ->
        [one] ⭐ Una palabra dominada.
       *[other] ⭐ { $count } palabras dominadas.
    }
words-to-go =
    { $count ->
        [one] Una palabra necesita otra vuelta.
       *[other] { $count } palabras necesitan otra vuelta.
    }
course-topic-start = 📘 { $course }, tema { $number }: { $title }
course-objective = 🎯 { $objective }
course-foreign-glosses = ⚠️ Este curso explica en { $language } y no tengo modelo de lenguaje para traducirlo.
course-points = ⭐ +{ $points } puntos
course-opened = 🔓 Se abre el tema { $number }: { $title }
course-locked = 🔒 { $title } sigue cerrado. Se abre cuando tengas el { $percent } % de «{ $before }» y hayas jugado sus escenas, o cuando apruebes la prueba de ese tema en `/course`.
course-rehearsal = Ha sido un ensayo. La escena dará sus puntos cuando domines sus palabras.
course-try-again = Esta era difícil. Ahora que has visto las respuestas, inténtalo otra vez.
course-needs-model = Esa escena no tiene guion y no tengo modelo de lenguaje para jugarla. No te impide avanzar.
course-finished = 🏆 ¡Has terminado { $title }! Tus palabras seguirán volviendo en los repasos.
course-none = Aún no hay curso de { $language }, pero con `/talk` hablamos de lo que quieras. También puedes enviarme un archivo de curso.
course-none-guided = No tengo curso de { $language } ni modelo de lenguaje para conversar. Puedes crear tarjetas con `/add`, enviarme un archivo de curso o elegir otro idioma con `/learn`.
course-words = Palabras dominadas: { $mastered } de { $total }
course-optional = {" "}(opcional)
course-more = … y { $count } más.
course-pick = ¿Qué curso? Conservas tu progreso en cada uno.
course-pick-activity = ¿Cuál? Primero te enseñaré las palabras que haga falta.
course-placement-hint = ¿Ya sabes algo de esto? Una prueba de nivel corta te sitúa en el tema adecuado.
button-try-again = Intentarlo otra vez
button-topic = Tema { $number }
button-placement = Prueba de nivel
button-other-courses = Otros cursos
button-study-topic = Estudiar esto ▶
button-pick-activity = Elegir actividad
button-test-out = Ya lo sé: hazme la prueba
