section-daily =
    {""}**Cada día**
    En caso de duda, pulsa Seguir.
help-sending = También puedes enviarme un enlace, un mazo de Anki o una hoja de cálculo con palabras.
help-sending-voice = También puedes enviarme un enlace, un mazo de Anki, una hoja de cálculo con palabras o un mensaje de voz.
section-words = **Palabras**
section-practice = **Práctica**
section-setup = **Configuración**
section-teach = **Para docentes**
button-section-teach = Docentes
button-section-daily = Cada día
button-section-words = Palabras
button-section-practice = Práctica
button-section-setup = Configuración
help-next = Hacer lo siguiente
help-talk = Representar una escena
help-review = Repasar las tarjetas que tocan
help-course = Ver tu curso y sus temas
help-progress = Ver cuánto has avanzado
help-settings = Idioma, nivel y recordatorios
help-stop = Parar lo que estamos haciendo
help-help = Todos los comandos
help-add = Crear una tarjeta: `/add the cat = el gato`
help-undo = Deshacer la última calificación
help-start = Responder a las primeras preguntas
help-learn = Cambiar de idioma sin perder nada: `/learn en`
help-native = Tu idioma: `/native es`
help-level = Tu nivel: `/level A2`
help-timezone = Tu zona horaria: `/timezone Lima`
help-remind = Cuándo llega el repaso: `/remind 09:00` o `/remind off`
help-daily = El máximo de tarjetas al día: `/daily 30`
help-retention = Cuánto recordar, en porcentaje: `/retention 85`
help-aloud = Oírlo todo sin pedirlo: `/aloud on`
help-holiday = Pausar los recordatorios: `/holiday 10 días` o `/holiday off`
